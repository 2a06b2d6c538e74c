package dev.formwright.processor.goals.history;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.output.OutputDirectory;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the record of the last run, and knows which sources belong to other runs of the build. */
public interface RunHistory {
  /** Null before the first run. */
  @Nullable RunRecord last();

  /** Lets the sources of the last run stand, unless there are others to clean up. */
  boolean keep(RunRecord last);

  /** Puts a run's sources in the place of the last run's, and records that. */
  OutputDirectory.Changes replace(RunRecord run, List<SourceFile> sources) throws IOException;
}
