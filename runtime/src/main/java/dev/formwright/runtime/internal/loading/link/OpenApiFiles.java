package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells OpenAPI documents from schemas, and knows where in them schemas are written. */
public final class OpenApiFiles {
  private static final Pattern OUTERMOST_SCHEMA =
      Pattern.compile("^(?:/components/schemas/[^/]*|/definitions/[^/]*|.*?/schema(?=/|$))");

  private OpenApiFiles() {}

  public static boolean isDocument(JsonNode content) {
    JsonNode version = versionOf(content);
    return version.isTextual() || version.isNumber();
  }

  /** The schemas that a file gives names to: its components or definitions. */
  public static Map<String, Located> namedSchemas(Located file) {
    Map<String, Located> named = new LinkedHashMap<>();
    Located components = file.get("components");
    Stream.of(
            components == null ? null : components.get("schemas"),
            file.get("definitions"),
            file.get("$defs"))
        .filter(Objects::nonNull)
        .forEach(group -> group.members().forEach(named::putIfAbsent));
    return named;
  }

  /**
   * Whether the document's schemas are older than JSON Schema 2020-12, as those of 2.0 and 3.0 are.
   */
  static boolean hasOlderSchemas(JsonNode document) {
    return versionOf(document).asText().matches("2(\\..*)?|3(\\.0(\\..*)?)?");
  }

  /** The pointer to the component or body in which a pointer into a document lies. */
  static String schemaAround(String pointer) {
    Matcher outermost = OUTERMOST_SCHEMA.matcher(pointer);
    return outermost.find() ? outermost.group() : pointer;
  }

  private static JsonNode versionOf(JsonNode content) {
    return content.path(content.has("openapi") ? "openapi" : "swagger");
  }
}
