package dev.formwright.runtime.internal.model;

import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One keyword of a node, through all branches.
 *
 * @param chain the written values, of which the last whose guard holds is checked
 * @param computed takes the place of the written values whenever it gives a usable result
 * @param message a chain of texts that replace the default message
 */
public record Clause(
    List<Guarded<Keyword>> chain, @Nullable Computed computed, List<Guarded<Operand>> message) {

  /** A keyword whose value comes from a rule. */
  public record Computed(Constraint constraint, List<Guarded<Operand>> chain) {
    /** The links that compute something, without those that only cancel earlier ones. */
    public List<Guarded<Operand>> results() {
      return Operand.results(chain);
    }
  }

  /** The keyword, if no branch or rule has a say in it. */
  public @Nullable Keyword fixed() {
    return computed == null && chain.size() == 1 && chain.get(0).guard().isAlways()
        ? chain.get(0).value()
        : null;
  }

  /** Whether a failure here ends the checks of the value. Such clauses come first. */
  public boolean endsChecks() {
    return chain.stream()
        .anyMatch(
            link ->
                link.value() instanceof Keyword.Forbidden || link.value() instanceof Keyword.Type);
  }

  /** The messages to fall back on where a computed one gives nothing. */
  public List<Guarded<Operand>> writtenMessage() {
    return message.stream().filter(link -> link.value() instanceof Operand.Constant).toList();
  }

  /** A clause of one link, with the default message. */
  public static Clause of(Guard guard, Keyword keyword, Location location) {
    return new Clause(List.of(new Guarded<>(guard, keyword, location)), null, List.of());
  }
}
