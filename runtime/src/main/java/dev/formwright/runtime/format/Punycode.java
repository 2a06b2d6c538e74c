package dev.formwright.runtime.format;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of RFC 3492, for single lower-case labels. {@link java.net.IDN} cannot serve: it
 * first maps text by the rules of 2003, which turn a valid {@code ß} into {@code ss}.
 */
final class Punycode {
  private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
  private static final int BASE = 36;
  private static final int MAX_THRESHOLD = 26;
  private static final int FIRST_BIAS = 72;

  private Punycode() {}

  static String encode(int[] label) {
    StringBuilder encoded = new StringBuilder();
    for (int c : label) {
      if (c < 128) {
        encoded.append((char) c);
      }
    }
    int basic = encoded.length();
    encoded.append(basic > 0 ? "-" : "");
    int[] ascending = label.clone();
    Arrays.sort(ascending);
    int bias = FIRST_BIAS;
    int passed = 128;
    int delta = 0;
    int done = basic;
    while (done < label.length) {
      int current = ascending[done];
      delta += (current - passed) * (done + 1);
      for (int c : label) {
        if (c < current) {
          delta++;
        } else if (c == current) {
          appendNumber(encoded, delta, bias);
          bias = adapt(delta, done + 1, done == basic);
          delta = 0;
          done++;
        }
      }
      delta++;
      passed = current + 1;
    }
    return encoded.toString();
  }

  /** The label, or null if the text encodes none. */
  static @Nullable String decode(String encoded) {
    int index = encoded.lastIndexOf('-') + 1;
    StringBuilder label = new StringBuilder(encoded.substring(0, Math.max(index - 1, 0)));
    int basic = label.length();
    int bias = FIRST_BIAS;
    long current = 128;
    long place = 0;
    for (int count = basic + 1; index < encoded.length(); count++) {
      long delta = 0;
      long weight = 1;
      for (int k = BASE; ; k += BASE) {
        int digit = DIGITS.indexOf(Ascii.at(encoded, index++));
        delta += digit * weight;
        if (digit < 0 || delta > Integer.MAX_VALUE) {
          return null;
        }
        if (digit < threshold(k, bias)) {
          break;
        }
        weight *= BASE - threshold(k, bias);
      }
      bias = adapt((int) delta, count, count == basic + 1);
      current += (place + delta) / count;
      place = (place + delta) % count;
      if (current > Character.MAX_CODE_POINT
          || (current >= Character.MIN_SURROGATE && current <= Character.MAX_SURROGATE)) {
        return null;
      }
      label.insert(label.offsetByCodePoints(0, (int) place++), Character.toChars((int) current));
    }
    return label.toString();
  }

  private static void appendNumber(StringBuilder encoded, int number, int bias) {
    int rest = number;
    for (int k = BASE; rest >= threshold(k, bias); k += BASE) {
      int threshold = threshold(k, bias);
      encoded.append(DIGITS.charAt(threshold + (rest - threshold) % (BASE - threshold)));
      rest = (rest - threshold) / (BASE - threshold);
    }
    encoded.append(DIGITS.charAt(rest));
  }

  private static int threshold(int k, int bias) {
    return Math.max(1, Math.min(MAX_THRESHOLD, k - bias));
  }

  private static int adapt(int delta, int count, boolean first) {
    int scaled = delta / (first ? 700 : 2);
    scaled += scaled / count;
    int bias = 0;
    while (scaled > (BASE - 1) * MAX_THRESHOLD / 2) {
      scaled /= BASE - 1;
      bias += BASE;
    }
    return bias + BASE * scaled / (scaled + 38);
  }
}
