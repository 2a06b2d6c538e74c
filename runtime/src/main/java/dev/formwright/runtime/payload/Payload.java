package dev.formwright.runtime.payload;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.binding.JsonWritable;

/**
 * A whole payload of a schema file. Every generated root type implements this, and has a constant
 * {@code TYPE} with its {@link PayloadType}. Applications do not implement it.
 */
public interface Payload extends JsonWritable {
  /** This payload as a new tree, which the caller may change. */
  @Override
  default JsonNode toJson() {
    return JsonWritable.super.toJson();
  }

  /** This payload as compact JSON text. */
  @Override
  default String toJsonString() {
    return JsonWritable.super.toJsonString();
  }

  /** This payload as compact JSON text in UTF-8. */
  @Override
  default byte[] toJsonBytes() {
    return JsonWritable.super.toJsonBytes();
  }
}
