package dev.formwright.processor.reasoning.flattening;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Formula;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The demands of one node: each link of each chain, under the guard that puts it in force. */
record ClauseDemands(PlacedNode frame) {
  List<Demand> all() {
    Map<Claim, Demand> demands = new LinkedHashMap<>();
    Claim gates = Claim.TRUE;
    for (Clause clause : frame.node.clauses()) {
      Claim passed = gates;
      for (Demand demand : of(clause)) {
        if (!demand.claim().equals(Claim.TRUE)) {
          demands.putIfAbsent(
              demand.claim(), demand.field().equals(frame.at) ? demand.after(passed) : demand);
        }
        gates = clause.endsChecks() ? gates.and(demand.claim()) : gates;
      }
    }
    return List.copyOf(demands.values());
  }

  private List<Demand> of(Clause clause) {
    List<Demand> demands = new ArrayList<>();
    Clause.Computed computed = clause.computed();
    Claim written = computed == null ? Claim.TRUE : addComputed(computed, demands).not();
    for (int i = 0; i < clause.chain().size(); i++) {
      Guarded<Keyword> link = clause.chain().get(i);
      Claim premise = written.and(frame.inForce(clause.chain(), i, ClauseDemands::askTheSame));
      for (Demand demand : link.value().accept(new KeywordDemands(frame, link.location()))) {
        demands.add(demand.onlyIf(premise, link.guard()));
      }
    }
    return demands;
  }

  private static boolean askTheSame(Keyword one, Keyword other) {
    return one.equals(other)
        || (one instanceof Keyword.Required first
            && other instanceof Keyword.Required second
            && first.emptiness() == second.emptiness());
  }

  /** Returns the claim that a computed value takes the place of the written ones. */
  private Claim addComputed(Clause.Computed computed, List<Demand> demands) {
    Constraint constraint = computed.constraint();
    List<Claim> replacing = new ArrayList<>();
    for (int i = 0; i < computed.chain().size(); i++) {
      Guarded<Operand> link = computed.chain().get(i);
      if (link.value() instanceof Operand.None) {
        continue;
      }
      Claim inForce = frame.inForce(computed.chain(), i, Object::equals);
      Formula formula = formula(link.value());
      JsonNode constant = formula.constant();
      JsonNode limit = constraint.usable(constant);
      if (constant == null) {
        boolean always = constraint == Constraint.CONST;
        replacing.add(
            always ? inForce : inForce.and(Claim.of(new Atom.Usable(formula, constraint))));
        Claim keeps = Claim.of(new Atom.Keeps(frame.at, formula, constraint));
        demands.add(
            Demand.of(frame.at, Phrases.computed(constraint, link), keeps)
                .onlyIf(inForce, link.guard()));
      } else if (limit != null) {
        replacing.add(inForce);
        demands.add(
            new KeywordDemands(frame, link.location())
                .bound(constraint, limit)
                .onlyIf(inForce, link.guard()));
      }
    }
    return Claim.any(replacing);
  }

  private Formula formula(Operand operand) {
    Address scope =
        operand.rules().isEmpty() ? frame.at : frame.addressOf(operand.rules().get(0).scope());
    if (operand instanceof Operand.Template template) {
      return Formula.of(scope, template);
    }
    return Formula.of(
        scope,
        operand instanceof Operand.Constant constant
            ? constant.value()
            : operand.rules().get(0).rule().json());
  }
}
