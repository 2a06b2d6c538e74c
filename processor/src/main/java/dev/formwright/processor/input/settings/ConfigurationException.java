package dev.formwright.processor.input.settings;

import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import java.util.Collection;

/** The build is set up wrongly. The message says what to change, one mistake to a line. */
public final class ConfigurationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ConfigurationException(String message) {
    super(message);
  }

  /** A value that is none of the allowed ones. */
  public static ConfigurationException notOneOf(
      String what, String value, Collection<String> allowed) {
    String hint = NearMiss.hint(value, allowed);
    return new ConfigurationException(
        "%s cannot be \"%s\".%s Use one of: %s."
            .formatted(what, value, hint == null ? "" : " " + hint, String.join(", ", allowed)));
  }

  static void throwIfAny(Collection<String> mistakes) {
    if (!mistakes.isEmpty()) {
      throw new ConfigurationException(String.join("\n", mistakes));
    }
  }
}
