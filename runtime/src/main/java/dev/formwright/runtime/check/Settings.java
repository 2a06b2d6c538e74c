package dev.formwright.runtime.check;

import dev.formwright.runtime.logic.Environment;

/** What stays the same throughout one validation. */
public record Settings(
    Environment environment, boolean treatNullAsUndefined, boolean allowForbiddenValues) {}
