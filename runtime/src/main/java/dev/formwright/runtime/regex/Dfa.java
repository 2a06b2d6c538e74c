package dev.formwright.runtime.regex;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A deterministic automaton for a program with no lookaround or back reference. A state is built
 * when a text first reaches it, and known transitions are followed without a lock.
 */
final class Dfa {
  // A table entry is one of these, or the offset of the next state's row.
  private static final int UNKNOWN = 0;
  private static final int FOUND = -1;
  private static final int DEAD = -2;
  private static final int GIVEN_UP = -3;

  // What came before a state, kept after its places.
  private static final long AT_START = -1;
  private static final long AFTER_WORD = -2;
  private static final long AFTER_OTHER = -3;

  /** The memory that the states of a short pattern may take, in ints. */
  private static final int MAX_SIZE = 32 * 1024;

  private static final int STATE_OVERHEAD = 32;

  /**
   * The building that a shared automaton may ever do. A search is not charged for this much, so
   * that its budget does not depend on what earlier searches happened to build.
   */
  private static final int FREE_STEPS = 2_000_000;

  /** A longer pattern has more states by nature, and gets a multiple of the memory and steps. */
  private static final int STEPS_OF_A_SHORT_PATTERN = 200;

  private static final int LARGEST_MULTIPLE = 12;

  private final Program program;
  private final int multiple;
  private final Alphabet alphabet;
  private final boolean shared;
  private final List<long[]> states = new ArrayList<>();
  private final Map<LongBuffer, Integer> rows = new HashMap<>();
  private int size;
  private volatile long stepsLeft;

  // Entries are read without the lock: each is written once, and a stale UNKNOWN takes the lock.
  private volatile int[] table = new int[0];

  private Dfa(Program program, boolean shared, int budget) {
    this.program = program;
    this.multiple =
        Math.min(LARGEST_MULTIPLE, 1 + program.steps().length / STEPS_OF_A_SHORT_PATTERN);
    this.alphabet = new Alphabet(program);
    this.shared = shared;
    this.stepsLeft = (long) multiple * FREE_STEPS + budget;
    reset();
  }

  /** An automaton for all threads, which stops growing when it is full. */
  static Dfa shared(Program program) {
    return new Dfa(program, true, 0);
  }

  /** An automaton for one search, which drops its states whenever it is full. */
  static Dfa disposable(Program program, int budget) {
    return new Dfa(program, false, budget);
  }

  /** Searches the text, reading no more than so many characters. */
  Outcome find(String text, int maxCharacters) {
    byte[] ascii = alphabet.ascii;
    int[] entries = table;
    int row = alphabet.width;
    int end = Math.min(text.length(), maxCharacters);
    for (int i = 0; i < end; i++) {
      int c = text.charAt(i);
      int column;
      if (c < 128) {
        column = ascii[c] & 0xff;
      } else {
        c = program.unicode() ? text.codePointAt(i) : c;
        i += Character.charCount(c) - 1;
        column = alphabet.columnBeyondAscii(c);
      }
      int next = entries[row + column];
      if (next <= UNKNOWN) {
        next = next == UNKNOWN ? build(row, column, c) : next;
        if (next < UNKNOWN) {
          return outcome(next);
        }
        entries = table;
      }
      row = next;
    }
    if (end < text.length()) {
      return Outcome.UNDECIDED;
    }
    int last = entries[row + Alphabet.END_OF_TEXT];
    return outcome(last == UNKNOWN ? build(row, Alphabet.END_OF_TEXT, -1) : last);
  }

  private static Outcome outcome(int entry) {
    return entry == FOUND ? Outcome.FOUND : entry == DEAD ? Outcome.ABSENT : Outcome.UNDECIDED;
  }

  private int build(int row, int column, int c) {
    return (stepsLeft < 0 || (shared && column == Alphabet.NONE))
        ? GIVEN_UP
        : buildLocked(row, column, c);
  }

  private synchronized int buildLocked(int row, int column, int c) {
    if (table[row + column] != UNKNOWN) {
      return table[row + column];
    }
    long[] state = states.get(row / alphabet.width - 1);
    long before = state[state.length - 1];
    Frontier frontier =
        new Frontier(
            program, before == AT_START, c < 0, (before == AFTER_WORD) != alphabet.isWord(c));
    for (int i = 0; i < state.length - 1; i++) {
      frontier.add(state[i]);
    }
    if (before == AT_START || !program.anchored()) {
      frontier.add(program.start().id);
    }
    Outcome outcome = frontier.spread();
    stepsLeft = outcome == Outcome.UNDECIDED ? -1 : stepsLeft - frontier.cost() - STATE_OVERHEAD;
    if (stepsLeft < 0) {
      return GIVEN_UP;
    }
    int next = outcome == Outcome.FOUND ? FOUND : DEAD;
    if (next == DEAD && c >= 0) {
      long[] reached = frontier.after(c);
      reached[reached.length - 1] = alphabet.isWord(c) ? AFTER_WORD : AFTER_OTHER;
      if (size > multiple * MAX_SIZE) {
        return overflow(reached);
      }
      next = (reached.length == 1 && program.anchored()) ? DEAD : rowOf(reached);
    }
    if (column != Alphabet.NONE) {
      table[row + column] = next;
    }
    return next;
  }

  private int overflow(long[] reached) {
    if (shared) {
      stepsLeft = -1;
      return GIVEN_UP;
    }
    reset();
    return rowOf(reached);
  }

  private void reset() {
    states.clear();
    rows.clear();
    size = 0;
    table = new int[alphabet.width * 8];
    rowOf(new long[] {AT_START});
  }

  /** Rows count from 1, which leaves the offset 0 to mean UNKNOWN. */
  private int rowOf(long[] state) {
    LongBuffer key = LongBuffer.wrap(state);
    Integer row = rows.get(key);
    if (row == null) {
      states.add(state);
      row = states.size() * alphabet.width;
      rows.put(key, row);
      size += alphabet.width + 2 * state.length + STATE_OVERHEAD;
      if (row == table.length) {
        table = Arrays.copyOf(table, row * 2);
      }
    }
    return row;
  }
}
