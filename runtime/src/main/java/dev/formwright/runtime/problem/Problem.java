package dev.formwright.runtime.problem;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with, or worth knowing about, a source file.
 *
 * @param id the stable name of this kind of problem, such as {@code undeclared-variable}
 * @param message the cause
 * @param hint what to do about it, if known
 */
public record Problem(
    String id, Severity severity, Location location, String message, @Nullable String hint)
    implements Serializable {

  public static Problem error(String id, Location location, String message) {
    return new Problem(id, Severity.ERROR, location, message, null);
  }

  public static Problem warning(String id, Location location, String message) {
    return new Problem(id, Severity.WARNING, location, message, null);
  }

  public static Problem info(String id, Location location, String message) {
    return new Problem(id, Severity.INFO, location, message, null);
  }

  public Problem withHint(@Nullable String newHint) {
    return new Problem(id, severity, location, message, newHint);
  }

  public Problem withSeverity(Severity newSeverity) {
    return new Problem(id, newSeverity, location, message, hint);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The same line as {@link #toString}, fit for a log and with a path in place of the file. */
  public String toLogLine(String path) {
    Location there = new Location(path, location.line(), location.column(), location.pointer());
    // Messages quote schemas, whose text must not start a log line or steer the terminal.
    return at(there).replaceAll("\\p{Cc}+", " ");
  }

  /** One line: {@code file:line:column: [id] message hint}. */
  @Override
  public String toString() {
    return at(location);
  }

  private String at(Location place) {
    return place + ": [" + id + "] " + message + (hint == null ? "" : " " + hint);
  }
}
