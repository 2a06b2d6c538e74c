package dev.formwright.runtime.binding;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.InternalApi;

/** A value with a JSON form. Every generated record, enum and union is one. */
@InternalApi
public interface JsonWritable {
  /** For generated code: describes this value to an encoder. */
  void writeTo(Encoder out);

  /** This value as a new tree, which the caller may change. */
  default JsonNode toJson() {
    return TreeEncoder.encode(this);
  }

  /** This value as compact JSON text. */
  default String toJsonString() {
    return TextEncoder.toText(this);
  }

  /** This value as compact JSON text in UTF-8. */
  default byte[] toJsonBytes() {
    return TextEncoder.toBytes(this);
  }

  @JsonValue
  @SuppressWarnings("UnusedMethod") // Jackson calls it.
  private JacksonBridge toJackson() {
    return new JacksonBridge(toJson());
  }
}
