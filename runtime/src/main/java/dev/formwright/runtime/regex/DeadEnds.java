package dev.formwright.runtime.regex;

import org.jspecify.annotations.Nullable;

/**
 * The positions at which each fork has been tried in vain. Where no count or group has a say, what
 * failed once will fail again, and knowing so keeps backtracking from becoming exponential.
 */
final class DeadEnds {
  private static final int MAX_WORDS = 2 * 1024 * 1024;

  private final long[] @Nullable [] positionsByFork;
  private final int wordsPerFork;
  private int words;

  DeadEnds(Program program, String text) {
    positionsByFork = new long[program.steps().length][];
    wordsPerFork = text.length() / Long.SIZE + 1;
  }

  boolean contains(Instruction fork, int position) {
    long[] positions = positionsByFork[fork.id];
    return positions != null && (positions[position / Long.SIZE] >>> position & 1) != 0;
  }

  /** Does nothing for a further fork once the memory is used up. */
  void add(Instruction fork, int position) {
    long[] positions = positionsByFork[fork.id];
    if (positions == null) {
      if (words > MAX_WORDS) {
        return;
      }
      words += wordsPerFork;
      positions = new long[wordsPerFork];
      positionsByFork[fork.id] = positions;
    }
    positions[position / Long.SIZE] |= 1L << position;
  }
}
