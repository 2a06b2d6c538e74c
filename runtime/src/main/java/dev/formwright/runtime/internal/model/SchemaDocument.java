package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import org.jspecify.annotations.Nullable;

/** A file that was read. The models that were loaded together share it. */
public final class SchemaDocument {
  private final String name;
  private final JsonNode content;

  // Worked out on first use. A race only does that twice.
  private volatile @Nullable String canonical;

  public SchemaDocument(String name, JsonNode content) {
    this.name = name;
    this.content = content;
  }

  /** Its path under the source directory, or its URI. */
  public String name() {
    return name;
  }

  public JsonNode content() {
    return content;
  }

  /** The content without regard to key order, white space or the spelling of numbers. */
  String canonical() {
    String known = canonical;
    if (known == null) {
      known = JsonValues.canonical(content);
      canonical = known;
    }
    return known;
  }
}
