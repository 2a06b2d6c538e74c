package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The smallest part of a condition. For a field that is absent the answer is always no. */
public sealed interface Question {
  FieldRef field();

  default Proposition holds() {
    return new Proposition.Answer(this, true);
  }

  record IsGiven(FieldRef field) implements Question {}

  /** Whether the field has one of the values, which are by their canonical JSON. */
  record IsAmong(FieldRef field, Map<String, JsonNode> values) implements Question {}

  /**
   * Anything else. Two are the same if they read the same.
   *
   * @param named whether the words follow the field's name, or stand alone
   */
  record Is(FieldRef field, boolean named, Phrase yes, Phrase no) implements Question {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Is is
          && field.equals(is.field)
          && yes.toString().equals(is.yes.toString());
    }

    @Override
    public int hashCode() {
      return yes.toString().hashCode();
    }
  }
}
