package dev.formwright.runtime.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wires steps into a graph whose size is linear in the pattern's, whatever its counts. */
final class ProgramBuilder {
  /**
   * A part of the graph whose exit still needs its {@code next}.
   *
   * @param mayBeEmpty whether it can match without consuming anything
   * @param anchored whether every way through it passes a {@code ^}, reading forwards
   * @param counts the most combinations of loop counts at any of its steps
   */
  record Fragment(Step entry, Step exit, boolean mayBeEmpty, boolean anchored, double counts) {}

  private final List<Step> steps = new ArrayList<>();

  /** Steps that no loop has claimed yet, in order of creation. */
  private final List<Step> unclaimed = new ArrayList<>();

  private final int groupRegisters;
  private int registers;
  private boolean regular = true;

  /** Takes the number of groups whose text must be kept. */
  ProgramBuilder(int groups) {
    groupRegisters = groups * Step.GROUP_REGISTERS;
    registers = groupRegisters;
  }

  int nextId() {
    return steps.size();
  }

  Fragment characters(CodePointSet set, boolean backward) {
    Step step = add(Step.CHARACTER);
    step.set = set;
    step.backward = backward;
    return new Fragment(step, step, false, false, 1);
  }

  Fragment zeroWidth(int kind, boolean negated) {
    Step step = add(kind);
    step.negated = negated;
    return new Fragment(step, step, true, kind == Step.START, 1);
  }

  Fragment backReference(int group, boolean backward) {
    regular = false;
    Step step = add(Step.BACK_REFERENCE, group);
    step.backward = backward;
    return new Fragment(step, step, true, false, 1);
  }

  Fragment sequence(Fragment first, Fragment second) {
    first.exit.next = second.entry;
    return new Fragment(
        first.entry,
        second.exit,
        first.mayBeEmpty && second.mayBeEmpty,
        first.anchored || second.anchored,
        Math.max(first.counts, second.counts));
  }

  Fragment either(Fragment first, Fragment second) {
    Step fork = add(Step.FORK);
    Step join = add(Step.EMPTY);
    fork.branch = first.entry;
    fork.next = second.entry;
    first.exit.next = join;
    second.exit.next = join;
    return new Fragment(
        fork,
        join,
        first.mayBeEmpty || second.mayBeEmpty,
        first.anchored && second.anchored,
        Math.max(first.counts, second.counts));
  }

  Fragment group(Fragment body, int group) {
    if (groupRegisters == 0) {
      return body;
    }
    Step open = add(Step.OPEN_GROUP, group);
    Step close = add(Step.CLOSE_GROUP, group);
    open.next = body.entry;
    body.exit.next = close;
    regular = false;
    return new Fragment(open, close, body.mayBeEmpty, body.anchored, body.counts);
  }

  /** A lookaround whose body is the steps from {@code firstId} on. */
  Fragment look(Fragment body, int firstId, boolean negated) {
    regular = false;
    // What the body matches does not depend on the counts of loops around the lookaround.
    claim(firstId, null);
    Step look = add(Step.LOOK);
    Step end = add(Step.END_LOOK);
    look.negated = negated;
    look.register = registers++;
    look.branch = body.entry;
    body.exit.next = end;
    end.branch = look;
    return new Fragment(look, look, true, false, 1);
  }

  /** Repeats a body made of the steps from {@code firstId} on, and of the given groups. */
  Fragment repeat(
      Fragment body, int min, int max, boolean lazy, int firstId, int firstGroup, int endGroup) {
    boolean forgets = groupRegisters > 0 && firstGroup < endGroup;
    boolean anchored = body.anchored && min > 0;
    boolean mayBeEmpty = body.mayBeEmpty || min == 0;
    if (min == 1 && max == 1) {
      return body;
    }
    if (min <= 1 && (max == 1 || max == Step.UNBOUNDED) && !body.mayBeEmpty && !forgets) {
      Step fork = add(Step.FORK);
      Step exit = max == 1 ? add(Step.EMPTY) : fork;
      fork.lazy = lazy;
      fork.branch = body.entry;
      fork.next = exit;
      body.exit.next = exit;
      return new Fragment(min == 0 ? fork : body.entry, exit, mayBeEmpty, anchored, body.counts);
    }
    Step loop = add(Step.LOOP);
    loop.min = min;
    loop.max = max;
    loop.lazy = lazy;
    loop.register = registers;
    registers += 2;
    loop.branch = body.entry;
    if (body.mayBeEmpty || forgets) {
      Step begin = add(Step.BEGIN_ROUND);
      begin.register = loop.register + 1;
      begin.forgetFrom = firstGroup * Step.GROUP_REGISTERS;
      begin.forgetTo = forgets ? endGroup * Step.GROUP_REGISTERS : 0;
      begin.next = body.entry;
      loop.branch = begin;
    }
    body.exit.next = add(Step.END_ROUND);
    body.exit.next.next = loop;
    claim(firstId, loop);
    Step enter = add(Step.ENTER_LOOP);
    enter.next = loop;
    return new Fragment(enter, loop, mayBeEmpty, anchored, body.counts * (double) loop.counts());
  }

  Program finish(Fragment pattern, boolean unicode) {
    pattern.exit.next = add(Step.ACCEPT);
    Step[] all = steps.toArray(new Step[0]);
    for (Step step : all) {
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
        unicode,
        pattern.anchored,
        regular && packs);
  }

  /** Shortens the chain that it follows, so that all calls together take linear time. */
  private static Step skipEmpty(Step from) {
    Step target = from;
    while (target.kind == Step.EMPTY) {
      target = target.next;
    }
    Step step = from;
    while (step.kind == Step.EMPTY) {
      Step following = step.next;
      step.next = target;
      step = following;
    }
    return target;
  }

  private void claim(int firstId, @Nullable Step loop) {
    for (int i = unclaimed.size() - 1; i >= 0 && unclaimed.get(i).id >= firstId; i--) {
      unclaimed.remove(i).loop = loop;
    }
  }

  private Step add(int kind, int group) {
    Step step = add(kind);
    step.register = group * Step.GROUP_REGISTERS;
    return step;
  }

  private Step add(int kind) {
    Step step = new Step(kind, steps.size());
    steps.add(step);
    unclaimed.add(step);
    return step;
  }
}
