package dev.formwright.processor.input;

import dev.formwright.runtime.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The schemas of a run, linked and checked.
 *
 * @param units the files without errors
 * @param workflows likewise
 * @param problems those of all files
 * @param filesRead the files on disk that were opened or looked for
 */
public record LoadedSchemas(
    List<SchemaUnit> units,
    List<WorkflowUnit> workflows,
    List<Problem> problems,
    Set<Path> filesRead) {}
