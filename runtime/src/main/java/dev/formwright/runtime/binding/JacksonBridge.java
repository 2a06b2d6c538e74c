package dev.formwright.runtime.binding;

import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;

/**
 * A value on its way from or to a mapper.
 *
 * <p>The JVM skips annotations whose class is missing, but javac warns of them. So those of Jackson
 * 3 stand here alone, on a class that a client's compiler never has to open.
 */
@JsonDeserialize(using = Jackson2Reader.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Reader.class)
@tools.jackson.databind.annotation.JsonSerialize(using = Jackson3Writer.class)
final class JacksonBridge {
  /** A tree on the way out; on the way in, one string of JSON text. */
  @JsonValue final JsonNode value;

  JacksonBridge(JsonNode value) {
    this.value = value;
  }

  /** Also what Jackson makes of an enum that is the key of a map. */
  @JsonKey
  @Override
  public String toString() {
    return value.asText();
  }
}
