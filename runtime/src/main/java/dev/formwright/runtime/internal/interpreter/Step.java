package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;

/** A compiled piece of a node. Returns false if validation is to stop. */
@FunctionalInterface
public interface Step {
  Step PASS = (value, context, frame) -> true;

  boolean run(JsonNode value, Context context, Frame frame);
}
