package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.format.Format;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The date operators, as date-fns computes them. Anything but a real {@code yyyy-MM-dd} date gives
 * null.
 */
public final class Dates {
  /** JavaScript's dates end this many days either side of 1970. */
  private static final long LAST_DAY = 100_000_000;

  private Dates() {}

  public static JsonNode addDays(JsonNode date, JsonNode amount) {
    LocalDate start = parse(date);
    double days = Js.number(amount);
    if (start == null || !isUsable(days)) {
      return NullNode.getInstance();
    }
    // JavaScript drops the fraction of the sum, not of the amount.
    int day = start.getDayOfMonth();
    return text(start.plusDays((long) (day + days) - day));
  }

  public static JsonNode addMonths(JsonNode date, JsonNode amount) {
    LocalDate start = parse(date);
    double months = Js.number(amount);
    if (start == null || !isUsable(months)) {
      return NullNode.getInstance();
    }
    int month = start.getMonthValue();
    return text(start.plusMonths((long) (month + months) - month));
  }

  public static JsonNode differenceInDays(JsonNode later, JsonNode earlier) {
    return fullPeriods(later, earlier, 1);
  }

  public static JsonNode differenceInWeeks(JsonNode later, JsonNode earlier) {
    return fullPeriods(later, earlier, 7);
  }

  /** Full months, with date-fns's special cases for the end of February and of a single month. */
  public static JsonNode differenceInMonths(JsonNode later, JsonNode earlier) {
    LocalDate end = parse(later);
    LocalDate start = parse(earlier);
    if (end == null || start == null) {
      return NullNode.getInstance();
    }
    int months =
        (end.getYear() - start.getYear()) * 12 + end.getMonthValue() - start.getMonthValue();
    if (months == 0 || (months == 1 && end.getDayOfMonth() == end.lengthOfMonth())) {
      return IntNode.valueOf(months);
    }
    boolean endOfFebruary = end.getMonthValue() == 2 && end.getDayOfMonth() > 27;
    LocalDate from = endOfFebruary ? rollOver(end, 30) : end;
    LocalDate back = rollOver(from.minusMonths(months), from.getDayOfMonth());
    int sign = Integer.signum(months);
    return IntNode.valueOf(Integer.signum(back.compareTo(start)) == -sign ? months - sign : months);
  }

  /**
   * Writes a date in English, taking it as noon in UTC.
   *
   * @throws IllegalArgumentException for a pattern that date-fns refuses
   */
  public static JsonNode format(JsonNode date, JsonNode pattern) {
    LocalDate day = parse(date);
    return day == null || !pattern.isTextual()
        ? NullNode.getInstance()
        : TextNode.valueOf(DatePattern.format(day, pattern.textValue()));
  }

  private static JsonNode fullPeriods(JsonNode later, JsonNode earlier, int days) {
    LocalDate end = parse(later);
    LocalDate start = parse(earlier);
    return end == null || start == null
        ? NullNode.getInstance()
        : IntNode.valueOf((int) (end.toEpochDay() - start.toEpochDay()) / days);
  }

  /** A day of the date's month, running into the next month where this one is too short. */
  private static LocalDate rollOver(LocalDate date, int day) {
    return date.withDayOfMonth(1).plusDays(day - 1L);
  }

  private static boolean isUsable(double amount) {
    return Math.abs(amount) <= 2 * LAST_DAY;
  }

  private static JsonNode text(LocalDate date) {
    if (Math.abs(date.toEpochDay()) > LAST_DAY) {
      return NullNode.getInstance();
    }
    boolean ordinary = date.getYear() > 0 && date.getYear() <= 9999;
    return TextNode.valueOf(ordinary ? date.toString() : DatePattern.format(date, "yyyy-MM-dd"));
  }

  private static @Nullable LocalDate parse(JsonNode value) {
    String text = value.textValue();
    if (text == null || !Format.DATE.matches(text)) {
      return null;
    }
    return LocalDate.of(
        Integer.parseInt(text, 0, 4, 10),
        Integer.parseInt(text, 5, 7, 10),
        Integer.parseInt(text, 8, 10, 10));
  }
}
