package dev.formwright.runtime.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wires steps into a graph whose size is linear in the pattern's, whatever its counts. */
final class ProgramBuilder {
  /**
   * A part of the graph whose exit still needs its {@code next}.
   *
   * @param shortest the fewest characters that it consumes
   * @param anchored whether every way through it passes a {@code ^}, reading forwards
   * @param counts the most combinations of loop counts at any of its steps
   */
  record Fragment(
      Instruction entry, Instruction exit, double shortest, boolean anchored, double counts) {}

  private final List<Instruction> steps = new ArrayList<>();

  /** Steps that no loop has claimed yet, in order of creation. */
  private final List<Instruction> unclaimed = new ArrayList<>();

  private final BitSet keptGroups;
  private final int groupRegisters;
  private int registers;
  private boolean regular = true;

  /** Takes the groups that something refers back to. The text of the others is never needed. */
  ProgramBuilder(BitSet keptGroups) {
    this.keptGroups = keptGroups;
    groupRegisters = keptGroups.length() * Instruction.GROUP_REGISTERS;
    registers = groupRegisters;
  }

  int nextId() {
    return steps.size();
  }

  Fragment characters(CodePointSet set, boolean backward) {
    Instruction step = add(Instruction.CHARACTER);
    step.set = set;
    step.backward = backward;
    return new Fragment(step, step, 1, false, 1);
  }

  Fragment zeroWidth(int kind, boolean negated) {
    Instruction step = add(kind);
    step.negated = negated;
    return new Fragment(step, step, 0, kind == Instruction.START, 1);
  }

  Fragment backReference(int group, boolean backward) {
    regular = false;
    Instruction step = add(Instruction.BACK_REFERENCE, group);
    step.backward = backward;
    return new Fragment(step, step, 0, false, 1);
  }

  Fragment sequence(Fragment first, Fragment second) {
    first.exit.next = second.entry;
    return new Fragment(
        first.entry,
        second.exit,
        first.shortest + second.shortest,
        first.anchored || second.anchored,
        Math.max(first.counts, second.counts));
  }

  Fragment either(Fragment first, Fragment second) {
    Instruction fork = add(Instruction.FORK);
    Instruction join = add(Instruction.EMPTY);
    fork.branch = first.entry;
    fork.next = second.entry;
    first.exit.next = join;
    second.exit.next = join;
    return new Fragment(
        fork,
        join,
        Math.min(first.shortest, second.shortest),
        first.anchored && second.anchored,
        Math.max(first.counts, second.counts));
  }

  Fragment group(Fragment body, int group) {
    if (!keptGroups.get(group)) {
      return body;
    }
    Instruction open = add(Instruction.OPEN_GROUP, group);
    Instruction close = add(Instruction.CLOSE_GROUP, group);
    open.next = body.entry;
    body.exit.next = close;
    regular = false;
    return new Fragment(open, close, body.shortest, body.anchored, body.counts);
  }

  /** A lookaround whose body is the steps from {@code firstId} on. */
  Fragment look(Fragment body, int firstId, boolean negated) {
    regular = false;
    // What the body matches does not depend on the counts of loops around the lookaround.
    claim(firstId, null);
    Instruction look = add(Instruction.LOOK);
    Instruction end = add(Instruction.END_LOOK);
    look.negated = negated;
    look.register = registers++;
    look.branch = body.entry;
    body.exit.next = end;
    end.branch = look;
    return new Fragment(look, look, 0, false, 1);
  }

  /** Repeats a body made of the steps from {@code firstId} on, and of the given groups. */
  Fragment repeat(
      Fragment body, int min, int max, boolean lazy, int firstId, int firstGroup, int endGroup) {
    int firstKept = keptGroups.nextSetBit(firstGroup);
    boolean forgets = firstKept >= 0 && firstKept < endGroup;
    boolean anchored = body.anchored && min > 0;
    double shortest = min == 0 ? 0 : body.shortest * min;
    if (min == 1 && max == 1) {
      return body;
    }
    if (min <= 1 && (max == 1 || max == Instruction.UNBOUNDED) && body.shortest > 0 && !forgets) {
      Instruction fork = add(Instruction.FORK);
      Instruction exit = max == 1 ? add(Instruction.EMPTY) : fork;
      fork.lazy = lazy;
      fork.max = max;
      fork.branch = body.entry;
      fork.next = exit;
      body.exit.next = exit;
      return new Fragment(min == 0 ? fork : body.entry, exit, shortest, anchored, body.counts);
    }
    Instruction loop = add(Instruction.LOOP);
    loop.min = min;
    loop.max = max;
    loop.lazy = lazy;
    loop.register = registers;
    registers += 2;
    loop.branch = body.entry;
    if (body.shortest == 0 || forgets) {
      Instruction begin = add(Instruction.BEGIN_ROUND);
      begin.register = body.shortest == 0 ? loop.register + 1 : -1;
      if (forgets) {
        begin.forgetFrom = firstKept * Instruction.GROUP_REGISTERS;
        begin.forgetTo =
            (keptGroups.previousSetBit(endGroup - 1) + 1) * Instruction.GROUP_REGISTERS;
      }
      begin.next = body.entry;
      loop.branch = begin;
    }
    body.exit.next = add(Instruction.END_ROUND);
    body.exit.next.next = loop;
    claim(firstId, loop);
    Instruction enter = add(Instruction.ENTER_LOOP);
    enter.next = loop;
    return new Fragment(enter, loop, shortest, anchored, body.counts * (double) loop.counts());
  }

  Program finish(Fragment pattern, boolean unicode) {
    pattern.exit.next = add(Instruction.ACCEPT);
    Instruction[] all = steps.toArray(new Instruction[0]);
    for (Instruction step : all) {
      step.next = skipEmpty(step.next);
      step.branch = skipEmpty(step.branch);
    }
    // The DFA packs a step and its counts into one long.
    boolean packs = pattern.counts * all.length < 0x1p62;
    return new Program(
        skipEmpty(pattern.entry),
        all,
        registers,
        groupRegisters,
        pattern.shortest,
        unicode,
        pattern.anchored,
        regular && packs);
  }

  /** Shortens the chain that it follows, so that all calls together take linear time. */
  private static Instruction skipEmpty(Instruction from) {
    Instruction target = from;
    while (target.kind == Instruction.EMPTY) {
      target = target.next;
    }
    Instruction step = from;
    while (step.kind == Instruction.EMPTY) {
      Instruction following = step.next;
      step.next = target;
      step = following;
    }
    return target;
  }

  /** Gives the unclaimed steps from an id on to a loop or, with none, to a lookaround. */
  private void claim(int firstId, @Nullable Instruction loop) {
    for (int i = unclaimed.size() - 1; i >= 0 && unclaimed.get(i).id >= firstId; i--) {
      Instruction step = unclaimed.remove(i);
      step.loop = loop;
      step.inLook = loop == null;
    }
  }

  private Instruction add(int kind, int group) {
    Instruction step = add(kind);
    step.register = group * Instruction.GROUP_REGISTERS;
    return step;
  }

  private Instruction add(int kind) {
    Instruction step = new Instruction(kind, steps.size());
    steps.add(step);
    unclaimed.add(step);
    return step;
  }
}
