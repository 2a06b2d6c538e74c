package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.UnionCase;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.plan.UnionPlan;
import org.jspecify.annotations.Nullable;

/** Explains the failures of one union. */
final class UnionCauses {
  private final Evaluator evaluator;
  private final Keyword.Union union;
  private final int id;

  // Worked out at the first failure. A race only does that twice.
  private volatile @Nullable UnionPlan candidates;

  UnionCauses(Evaluator evaluator, Keyword.Union union) {
    this.evaluator = evaluator;
    this.union = union;
    this.id = evaluator.nextUnionId();
  }

  /** The context for noting the union's failure. */
  Context addTo(Context context, JsonNode value, Frame frame) {
    UnionPlan known = candidates;
    if (known == null) {
      known = UnionPlan.of(union);
      candidates = known;
    }
    // Under a supervisor parts of the value are unknown, so no case is known to be closest.
    if (known.cases().isEmpty() || evaluator.supervisor() != null) {
      return context;
    }
    UnionCase[] cases =
        known.cases().stream()
            .map(
                each ->
                    UnionCase.of(
                        (same, inner) -> evaluator.program(each.node()).run(same, inner, frame),
                        each.names()))
            .toArray(UnionCase[]::new);
    return context.closest(id, value, known.tag(), cases);
  }
}
