package dev.formwright.processor.reasoning.flattening;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The properties that a schema declares, in any branch or condition. */
final class Declarations {
  private final Set<Address> declared = new HashSet<>();
  private final Set<Address> free = new HashSet<>();

  void declare(Address member) {
    declared.add(member);
  }

  /** For a value whose members are described in some other way, such as a constant object. */
  void declareAllWithin(Address at) {
    free.add(at);
  }

  /** Demands that every other member at or below the address is absent. */
  List<Demand> nothingElse(Address at, Location location) {
    List<Demand> demands = new ArrayList<>();
    for (Address child : free.contains(at) ? List.<Address>of() : at.children()) {
      List<Demand> inside =
          child.isMember() && !declared.contains(child)
              ? List.of(Demand.of(child, Phrases.undeclared(location), Claim.FALSE))
              : nothingElse(child, location);
      inside.forEach(demand -> demands.add(demand.wherever(child)));
    }
    return demands;
  }
}
