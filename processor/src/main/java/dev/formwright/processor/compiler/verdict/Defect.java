package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One check that a payload fails.
 *
 * @param keyword what was asked; for a computed limit, a bound with no limit of its own
 * @param computed the rule that gave the limit, if one did
 * @param guard the branches in which the schema asks it
 * @param value the value that failed, or for a missing or undeclared member its object
 */
public record Defect(
    Failure failure,
    Keyword keyword,
    @Nullable Operand computed,
    Location location,
    Guard guard,
    JsonNode value) {
  /** The same for defects that only differ in the value that failed. */
  List<Object> key() {
    return List.of(failure.path(), failure.fault(), location);
  }
}
