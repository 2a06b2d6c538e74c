package dev.formwright.runtime.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sorts characters into columns, such that a program treats all of one column alike. ASCII is
 * sorted at once, other characters when they are first met. Thread-safe.
 */
final class Alphabet {
  /** For a character that has no column. Nothing is ever stored under it. */
  static final int NONE = 0;

  static final int END_OF_TEXT = 1;

  private static final int MAX_WIDTH = 256;
  private static final int MAX_SPARE_COLUMNS = 48;
  private static final int PAGE = 256;

  /** The first two planes, which hold all that is in common use. */
  private static final int PAGES = 0x20000 / PAGE;

  /** The columns of ASCII characters, unsigned. */
  final byte[] ascii = new byte[128];

  /** The number of columns, with some to spare for characters not yet met. */
  final int width;

  private final List<CodePointSet> sets = new ArrayList<>();
  private final Map<BitSet, Integer> columnsByMembership = new HashMap<>();
  private final boolean seesWords;

  /** Bounds the work that a huge pattern and a text of many different characters can cause. */
  private int testsLeft = 4_000_000;

  // Read without the lock: a stale view only shows NONE, and then the lock is taken.
  private byte[] @Nullable [] pages = {};

  Alphabet(Program program) {
    boolean boundaries = false;
    int spare = 1;
    for (Instruction step : program.steps()) {
      boundaries |= step.kind == Instruction.WORD_BOUNDARY;
      if (step.kind == Instruction.CHARACTER) {
        sets.add(step.set);
        spare += step.set.reachesBeyondAscii() ? 2 : 0;
      }
    }
    seesWords = boundaries;
    for (int c = 0; c < ascii.length; c++) {
      ascii[c] = (byte) assign(c, MAX_WIDTH);
    }
    width = nextColumn() + Math.min(spare, MAX_SPARE_COLUMNS);
  }

  /** Whether the character counts as part of a word, in a program that cares. */
  boolean isWord(int c) {
    return seesWords && CodePointSet.isWord(c);
  }

  int columnBeyondAscii(int c) {
    if (c / PAGE >= PAGES) {
      return NONE;
    }
    var known = pages;
    byte[] page = known.length == 0 ? null : known[c / PAGE];
    int column = page == null ? NONE : page[c % PAGE] & 0xff;
    return column != NONE ? column : learn(c);
  }

  private synchronized int learn(int c) {
    if (testsLeft < 0) {
      return NONE;
    }
    testsLeft -= sets.size() + 1;
    if (pages.length == 0) {
      pages = new byte[PAGES][];
    }
    byte[] page = pages[c / PAGE];
    if (page == null) {
      page = new byte[PAGE];
      pages[c / PAGE] = page;
    }
    int column = assign(c, width);
    page[c % PAGE] = (byte) column;
    return column;
  }

  private int assign(int c, int columns) {
    BitSet membership = new BitSet();
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i).contains(c)) {
        membership.set(i);
      }
    }
    membership.set(sets.size(), isWord(c));
    Integer column = columnsByMembership.get(membership);
    if (column == null && nextColumn() < columns) {
      column = nextColumn();
      columnsByMembership.put(membership, column);
    }
    return column == null ? NONE : column;
  }

  private int nextColumn() {
    return END_OF_TEXT + 1 + columnsByMembership.size();
  }
}
