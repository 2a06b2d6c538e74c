package dev.formwright.processor.typemodel.naming;

import java.util.Currency;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes prices out of titles, since a constant should outlive the next change of price. */
public final class Prices {
  /** No title is longer, and the patterns are not made for long texts. */
  private static final int LONGEST_TITLE = 500;

  private static final String CODE =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.joining("|", "(?:", ")(?!\\p{L})"));
  private static final String AMOUNT = "\\d++(?:[.,]\\d++)*+";
  private static final String CENTS = "(?<=[.,]\\d\\d)";
  private static final String DASH = "[-\\u2013]";
  private static final String PER = "\\h*(?:/|per\\h)\\h*\\p{L}+";

  /**
   * As in {@code 11.45 USD} and {@code 184.75 - 369.50 USD}, but not the 2 of {@code Level 2 - 9
   * USD}.
   */
  private static final String CURRENCY_LAST =
      "(?:%1$s(?:%2$s\\h*%3$s\\h*|%3$s))?%1$s\\h?(?:%4$s|\\p{Sc}(?!\\h?\\d))"
          .formatted(AMOUNT, CENTS, DASH, CODE);

  /** As in {@code $10} and {@code R$ 5,50}, but not {@code $50K}, which is a sum insured. */
  private static final String SYMBOL_FIRST =
      "[A-Z]{0,2}\\p{Sc}\\h?%s(?!\\p{L})(?:\\h%s)?".formatted(AMOUNT, CODE);

  /** As in {@code EUR 9.90} and {@code EUR 9 per month}, but not {@code TOP 10}. */
  private static final String CODE_FIRST =
      "%s\\h?%s(?:%s|(?=%s))".formatted(CODE, AMOUNT, CENTS, PER);

  private static final String MONEY =
      "(?<![\\p{L}\\d])(?:%s|%s|%s)".formatted(CURRENCY_LAST, SYMBOL_FIRST, CODE_FIRST);
  private static final Pattern RATE = Pattern.compile(MONEY + "(?:" + PER + ")+");
  private static final Pattern ANY = Pattern.compile(MONEY + "(?:" + PER + ")*");

  private Prices() {}

  /** The title without any price, then without those like {@code 5 USD/mo}, then as it is. */
  public static List<String> shortestFirst(String title) {
    return List.of(without(ANY, title), without(RATE, title), title);
  }

  private static String without(Pattern price, String title) {
    String rest = title.length() > LONGEST_TITLE ? title : price.matcher(title).replaceAll(" ");
    return rest.codePoints().anyMatch(Character::isLetter) ? rest : title;
  }
}
