package dev.formwright.maven;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A drift finding that is not to fail the build, and why. */
public final class AcceptedFinding {
  private @Nullable String id;
  private @Nullable String reason;

  /** Maven calls this for the text form, {@code ID=REASON}. */
  public void set(String text) {
    int equals = text.indexOf('=');
    id = equals < 0 ? text : text.substring(0, equals);
    reason = equals < 0 ? null : text.substring(equals + 1);
  }

  String id() {
    return Objects.requireNonNullElse(id, "").strip();
  }

  String reason() {
    return Objects.requireNonNullElse(reason, "").strip();
  }
}
