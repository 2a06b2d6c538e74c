package dev.formwright.runtime.check;

import dev.formwright.runtime.format.Format;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** A form's {@code minDate} and {@code maxDate}. */
public final class DateLimits {
  private DateLimits() {}

  /** Whether the first is earlier. As in a browser, what is not a date breaks no limit. */
  public static boolean isBefore(String first, String second) {
    if (Format.DATE.matches(first) && Format.DATE.matches(second)) {
      return first.compareTo(second) < 0;
    }
    OffsetDateTime start = instant(first);
    OffsetDateTime end = instant(second);
    return start != null && end != null && start.isBefore(end);
  }

  private static @Nullable OffsetDateTime instant(String text) {
    try {
      return OffsetDateTime.parse(Format.DATE.matches(text) ? text + "T00:00Z" : text);
    } catch (DateTimeParseException notADate) {
      return null;
    }
  }
}
