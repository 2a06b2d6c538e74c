package dev.formwright.runtime.workflow;

import java.util.Set;

/** What a hook is told about the transition that is being fired. */
public record Move<S, E, R, P>(
    Position<S> from, Position<S> to, Transition<S, E, R> transition, Set<R> roles, P payload) {}
