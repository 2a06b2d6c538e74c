package dev.formwright.processor.reasoning.prover;

import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Claims that are assumed together, and what follows from them without further cases. */
final class Case {
  private final Set<Claim> assumed = new HashSet<>();
  private final List<Claim> open = new ArrayList<>();
  private final Map<Address, Facts> facts = new HashMap<>();

  /**
   * The wildcards that stand for one particular place, namely the first whose existence was
   * assumed. What holds of every place is applied to it only from then on.
   */
  private final Set<Address> chosen = new HashSet<>();

  private final List<Atom.Some> denied = new ArrayList<>();

  /** Claims share their parts, so each is judged once until more is assumed. */
  private final Map<Claim, Truth> judged = new HashMap<>();

  private enum Truth {
    YES,
    NO,
    UNKNOWN
  }

  Case() {}

  Case(Case other) {
    assumed.addAll(other.assumed);
    open.addAll(other.open);
    facts.putAll(other.facts);
    chosen.addAll(other.chosen);
    denied.addAll(other.denied);
  }

  /** Returns false on a contradiction. */
  boolean assume(List<Claim> claims) {
    if (!addAll(claims)) {
      return false;
    }
    int before;
    do {
      before = assumed.size();
      List<Claim> waiting = List.copyOf(open);
      open.clear();
      for (Claim claim : waiting) {
        if (!narrow(claim)) {
          return false;
        }
      }
    } while (assumed.size() > before);
    return true;
  }

  /** A claim on which to split this case, or null if all that was assumed is borne out. */
  @Nullable Claim undecided() {
    return open.stream()
        .flatMap(claim -> claim.parts().stream())
        .filter(part -> truth(part) == Truth.UNKNOWN)
        .findFirst()
        .orElse(null);
  }

  private boolean narrow(Claim claim) {
    List<Claim> unknown = new ArrayList<>();
    int needed = needed(claim, unknown);
    if (needed > 0 && needed < unknown.size()) {
      open.add(claim);
      return true;
    }
    return needed <= 0 || (needed == unknown.size() && addAll(unknown));
  }

  /** How many more parts have to hold. Lists the parts that still may. */
  private int needed(Claim claim, List<Claim> unknown) {
    int needed = claim.least();
    for (int i = 0; i < claim.parts().size() && needed > 0; i++) {
      Claim part = claim.parts().get(i);
      Truth truth = truth(part);
      if (truth == Truth.YES) {
        needed--;
      } else if (truth == Truth.UNKNOWN) {
        unknown.add(part);
      }
    }
    return needed;
  }

  private Truth truth(Claim claim) {
    Truth truth = judged.get(claim);
    if (truth == null) {
      truth = judge(claim);
      judged.put(claim, truth);
    }
    return truth;
  }

  private Truth judge(Claim claim) {
    if (assumed.contains(claim) || assumed.contains(claim.not())) {
      return assumed.contains(claim) ? Truth.YES : Truth.NO;
    }
    if (claim.atom() instanceof Atom.Has has) {
      Facts known = facts.get(has.at());
      if (known != null && !known.admits(claim)) {
        return Truth.NO;
      }
      return known != null && !known.admits(claim.not()) ? Truth.YES : Truth.UNKNOWN;
    }
    if (claim.atom() != null) {
      return Truth.UNKNOWN;
    }
    List<Claim> unknown = new ArrayList<>();
    int needed = needed(claim, unknown);
    if (needed <= 0) {
      return Truth.YES;
    }
    return needed > unknown.size() ? Truth.NO : Truth.UNKNOWN;
  }

  private boolean addAll(List<Claim> claims) {
    return claims.stream().allMatch(this::add);
  }

  private boolean add(Claim claim) {
    if (assumed.contains(claim.not())) {
      return false;
    }
    if (!assumed.add(claim)) {
      return true;
    }
    judged.clear();
    Atom atom = claim.atom();
    if (atom instanceof Atom.Has has) {
      Facts known = facts.getOrDefault(has.at(), new Facts(List.of()));
      facts.put(has.at(), known.with(claim));
      return known.admits(claim) && (!claim.isAffirmed() || addAll(ofContainer(has.at())));
    } else if (atom instanceof Atom.Some some) {
      return claim.isAffirmed() ? addExistence(some) : addDenial(some);
    } else if (atom == null && claim.least() == claim.parts().size()) {
      return addAll(claim.parts());
    } else if (atom == null) {
      open.add(claim);
    }
    return true;
  }

  private boolean addExistence(Atom.Some some) {
    List<Claim> following = new ArrayList<>(ofContainer(some.wildcard()));
    if (chosen.add(some.wildcard())) {
      following.add(some.body());
    }
    denied.forEach(denial -> following.addAll(ofDenial(denial, some)));
    return addAll(following);
  }

  private boolean addDenial(Atom.Some denial) {
    denied.add(denial);
    for (Claim claim : assumed) {
      if (claim.isAffirmed() && claim.atom() instanceof Atom.Some some && rulesOut(denial, some)) {
        return false;
      }
    }
    return denial.least() > 1 || !chosen.contains(denial.wildcard()) || add(denial.body().not());
  }

  private static List<Claim> ofDenial(Atom.Some denial, Atom.Some existence) {
    if (rulesOut(denial, existence)) {
      return List.of(Claim.FALSE);
    }
    boolean applies = denial.least() == 1 && denial.wildcard().equals(existence.wildcard());
    return applies ? List.of(denial.body().not()) : List.of();
  }

  private static boolean rulesOut(Atom.Some denial, Atom.Some existence) {
    return denial.wildcard().equals(existence.wildcard())
        && denial.body().equals(existence.body())
        && denial.least() <= existence.least();
  }

  /** What follows for the object or array from there being a value at an address inside it. */
  private static List<Claim> ofContainer(Address at) {
    if (!at.isMember() && !at.isItem()) {
      return List.of();
    }
    JsonType type = at.isMember() ? JsonType.OBJECT : JsonType.ARRAY;
    Trait size =
        at.isMember()
            ? new Trait.Within(Constraint.MIN_PROPERTIES, IntNode.valueOf(1))
            : new Trait.Within(Constraint.MIN_ITEMS, IntNode.valueOf(at.firstIndex() + 1));
    return List.of(Claim.has(at.parent(), new Trait.OfType(type)), Claim.has(at.parent(), size));
  }
}
