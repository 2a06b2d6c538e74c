package dev.formwright.runtime.internal.loading.diagnosis;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one was probably meant to be. */
public final class NearMiss {
  private static final int MOST_EDITS = 3;
  private static final int SHORTEST_TYPO = 4;

  private NearMiss() {}

  /** {@code Did you mean "x"?}, or null when no candidate is close. */
  public static @Nullable String hint(String name, Collection<String> candidates) {
    String lowered = name.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.min(MOST_EDITS, Math.max(1, name.length() / 3)) + 1;
    for (String candidate : new TreeSet<>(candidates)) {
      if (Math.abs(candidate.length() - name.length()) < bestDistance) {
        int distance = distance(lowered, candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best == null ? null : "Did you mean \"" + best + "\"?";
  }

  /**
   * Whether a name is so close to a known one that it is hardly meant as a name of its own. Short
   * names and numbered ones, such as {@code line2} beside {@code line1}, are given the benefit of
   * the doubt.
   */
  public static boolean isTypoOf(String name, String known) {
    String typed = name.toLowerCase(Locale.ROOT);
    String meant = known.toLowerCase(Locale.ROOT);
    return typed.length() >= SHORTEST_TYPO
        && distance(typed, meant) <= 1
        && (typed.equals(meant)
            || !typed.replaceAll("\\d", "").equals(meant.replaceAll("\\d", "")));
  }

  /** Edit distance in which swapping two neighbours is one edit, as it is one slip. */
  private static int distance(String from, String to) {
    int[] beforeLast = new int[to.length() + 1];
    int[] last = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[to.length() + 1];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = last[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[to.length()];
  }
}
