package dev.formwright.processor.fetch;

import java.util.List;

/**
 * What became of one source.
 *
 * @param reasons why it failed, as single lines without secrets
 */
public record FetchOutcome(String file, Status status, List<String> reasons) {
  /** What happened to the file. After a failure it is as it was. */
  public enum Status {
    CREATED,
    UPDATED,
    UNCHANGED,
    FAILED
  }
}
