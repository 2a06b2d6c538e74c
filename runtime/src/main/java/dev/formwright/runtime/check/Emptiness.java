package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.format.Lengths;

/** What counts as no value for {@code required}. Each constant adds to the one before it. */
public enum Emptiness {
  /** Only a member that is not there, as in JSON Schema. */
  ABSENT,
  /** Also {@code null}, if the options take it as absent. */
  UNSET,
  /** Also {@code []} and {@code {}}, as in every form. */
  BLANK,
  /** Also {@code null}, whatever the options say. */
  NULL,
  /** Also text that is empty, or white space alone. */
  WHITE_SPACE,
  /** Also {@code false}, for a checkbox. */
  UNTICKED;

  /** Whether all that is empty for the other is so for this one. */
  public boolean includes(Emptiness other) {
    return compareTo(other) >= 0;
  }

  /** Whether the member, which is a missing node if it is not there, counts as no value. */
  public boolean isEmpty(JsonNode member, Context context) {
    return switch (this) {
      case ABSENT -> member.isMissingNode();
      case UNSET -> context.isAbsent(member);
      case BLANK -> context.isBlank(member);
      case NULL -> member.isNull() || context.isBlank(member);
      case WHITE_SPACE ->
          member.isTextual()
              ? Lengths.isShorterTrimmed(member.textValue(), 1)
              : NULL.isEmpty(member, context);
      case UNTICKED ->
          member.isBoolean() ? !member.booleanValue() : WHITE_SPACE.isEmpty(member, context);
    };
  }
}
