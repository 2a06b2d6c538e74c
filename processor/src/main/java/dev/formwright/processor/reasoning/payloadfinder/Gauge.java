package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Formula;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.problem.FormatException;
import dev.formwright.runtime.problem.RuleException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Measures how far a payload is from bearing out a claim: roughly, in edits. Zero if it does. */
record Gauge(Function<SchemaNode, Demands> unfolder, Context context) {
  private static final int OUT_OF_REACH = 1_000;

  int distance(Claim claim, View view) {
    View earlier = view.earlier();
    if (earlier != null && (claim.regions() & view.edited()) == 0) {
      return distance(claim, earlier);
    }
    Integer known = view.known().get(claim);
    if (known == null) {
      known = measure(claim, view);
      view.known().put(claim, known);
    }
    return known;
  }

  private int measure(Claim claim, View view) {
    Atom atom = claim.atom();
    if (atom == null) {
      return ofParts(claim, view);
    }
    if (atom instanceof Atom.Some some) {
      return ofSome(some, claim.isAffirmed(), view);
    }
    try {
      return holds(atom, view) == claim.isAffirmed() ? 0 : gap(claim, view);
    } catch (RuleException | FormatException | LimitExceededException unknown) {
      // A payload that needs an operator or format which is not at hand proves nothing either way.
      return 1;
    }
  }

  private int ofParts(Claim claim, View view) {
    int[] distances = new int[claim.parts().size()];
    int met = 0;
    for (int i = 0; i < distances.length && met < claim.least(); i++) {
      distances[i] = distance(claim.parts().get(i), view);
      met += distances[i] == 0 ? 1 : 0;
    }
    return met >= claim.least() ? 0 : nearest(claim.least(), distances);
  }

  private int ofSome(Atom.Some some, boolean affirmed, View view) {
    List<Object> keys = view.keys(some.wildcard());
    int needed = affirmed ? some.least() : keys.size() - some.least() + 1;
    for (int i = 0; affirmed && i < Math.min(needed, OUT_OF_REACH); i++) {
      keys.add(view.freshKey(some.wildcard()));
    }
    Claim body = affirmed ? some.body() : some.body().not();
    int[] distances = new int[keys.size()];
    Arrays.setAll(distances, i -> distance(body, view.choose(some.wildcard(), keys.get(i))));
    return nearest(needed, distances);
  }

  private static int nearest(int count, int[] distances) {
    if (count > distances.length) {
      return OUT_OF_REACH;
    }
    Arrays.sort(distances);
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += distances[i];
    }
    return Math.min(sum, OUT_OF_REACH);
  }

  /** Members are added and removed one at a time, so each has to count. */
  private static int gap(Claim claim, View view) {
    if (claim.atom() instanceof Atom.Has has
        && has.trait() instanceof Trait.Within within
        && within.subject() == JsonType.OBJECT) {
      long off =
          Math.abs((long) view.get(has.at()).size() - within.constraint().count(within.limit()));
      return (int) Math.min(OUT_OF_REACH, off + 1);
    }
    return 1;
  }

  private boolean holds(Atom atom, View view) {
    if (atom instanceof Atom.Has has) {
      JsonNode value = view.get(has.at());
      return !value.isMissingNode() && has.trait().test(value, context);
    } else if (atom instanceof Atom.Gives gives) {
      return Js.strictlyEqual(result(gives.formula(), view), gives.expected());
    } else if (atom instanceof Atom.Usable usable) {
      return usable.constraint().usable(result(usable.formula(), view)) != null;
    } else if (atom instanceof Atom.Keeps keeps) {
      JsonNode value = view.get(keeps.at());
      JsonNode limit =
          value.isMissingNode() ? null : keeps.constraint().usable(result(keeps.formula(), view));
      return limit == null || keeps.constraint().allows(value, limit, context);
    }
    Atom.Fits fits = (Atom.Fits) atom;
    View inner = View.of(view.get(fits.at()));
    return !inner.payload().isMissingNode()
        && unfolder.apply(fits.schema()).list().stream()
            .allMatch(demand -> distance(demand.claim(), inner) == 0);
  }

  JsonNode result(Formula formula, View view) {
    return formula.apply(view.get(formula.scope()), context.environment());
  }
}
