package dev.formwright.runtime.workflow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One workflow of a model: where it starts, and its transitions in written order. */
public record Definition<S, E, R>(Position<S> start, List<Transition<S, E, R>> transitions) {
  public Definition {
    transitions = List.copyOf(transitions);
  }

  public String id() {
    return start.workflow();
  }

  /** The states in the order of their first mention, as a new set. */
  public Set<S> states() {
    Set<S> states = new LinkedHashSet<>();
    states.add(start.state());
    for (Transition<S, E, R> transition : transitions) {
      states.add(transition.state());
      states.add(transition.transitionInto());
    }
    return states;
  }

  /** The transitions from a state that have this sequence, then those that have the next. */
  public List<Transition<S, E, R>> possible(S state, int sequence) {
    List<Transition<S, E, R>> possible = new ArrayList<>();
    for (long wanted = sequence; wanted <= sequence + 1L; wanted++) {
      for (Transition<S, E, R> transition : transitions) {
        if (transition.sequence() == wanted && transition.state().equals(state)) {
          possible.add(transition);
        }
      }
    }
    return List.copyOf(possible);
  }
}
