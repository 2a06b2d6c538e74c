package dev.formwright.runtime.internal.wording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Few and simple cases that take in some rows of a truth table, and leave out others. A case has a
 * set of states for each dimension.
 */
final class CaseCover {
  private static final int MOST_CASES = 8;

  private final List<Dimension> dimensions;
  private final List<int[]> cases = new ArrayList<>();

  private CaseCover(List<Dimension> dimensions) {
    this.dimensions = dimensions;
  }

  /** Null where it would take more cases than anyone would read. */
  static @Nullable CaseCover of(
      List<Dimension> dimensions, List<int[]> inside, List<int[]> outside) {
    CaseCover cover = new CaseCover(dimensions);
    for (int[] row : inside) {
      if (cover.cases.stream().noneMatch(each -> covers(each, row))) {
        if (cover.cases.size() == MOST_CASES) {
          return null;
        }
        cover.cases.add(cover.widest(row, inside, outside));
      }
    }
    cover.tidy(inside);
    return cover;
  }

  /** Drops the cases that others make needless, and puts the rest in the schema's order. */
  private void tidy(List<int[]> inside) {
    for (int[] each : List.copyOf(cases)) {
      if (inside.stream()
          .allMatch(
              row ->
                  cases.stream()
                      .anyMatch(other -> !Arrays.equals(other, each) && covers(other, row)))) {
        cases.remove(each);
      }
    }
    cases.sort(Comparator.comparing(each -> columns(each).toArray(), Arrays::compare));
  }

  /** Drops whole dimensions first, since those save the most words. */
  private int[] widest(int[] row, List<int[]> inside, List<int[]> outside) {
    int[] masks = Arrays.stream(row).map(state -> 1 << state).toArray();
    for (int column = 0; column < masks.length; column++) {
      widen(masks, column, dimensions.get(column).allStates(), outside);
    }
    for (int column = 0; column < masks.length; column++) {
      for (int state = 0; state < dimensions.get(column).size(); state++) {
        int[] only = masks.clone();
        only[column] = 1 << state;
        if (inside.stream().anyMatch(other -> covers(only, other))) {
          widen(masks, column, only[column], outside);
        }
      }
    }
    return masks;
  }

  private static void widen(int[] masks, int column, int states, List<int[]> outside) {
    int before = masks[column];
    masks[column] |= states;
    if (outside.stream().anyMatch(row -> covers(masks, row))) {
      masks[column] = before;
    }
  }

  private static boolean covers(int[] masks, int[] row) {
    for (int column = 0; column < row.length; column++) {
      if ((masks[column] >> row[column] & 1) == 0) {
        return false;
      }
    }
    return true;
  }

  /** A rough measure of how hard the description is to read. */
  int cost() {
    int cost = 0;
    for (int column = 0; column < dimensions.size(); column++) {
      Dimension dimension = dimensions.get(column);
      for (int[] each : isShared(column) ? cases.subList(0, 1) : cases) {
        cost += each[column] == dimension.allStates() ? 0 : dimension.cost(each[column]);
      }
    }
    return cost;
  }

  private boolean isShared(int column) {
    return cases.stream().allMatch(each -> each[column] == cases.get(0)[column]);
  }

  /** What all cases share comes first. */
  Phrase describe() {
    IntPredicate shared = this::isShared;
    Phrase common = describe(cases.get(0), shared);
    if (cases.size() == 1) {
      return common;
    }
    boolean simple =
        cases.stream().allMatch(each -> columns(each).filter(shared.negate()).count() == 1);
    Phrase rest =
        Phrase.join(
            simple ? " or " : ", or ",
            cases.stream().map(each -> describe(each, shared.negate())).toList());
    return common.then(" and either ", rest);
  }

  private Phrase describe(int[] masks, IntPredicate wanted) {
    return Phrase.join(
        " and ",
        columns(masks)
            .filter(wanted)
            .mapToObj(column -> dimensions.get(column).describe(masks[column]))
            .toList());
  }

  private IntStream columns(int[] masks) {
    return IntStream.range(0, masks.length)
        .filter(column -> masks[column] != dimensions.get(column).allStates());
  }
}
