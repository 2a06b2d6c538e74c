package dev.formwright.runtime.internal.wording;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A statement about a payload, in a form that can be simplified before it is said. */
public sealed interface Proposition {
  static Proposition always() {
    return new Group(true, List.of());
  }

  static Proposition never() {
    return new Group(false, List.of());
  }

  static Proposition all(List<Proposition> parts) {
    return group(true, parts);
  }

  static Proposition any(List<Proposition> parts) {
    return group(false, parts);
  }

  private static Proposition group(boolean all, List<Proposition> parts) {
    Set<Proposition> flat = new LinkedHashSet<>();
    for (Proposition part : parts) {
      flat.addAll(part instanceof Group group && group.all == all ? group.parts : List.of(part));
    }
    Proposition decisive = all ? never() : always();
    if (flat.contains(decisive)) {
      return decisive;
    }
    return flat.size() == 1 ? flat.iterator().next() : new Group(all, List.copyOf(flat));
  }

  default Proposition and(Proposition other) {
    return all(List.of(this, other));
  }

  default Proposition or(Proposition other) {
    return any(List.of(this, other));
  }

  Proposition not();

  /** The questions that it asks, with repeats. */
  default Stream<Question> questions() {
    return this instanceof Answer answer
        ? Stream.of(answer.question)
        : ((Group) this).parts.stream().flatMap(Proposition::questions);
  }

  /** That all of the parts hold, or that one of them does. */
  record Group(boolean all, List<Proposition> parts) implements Proposition {
    @Override
    public Proposition not() {
      return new Group(!all, parts.stream().map(Proposition::not).toList());
    }
  }

  /** That the answer to a question is yes, or that it is not. */
  record Answer(Question question, boolean yes) implements Proposition {
    @Override
    public Proposition not() {
      return new Answer(question, !yes);
    }
  }
}
