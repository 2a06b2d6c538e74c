package dev.formwright.runtime.regex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Every place that a search can reach at one position of the text without consuming anything.
 *
 * <p>A place is a step together with the counts of the loops around it. The counts are the digits
 * of one number, innermost last, and the step's id is a last digit after them.
 */
final class Frontier {
  /** What a place costs to visit, in the steps of the backtracker. */
  private static final int STEPS_PER_VISIT = 5;

  private static final int MAX_VISITS = 200_000;

  private final Instruction[] steps;
  private final boolean atStart;
  private final boolean atEnd;
  private final boolean atBoundary;

  /**
   * Once a loop has reached its minimum, a lower count can do all that a higher one can. So places
   * that differ only in that way share a key, under which the lowest is kept.
   */
  private final Map<Long, Long> places = new HashMap<>();

  private long[] unvisited = new long[16];
  private int unvisitedCount;
  private int visits;

  Frontier(Program program, boolean atStart, boolean atEnd, boolean atBoundary) {
    this.steps = program.steps();
    this.atStart = atStart;
    this.atEnd = atEnd;
    this.atBoundary = atBoundary;
  }

  void add(long place) {
    if (unvisitedCount == unvisited.length) {
      unvisited = Arrays.copyOf(unvisited, unvisitedCount * 2);
    }
    unvisited[unvisitedCount++] = place;
  }

  /** Spreads from the added places, and says whether that completes a match. */
  Outcome spread() {
    while (unvisitedCount > 0) {
      if (++visits > MAX_VISITS) {
        return Outcome.UNDECIDED;
      }
      long place = unvisited[--unvisitedCount];
      Instruction step = steps[(int) (place % steps.length)];
      if (step.kind == Instruction.ACCEPT) {
        return Outcome.FOUND;
      }
      long counts = place / steps.length;
      Instruction loop = step.loop;
      long surplus = loop == null ? 0 : Math.max(counts % loop.counts() - loop.min, 0);
      Long key = place(step, counts - surplus);
      Long known = places.get(key);
      if (known == null || place < known) {
        places.put(key, place);
        follow(step, counts);
      }
    }
    return Outcome.ABSENT;
  }

  /** The places that consuming the character leads to, in order, and then one free slot. */
  long[] after(int c) {
    long[] reached = new long[places.size() + 1];
    int count = 0;
    for (long place : places.values()) {
      Instruction step = steps[(int) (place % steps.length)];
      if (step.kind == Instruction.CHARACTER && step.set.contains(c)) {
        reached[count++] = place - step.id + step.next.id;
      }
    }
    Arrays.sort(reached, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || reached[i] != reached[distinct - 1]) {
        reached[distinct++] = reached[i];
      }
    }
    return Arrays.copyOf(reached, distinct + 1);
  }

  int cost() {
    return visits * STEPS_PER_VISIT;
  }

  private void follow(Instruction step, long counts) {
    switch (step.kind) {
      case Instruction.FORK -> {
        add(place(step.branch, counts));
        add(place(step.next, counts));
      }
      case Instruction.ENTER_LOOP -> add(place(step.next, counts * step.next.counts()));
      case Instruction.LOOP -> {
        long count = counts % step.counts();
        if (count < step.max) {
          add(place(step.branch, counts));
        }
        if (count >= step.min) {
          add(place(step.next, counts / step.counts()));
        }
      }
      case Instruction.END_ROUND ->
          add(place(step.next, (counts + 1) % step.next.counts() == 0 ? counts : counts + 1));
      default -> {
        if (letsThrough(step)) {
          add(place(step.next, counts));
        }
      }
    }
  }

  private boolean letsThrough(Instruction step) {
    return switch (step.kind) {
      case Instruction.START -> atStart;
      case Instruction.END -> atEnd;
      case Instruction.WORD_BOUNDARY -> atBoundary != step.negated;
      default -> step.kind == Instruction.BEGIN_ROUND;
    };
  }

  private long place(Instruction step, long counts) {
    return counts * steps.length + step.id;
  }
}
