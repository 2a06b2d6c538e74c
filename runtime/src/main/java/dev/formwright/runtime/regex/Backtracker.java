package dev.formwright.runtime.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One search by trial and error, in the order that ECMA-262 gives. It runs any program, with its
 * stack on the heap and both its steps and its memory bounded.
 */
final class Backtracker {
  /** A budget of steps allows one int of stack for so many of them: 50 MB by default. */
  private static final int STEPS_PER_STACK_INT = 8;

  private static final int MIN_STACK_LIMIT = 4096;

  /** Only a search that has taken this many steps repays a record of its dead ends. */
  private static final int STEPS_BEFORE_RECORDING = 1024;

  private final Program program;
  private final String text;
  private final int[] registers;
  private final int stackLimit;
  private final long recordBelow;
  private long budget;
  private int position;

  /** Pairs: a step to retry and its position, or a register's complement and its earlier value. */
  private int[] stack = new int[16];

  private int height;

  private @Nullable DeadEnds deadEnds;

  Backtracker(Program program, String text, int budget) {
    this.program = program;
    this.text = text;
    this.budget = budget;
    this.recordBelow = (long) budget - STEPS_BEFORE_RECORDING;
    this.stackLimit = Math.max(budget / STEPS_PER_STACK_INT, MIN_STACK_LIMIT);
    this.registers = new int[program.registers()];
    Arrays.fill(registers, -1);
  }

  Outcome find() {
    int last = program.anchored() ? 0 : text.length();
    for (int start = 0;
        start <= last;
        start += start < last ? Character.charCount(after(start)) : 1) {
      position = start;
      Outcome outcome = match();
      if (outcome != Outcome.ABSENT) {
        return outcome;
      }
      Arrays.fill(registers, 0, program.groupRegisters(), -1);
      budget -= program.groupRegisters() / 16;
    }
    return Outcome.ABSENT;
  }

  private Outcome match() {
    Instruction step = program.start();
    while (--budget >= 0) {
      if (step.kind == Instruction.ACCEPT) {
        return Outcome.FOUND;
      }
      Instruction following = run(step);
      if (following == null) {
        following = retry();
        if (following == null) {
          return budget < 0 ? Outcome.UNDECIDED : Outcome.ABSENT;
        }
      }
      step = following;
    }
    return Outcome.UNDECIDED;
  }

  /** The step to go on with, or null if this one fails. */
  private @Nullable Instruction run(Instruction step) {
    return switch (step.kind) {
      case Instruction.CHARACTER -> consume(step) ? step.next : null;
      case Instruction.FORK -> choose(step);
      case Instruction.START -> position == 0 ? step.next : null;
      case Instruction.END -> position == text.length() ? step.next : null;
      case Instruction.WORD_BOUNDARY ->
          (isWord(position - 1) != isWord(position)) != step.negated ? step.next : null;
      case Instruction.ENTER_LOOP -> store(step.next.register, 0, step);
      case Instruction.LOOP -> {
        int count = registers[step.register];
        yield count < step.min ? step.branch : count < step.max ? choose(step) : step.next;
      }
      case Instruction.BEGIN_ROUND -> beginRound(step);
      case Instruction.END_ROUND -> endRound(step);
      case Instruction.OPEN_GROUP -> store(step.register + 2, position, step);
      case Instruction.CLOSE_GROUP -> closeGroup(step);
      case Instruction.BACK_REFERENCE -> consumeGroup(step) ? step.next : null;
      case Instruction.LOOK -> {
        registers[step.register] = height;
        push(step.id, position);
        yield step.branch;
      }
      default -> endLook(step.branch);
    };
  }

  private boolean consume(Instruction step) {
    int c = upcoming(step);
    if (c < 0 || !step.set.contains(c)) {
      return false;
    }
    position += step.backward ? -Character.charCount(c) : Character.charCount(c);
    return true;
  }

  private int upcoming(Instruction step) {
    int c;
    if (!step.backward) {
      c = position < text.length() ? after(position) : -1;
    } else if (position == 0) {
      c = -1;
    } else {
      c = program.unicode() ? text.codePointBefore(position) : text.charAt(position - 1);
    }
    if (c >= 128) {
      budget--; // Its test is a search rather than a bit.
    }
    return c;
  }

  private int after(int index) {
    return program.unicode() ? text.codePointAt(index) : text.charAt(index);
  }

  private boolean isWord(int index) {
    return index >= 0 && index < text.length() && CodePointSet.isWord(text.charAt(index));
  }

