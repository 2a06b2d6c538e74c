package dev.formwright.runtime.internal.loading.fieldmap;

import java.util.regex.Pattern;

/**
 * The text of a field map's {@code datetime}: a number, or a date as programs commonly write one.
 */
public final class DateLike {
  private static final String MONTH = "(0?[1-9]|1[0-2])";
  private static final String DAY = "(0?[1-9]|[12][0-9]|3[01])";
  private static final String NAME = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*";

  /** Means the same in ECMA-262 and in Java, so an exported schema can carry it. */
  static final String PATTERN =
      "^(-?[0-9]+(\\.[0-9]+)?|("
          + ("[0-9]{4}[-/]?" + MONTH + "([-/]?" + DAY + ")?")
          + ("|" + MONTH + "[-/]" + DAY + "[-/][0-9]{4}")
          + ("|([A-Z][a-z]+,? )?(" + DAY + " " + NAME + "|" + NAME + " " + DAY + "),? [0-9]{4}")
          + ")(([Tt]|,? )([01]?[0-9]|2[0-4])(:?[0-5][0-9](:?[0-5][0-9](\\.[0-9]+)?)?)?"
          + "( ?[AP]M)? ?([Zz]|UTC|GMT)?([+-][0-9]{2}(:?[0-9]{2})?)?( \\([^()]+\\))?)?)$";

  private static final Pattern COMPILED = Pattern.compile(PATTERN);

  private DateLike() {}

  public static boolean matches(String text) {
    return COMPILED.matcher(text).matches();
  }
}
