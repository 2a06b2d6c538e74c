package dev.formwright.processor.pipeline;

import dev.formwright.runtime.internal.loading.link.Documents;
import java.util.List;

/** Where a run finds its schemas. */
public interface SchemaSources {
  /** The files to work on: sorted paths under the source directory, with forward slashes. */
  List<String> files();

  /** Opens those files, and the ones they refer to, for one run. */
  Documents open();
}
