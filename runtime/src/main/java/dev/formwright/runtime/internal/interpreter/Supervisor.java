package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.ScopedRule;

/**
 * Stands between the steps of an {@link Evaluator}, so that it can run on a payload of which parts
 * are not known. The compiler plugin has one. Validation has none, and pays nothing for it.
 */
public interface Supervisor {
  /** Gives what to run in place of a clause, or of all the clauses of a node together. */
  Step clause(Step step);

  /** The same for all that applies to one member of an object, given the member's value. */
  Step member(Step step);

  /** The same for a keyword. The step of a type also runs the clauses that follow it. */
  Step keyword(Guarded<Keyword> link, Step step);

  /** The same for a keyword whose value comes from a rule. */
  Step computed(Constraint constraint, Guarded<Operand> link, Step step);

  /** The same for a condition's test, whose result becomes its outcome in the frame. */
  Step condition(Condition condition, Step step);

  /** What a guard is to take as the outcome of a condition, given the one that was found. */
  boolean outcome(Condition condition, Frame owner, boolean found);

  /** Gives what a rule gives for the value of its scope. */
  JsonNode apply(ScopedRule rule, JsonNode scope, Context context);
}
