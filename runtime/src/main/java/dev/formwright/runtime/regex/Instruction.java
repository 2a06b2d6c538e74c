package dev.formwright.runtime.regex;

import org.jspecify.annotations.Nullable;

/**
 * A node in a pattern's graph. Set up by {@link ProgramBuilder} and only read afterwards. One class
 * with an int kind keeps the matchers' inner loops to a jump table, and start-up to one class.
 */
final class Instruction {
  /** Consumes one member of {@link #set}. */
  static final int CHARACTER = 0;

  /** Goes on to {@link #branch} or {@link #next}. */
  static final int FORK = 1;

  static final int START = 2;
  static final int END = 3;
  static final int WORD_BOUNDARY = 4;

  /** Zeroes the count of the loop that follows. */
  static final int ENTER_LOOP = 5;

  /** A fork between the body and the exit that keeps a count, so that no body is ever copied. */
  static final int LOOP = 6;

  static final int BEGIN_ROUND = 7;
  static final int END_ROUND = 8;
  static final int OPEN_GROUP = 9;
  static final int CLOSE_GROUP = 10;
  static final int BACK_REFERENCE = 11;

  /** Tests {@link #branch} without consuming anything. */
  static final int LOOK = 12;

  /** Ends the body of the lookaround in {@link #branch}. */
  static final int END_LOOK = 13;

  static final int ACCEPT = 14;

  /** Joins fragments while building. No finished step leads to one. */
  static final int EMPTY = 15;

  static final int UNBOUNDED = Integer.MAX_VALUE;

  /** A group's registers: start, end, and the position at which it was last opened. */
  static final int GROUP_REGISTERS = 3;

  private static final CodePointSet NOTHING = new CodePointSet();

  final int kind;
  final int id;
  Instruction next = this;
  Instruction branch = this;
  CodePointSet set = NOTHING;

  /** The innermost counting loop that this step is part of. */
  @Nullable Instruction loop;

  /** Inside a lookbehind, where text is read from right to left. */
  boolean backward;

  /** Inside a lookaround, with no counting loop in between. */
  boolean inLook;

  boolean negated;

  /** Tries {@link #next} before {@link #branch}. */
  boolean lazy;

  /**
   * The first of the registers of this step's group, loop or lookaround. For BEGIN_ROUND, where it
   * notes the position, or -1 if no round can be empty.
   */
  int register;

  int min;
  int max;

  // For BEGIN_ROUND: the registers of the groups in the body, which each round forgets.
  int forgetFrom;
  int forgetTo;

  Instruction(int kind, int id) {
    this.kind = kind;
    this.id = id;
  }

  /** How many counts a loop must tell apart. Without a maximum, all past the minimum are alike. */
  long counts() {
    return (max == UNBOUNDED ? min : max) + 1L;
  }
}
