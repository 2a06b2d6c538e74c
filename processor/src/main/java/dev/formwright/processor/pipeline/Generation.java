package dev.formwright.processor.pipeline;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.runtime.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The outcome of a run.
 *
 * @param sources incomplete if there are errors
 * @param problems those of all files and stages, in the order of their positions
 * @param filesRead the files on disk that were opened or looked for
 */
public record Generation(List<SourceFile> sources, List<Problem> problems, Set<Path> filesRead) {

  public long errorCount() {
    return problems.stream().filter(Problem::isError).count();
  }
}
