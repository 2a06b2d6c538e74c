package dev.formwright.runtime.internal.model;

import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Location;

/** A rule, which runs against the value of the nearest enclosing node that has its scope. */
public record ScopedRule(Rule rule, Scope scope, Location location) {}
