package dev.formwright.processor.drift.workflows;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.problem.Location;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions of a workflow file.
 *
 * @param subject the workflow, state or transition concerned; with the id, it names this change
 * @param location in the new version
 * @param witness a stored position that the old machine reads and the new one refuses
 */
public record WorkflowChange(
    String id,
    Effect effect,
    String subject,
    Location location,
    String message,
    @Nullable JsonNode witness) {
  /** What a change can break. */
  public enum Effect {
    /** Stored positions can no longer be read. */
    STRANDS,
    /** Code that uses the generated machine may no longer compile. */
    SOURCE,
    /** An event that was allowed may be refused, or lead elsewhere. */
    NARROWS,
    /** Code built from the old version cannot read some new positions. */
    EXTENDS,
    NONE
  }
}