  /** Keeps the second choice for later, unless a glance rules out one of the two. */
  private @Nullable Instruction choose(Instruction fork) {
    budget--;
    Instruction first = fork.lazy ? fork.next : fork.branch;
    Instruction second = fork.lazy ? fork.branch : fork.next;
    boolean mustReturn = false;
    if (deadEnds != null && fork.loop == null) {
      if (deadEnds.contains(fork, position)) {
        return fork.inLook ? second : null;
      }
      // A lookaround may succeed and be run again, so there only a failure can be marked.
      // Elsewhere success ends the search, and any second visit is in vain.
      if (fork.inLook) {
        mustReturn = fork.max == Instruction.UNBOUNDED;
      } else {
        deadEnds.add(fork, position);
      }
    }
    if (failsAtOnce(first)) {
      return second;
    }
    if (mustReturn || !failsAtOnce(second)) {
      push(fork.id, position);
    }
    return first;
  }

  private boolean failsAtOnce(Instruction step) {
    if (step.kind == Instruction.CHARACTER) {
      int c = upcoming(step);
      return c < 0 || !step.set.contains(c);
    }
    return step.kind == Instruction.END && position < text.length();
  }

  private Instruction beginRound(Instruction step) {
    for (int i = step.forgetFrom; i < step.forgetTo; i += Instruction.GROUP_REGISTERS) {
      budget--;
      store(i, -1, step);
    }
    return step.register < 0 ? step.next : store(step.register, position, step);
  }

  private @Nullable Instruction endRound(Instruction step) {
    Instruction loop = step.next;
    int count = registers[loop.register];
    if (count >= loop.min && registers[loop.register + 1] == position) {
      return null; // An optional round must consume something.
    }
    return count + 1L < loop.counts() ? store(loop.register, count + 1, step) : loop;
  }

  private Instruction closeGroup(Instruction step) {
    int opened = registers[step.register + 2];
    store(step.register, Math.min(opened, position), step);
    return store(step.register + 1, Math.max(opened, position), step);
  }

  private boolean consumeGroup(Instruction step) {
    int start = registers[step.register];
    if (start < 0) {
      return true;
    }
    int length = registers[step.register + 1] - start;
    int from = step.backward ? position - length : position;
    if (from < 0 || from > text.length() - length) {
      return false;
    }
    int same = 0;
    while (same < length && text.charAt(start + same) == text.charAt(from + same)) {
      same++;
    }
    budget -= same / 4;
    position = step.backward ? from : from + length;
    boolean splitsPair = position > 0 && Character.isSupplementaryCodePoint(after(position - 1));
    return same == length && !splitsPair;
  }

  /** The body of a lookaround has matched, and is never tried another way. */
  private @Nullable Instruction endLook(Instruction look) {
    int base = registers[look.register];
    int top = height;
    position = stack[base + 1];
    height = base;
    if (program.groupRegisters() > 0) {
      budget -= (top - base) / 8;
      for (int i = base + 2; i < top; i += 2) {
        if (stack[i] < 0) {
          push(stack[i], stack[i + 1]);
        }
      }
    }
    return look.negated ? null : look.next;
  }

  /** Undoes everything since the latest open choice, and gives its other way if there is one. */
  private @Nullable Instruction retry() {
    if (deadEnds == null && budget < recordBelow && program.groupRegisters() == 0) {
      deadEnds = new DeadEnds(program, text);
    }
    while (height > 0 && budget >= 0) {
      budget--;
      int value = stack[--height];
      int id = stack[--height];
      if (id < 0) {
        registers[~id] = value;
        continue;
      }
      Instruction step = program.steps()[id];
      position = value;
      if (step.kind != Instruction.LOOK) {
        if (deadEnds != null && step.inLook) {
          deadEnds.add(step, position);
        }
        return step.lazy ? step.branch : step.next;
      }
      if (step.negated) {
        return step.next;
      }
    }
    return null;
  }

  private Instruction store(int register, int value, Instruction step) {
    if (height > 0 && registers[register] != value) {
      push(~register, registers[register]);
    }
    registers[register] = value;
    return step.next;
  }

  private void push(int key, int value) {
    if (height + 2 > stack.length) {
      if (height + 2 > stackLimit) {
        budget = -1;
        return;
      }
      // Going straight to the limit spares a last copy that would hold it nearly twice over.
      stack = Arrays.copyOf(stack, height > stackLimit / 4 ? stackLimit : height * 2);
    }
    stack[height++] = key;
    stack[height++] = value;
  }
}
