package dev.formwright.runtime.format;

/** Dates, times and durations as RFC 3339 writes them. */
final class Times {
  private static final int DATE_LENGTH = 10;
  private static final int MINUTES_PER_DAY = 24 * 60;

  private Times() {}

  static boolean isDate(String text) {
    return text.length() == DATE_LENGTH && startsWithDate(text);
  }

  static boolean isDateTime(String text) {
    return (Ascii.at(text, DATE_LENGTH) | 0x20) == 't'
        && startsWithDate(text)
        && isTime(text, DATE_LENGTH + 1);
  }

  private static boolean startsWithDate(String text) {
    int century = twoDigits(text, 0, 99);
    int year = twoDigits(text, 2, 99);
    int month = twoDigits(text, 5, 12);
    if ((century | year) < 0 || month < 1 || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return false;
    }
    int days =
        switch (month) {
          case 2 -> (year == 0 ? century : year) % 4 == 0 ? 29 : 28;
          case 4, 6, 9, 11 -> 30;
          default -> 31;
        };
    return twoDigits(text, 8, days) > 0;
  }

  static boolean isTime(String text, int from) {
    int index = from + "00:00:00".length();
    if (index >= text.length() || text.charAt(from + 5) != ':') {
      return false;
    }
    int minutes = minuteOfDay(text, from);
    int second = twoDigits(text, from + 6, 60);
    if (text.charAt(index) == '.' && Ascii.is(Ascii.at(text, index + 1), Ascii.DIGIT)) {
      index = Ascii.skip(text, index + 1, Ascii.DIGIT);
    }
    int sign = Ascii.at(text, index);
    int offset = -1;
    if (sign == 'Z' || sign == 'z') {
      offset = index + 1 == text.length() ? 0 : -1;
    } else if ((sign == '+' || sign == '-') && index + "+00:00".length() == text.length()) {
      offset = minuteOfDay(text, index + 1);
    }
    if ((minutes | second | offset) < 0) {
      return false;
    }
    // A leap second can only end a day in UTC.
    return second < 60 || (minutes + 1 + (sign == '-' ? offset : -offset)) % MINUTES_PER_DAY == 0;
  }

  static boolean isDuration(String text) {
    if (!text.startsWith("P")) {
      return false;
    }
    if (text.endsWith("W")) {
      return skipAmounts(text, 1, "W") == text.length();
    }
    int dateEnd = skipAmounts(text, 1, "YMD");
    if (Ascii.at(text, dateEnd) != 'T') {
      return dateEnd > 1 && dateEnd == text.length();
    }
    return dateEnd + 1 < text.length() && skipAmounts(text, dateEnd + 1, "HMS") == text.length();
  }

  /** Skips numbers with units, which must follow one another with none left out in between. */
  private static int skipAmounts(String text, int from, String units) {
    int index = from;
    int previous = -1;
    while (true) {
      int end = Ascii.skip(text, index, Ascii.DIGIT);
      int unit = units.indexOf(Ascii.at(text, end));
      if (end == index || unit < 0 || (previous >= 0 && unit != previous + 1)) {
        return index;
      }
      previous = unit;
      index = end + 1;
    }
  }

  /** The value of {@code hh:mm}, or -1. */
  private static int minuteOfDay(String text, int index) {
    int hour = twoDigits(text, index, 23);
    int minute = twoDigits(text, index + 3, 59);
    return ((hour | minute) < 0 || text.charAt(index + 2) != ':') ? -1 : hour * 60 + minute;
  }

  /** The value of two digits, or -1 if they are none or it is above the maximum. */
  private static int twoDigits(String text, int index, int max) {
    int tens = text.charAt(index) - '0';
    int ones = text.charAt(index + 1) - '0';
    int value = tens * 10 + ones;
    return ((tens | ones) < 0 || ones > 9 || value > max) ? -1 : value;
  }
}
