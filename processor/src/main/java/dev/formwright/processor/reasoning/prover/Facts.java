package dev.formwright.processor.reasoning.prover;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.FormatException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The traits that the value at one address is assumed to have or to lack. */
final class Facts {
  private static final List<JsonNode> SIMPLE =
      List.of(NullNode.getInstance(), BooleanNode.TRUE, BooleanNode.FALSE);
  private static final List<JsonType> RICH =
      List.of(JsonType.NUMBER, JsonType.STRING, JsonType.ARRAY, JsonType.OBJECT);

  private final List<Claim> claims;
  private final List<Trait> had = new ArrayList<>();
  private final List<Trait> lacked = new ArrayList<>();
  private final Map<Claim, Boolean> admitted = new HashMap<>();

  Facts(List<Claim> claims) {
    this.claims = claims;
    for (Claim claim : claims) {
      if (claim.atom() instanceof Atom.Has has) {
        (claim.isAffirmed() ? had : lacked).add(has.trait());
      }
    }
  }

  Facts with(Claim claim) {
    return new Facts(Stream.concat(claims.stream(), Stream.of(claim)).toList());
  }

  /** False only if no value, nor the lack of one, agrees with these facts and the claim. */
  boolean admits(Claim claim) {
    return admitted.computeIfAbsent(claim, unused -> with(claim).arePossible());
  }

  private boolean arePossible() {
    if (had.isEmpty()) {
      return true;
    }
    if (lacked.contains(new Trait.Any())) {
      return false;
    }
    for (Trait trait : had) {
      if (trait instanceof Trait.Among among) {
        return among.values().values().stream().anyMatch(this::agreeWith);
      }
    }
    return SIMPLE.stream().anyMatch(this::agreeWith) || RICH.stream().anyMatch(this::allow);
  }

  boolean agreeWith(JsonNode value) {
    Context context = ValidationOptions.defaults().context();
    try {
      return had.stream().allMatch(trait -> trait.test(value, context))
          && lacked.stream().noneMatch(trait -> trait.test(value, context));
    } catch (LimitExceededException | FormatException undecided) {
      return true;
    }
  }

  private boolean allow(JsonType type) {
    for (Trait trait : had) {
      if (trait instanceof Trait.OfType other
          && other.type() != type
          && !(other.type() == JsonType.INTEGER && type == JsonType.NUMBER)) {
        return false;
      }
    }
    for (Trait trait : lacked) {
      if (trait.equals(new Trait.OfType(type))
          || (trait.subject() != null && trait.subject() != type)) {
        return false;
      }
    }
    return type == JsonType.NUMBER
        ? NumberFacts.arePossible(this)
        : new SizeFacts(this).allow(type);
  }

  boolean has(Trait trait) {
    return had.contains(trait);
  }

  boolean lacks(Trait trait) {
    return lacked.contains(trait);
  }

  /** The limits of one kind that the value keeps to, or that it breaks. */
  List<JsonNode> limits(Constraint constraint, boolean kept) {
    List<JsonNode> limits = new ArrayList<>();
    for (Trait trait : kept ? had : lacked) {
      if (trait instanceof Trait.Within within && within.constraint() == constraint) {
        limits.add(within.limit());
      }
    }
    return limits;
  }
}
