package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.limit.Limits;

/** The constants of generated code that Java has no literal for. */
public final class Literals {
  private Literals() {}

  /** The value that the text spells. The build has held it to its limits already. */
  public static JsonNode json(String text) {
    return PayloadReader.read(text, Limits.none());
  }
}
