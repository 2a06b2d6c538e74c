package dev.formwright.runtime.logic;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.Locale;

/**
 * The patterns of date-fns's {@code format}, in its default locale, American English. The time is
 * noon, as in the browser, and the zone is UTC.
 */
final class DatePattern {
  private static final String HAS_ORDINAL = "yYQqMLwIdDecihHKkms";

  private DatePattern() {}

  static String format(LocalDate date, String pattern) {
    StringBuilder text = new StringBuilder();
    for (int start = 0, end; start < pattern.length(); start = end) {
      char letter = pattern.charAt(start);
      end = start + 1;
      if (letter == '\'') {
        end = quoted(pattern, end, text);
      } else if (HAS_ORDINAL.indexOf(letter) >= 0 && pattern.startsWith("o", end)) {
        text.append(ordinal(number(date, letter)));
        end++;
      } else if (letter == 'P') {
        int dateEnd = runEnd(pattern, start, 'P');
        end = runEnd(pattern, dateEnd, 'p');
        text.append(format(date, longForm(dateEnd - start, end - dateEnd)));
      } else if (letter <= 'z' && Character.isLetter(letter)) {
        end = runEnd(pattern, start, letter);
        text.append(token(date, letter, end - start));
      } else if (letter != '\n' && letter != '\r' && letter != 0x2028 && letter != 0x2029) {
        // date-fns drops line breaks that are not quoted.
        text.append(letter);
      }
    }
    return text.toString();
  }

  /** Appends what follows an opening quote, and gives the index after the closing one. */
  private static int quoted(String pattern, int from, StringBuilder text) {
    if (from == pattern.length() || pattern.charAt(from) == '\'') {
      text.append(from == pattern.length() ? "" : "'");
      return from + 1;
    }
    int i = from;
    while (i < pattern.length() && (pattern.charAt(i) != '\'' || pattern.startsWith("''", i))) {
      text.append(pattern.charAt(i));
      i += pattern.charAt(i) == '\'' ? 2 : 1;
    }
    return i + 1;
  }

  private static String longForm(int dateWidth, int timeWidth) {
    String date = pick(dateWidth, "MM/dd/yyyy", "MMM d, y", "MMMM do, y", "EEEE, MMMM do, y");
    return timeWidth == 0 ? date : date + (dateWidth > 2 ? " 'at' " : ", ") + "p".repeat(timeWidth);
  }

  private static String token(LocalDate date, char letter, int width) {
    if ((letter == 'D' && width <= 2) || (letter == 'Y' && (width == 2 || width == 4))) {
      String token = String.valueOf(letter).repeat(width);
      throw new IllegalArgumentException(
          "Write "
              + token.toLowerCase(Locale.ROOT)
              + " in place of "
              + token
              + " in a date pattern.");
    }
    long number = number(date, letter);
    String digits = (number < 0 ? "-" : "") + pad(Math.abs(number), width);
    return switch (letter) {
      case 'G' ->
          date.getYear() > 0
              ? byWidth(width, "AD", "Anno Domini", "A")
              : byWidth(width, "BC", "Before Christ", "B");
      case 'y' -> width == 2 ? pad(number % 100, 2) : digits;
      case 'Q', 'q' ->
          width <= 2
              ? digits
              : byWidth(width, "Q" + number, ordinal(number) + " quarter", Long.toString(number));
      case 'M', 'L' -> width <= 2 ? digits : name(date.getMonth(), width);
      case 'E', 'e', 'c', 'i' -> {
        if (width == 6) {
          yield name(date.getDayOfWeek(), 3).substring(0, 2);
        }
        yield width <= 2 && letter != 'E' ? digits : name(date.getDayOfWeek(), width);
      }
      case 'a' -> width <= 2 ? "PM" : byWidth(width, "pm", "p.m.", "p");
      case 'b' -> width == 5 ? "n" : "noon";
      case 'B' -> "in the afternoon";
      case 'p' ->
          pick(width, "12:00 PM", "12:00:00 PM", "12:00:00 PM GMT+0", "12:00:00 PM GMT+00:00");
      case 'X' -> "Z";
      case 'x' -> pick(width, "+00", "+0000", "+00:00", "+0000", "+00:00");
      case 'O', 'z' -> width <= 3 ? "GMT+0" : "GMT+00:00";
      default -> digits;
    };
  }

  private static long number(LocalDate date, char letter) {
    return switch (letter) {
      case 'y' -> yearOfEra(date.getYear());
      case 'Y' -> yearOfEra(date.get(WeekFields.SUNDAY_START.weekBasedYear()));
      case 'R' -> date.get(IsoFields.WEEK_BASED_YEAR);
      case 'u' -> date.getYear();
      case 'Q', 'q' -> (date.getMonthValue() + 2) / 3;
      case 'M', 'L' -> date.getMonthValue();
      case 'w' -> date.get(WeekFields.SUNDAY_START.weekOfWeekBasedYear());
      case 'I' -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case 'd' -> date.getDayOfMonth();
      case 'D' -> date.getDayOfYear();
      case 'e', 'c' -> date.getDayOfWeek().getValue() % 7 + 1;
      case 'i' -> date.getDayOfWeek().getValue();
      case 'h', 'H', 'k' -> 12;
      case 't' -> date.toEpochSecond(LocalTime.NOON, ZoneOffset.UTC);
      case 'T' -> date.toEpochSecond(LocalTime.NOON, ZoneOffset.UTC) * 1000;
      default -> {
        if ("KmsSGEabBpXxOz".indexOf(letter) < 0) {
          throw new IllegalArgumentException(
              "The letter "
                  + letter
                  + " means nothing in a date pattern. Put text in single quotes.");
        }
        yield 0;
      }
    };
  }

  private static int yearOfEra(int year) {
    return year > 0 ? year : 1 - year;
  }

  /** From the constant's name, so that no locale data is loaded or can differ. */
  private static String name(Enum<?> constant, int width) {
    String name = constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    return byWidth(width, name.substring(0, 3), name, name.substring(0, 1));
  }

  private static String byWidth(int width, String abbreviated, String wide, String narrow) {
    return width <= 3 ? abbreviated : width == 5 ? narrow : wide;
  }

  private static String pick(int width, String... forms) {
    return forms[Math.min(width, forms.length) - 1];
  }

  private static String ordinal(long number) {
    int last = number % 100 / 10 == 1 ? 0 : (int) (number % 10);
    return number + pick(last + 1, "th", "st", "nd", "rd", "th");
  }

  private static String pad(long number, int width) {
    String digits = Long.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  private static int runEnd(String pattern, int from, char letter) {
    int end = from;
    while (end < pattern.length() && pattern.charAt(end) == letter) {
      end++;
    }
    return end;
  }
}
