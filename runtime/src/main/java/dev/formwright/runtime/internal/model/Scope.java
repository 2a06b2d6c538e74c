package dev.formwright.runtime.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules of one {@code x-jsf-logic}. Compared by identity. */
public final class Scope {
  private final Map<String, ScopedRule> computedValues = new LinkedHashMap<>();
  private final Map<String, Validation> validations = new LinkedHashMap<>();

  /** A rule that fails when it gives {@code false}. */
  public record Validation(ScopedRule rule, @Nullable Operand message) {}

  /** For the linker. A rule names its scope, so the scope has to exist first. */
  public void define(String name, ScopedRule computedValue) {
    computedValues.put(name, computedValue);
  }

  /** For the linker. */
  public void define(String name, Validation validation) {
    validations.put(name, validation);
  }

  public Map<String, ScopedRule> computedValues() {
    return Collections.unmodifiableMap(computedValues);
  }

  public Map<String, Validation> validations() {
    return Collections.unmodifiableMap(validations);
  }
}
