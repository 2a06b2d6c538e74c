package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;

/** The checks of one schema node. */
@FunctionalInterface
public interface Check {
  /** Returns false if validation is to stop, which a quiet context asks for at any failure. */
  boolean test(JsonNode value, Context context);
}
