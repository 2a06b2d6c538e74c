package dev.formwright.processor.fetch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one source.
 *
 * @param version the one that the reply stated for the schema, if any
 * @param reasons why it failed, as single lines without secrets
 */
public record FetchOutcome(
    String file, Status status, @Nullable String version, List<String> reasons) {
  /** What happened to the file. After a failure it is as it was. */
  public enum Status {
    CREATED,
    UPDATED,
    UNCHANGED,
    FAILED
  }
}
