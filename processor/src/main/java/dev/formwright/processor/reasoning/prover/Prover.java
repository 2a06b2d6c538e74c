package dev.formwright.processor.reasoning.prover;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.flattening.Demand;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A bounded search for a contradiction, by cases. */
public final class Prover {
  private static final int MOST_CASES = 3_000;
  private static final int DEEPEST = 600;

  private int casesLeft = MOST_CASES;

  private Prover() {}

  /**
   * Whether no payload that meets the demands bears out the claim. False also where that is true
   * but was not shown.
   *
   * @param field what the claim is mostly about
   */
  public static boolean excludes(List<Demand> demands, Claim claim, Address field) {
    Set<Address> read = new HashSet<>();
    claim.atoms().forEach(atom -> read.addAll(atom.reads()));
    // Fewer premises prove less but never wrongly, and spare the cases that do not matter.
    List<Predicate<Demand>> circles =
        List.of(
            demand -> field.isWithin(demand.field()),
            demand -> read.contains(demand.field()) || demand.field().isWithin(field),
            demand -> true);
    Set<Claim> premises = new LinkedHashSet<>(List.of(claim));
    for (Predicate<Demand> circle : circles) {
      boolean grew = premises.addAll(demands.stream().filter(circle).map(Demand::claim).toList());
      if ((grew || premises.size() == 1)
          && new Prover().refutes(new Case(), List.copyOf(premises), 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean refutes(Case known, List<Claim> further, int depth) {
    if (!known.assume(further)) {
      return true;
    }
    Claim open = known.undecided();
    return open != null
        && casesLeft-- > 0
        && depth < DEEPEST
        && refutes(new Case(known), List.of(open), depth + 1)
        && refutes(known, List.of(open.not()), depth + 1);
  }
}
