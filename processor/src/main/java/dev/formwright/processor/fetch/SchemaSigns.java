package dev.formwright.processor.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.loading.link.OpenApiFiles;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells a schema from other JSON. Loading cannot, since unknown keywords are legal: {@code
 * {"error": "expired"}} is a schema that allows anything.
 */
final class SchemaSigns {
  private static final int DEEPEST_ENVELOPE = 4;
  private static final List<String> KEYWORDS =
      List.of(
          "$schema",
          "$ref",
          "$defs",
          "definitions",
          "allOf",
          "anyOf",
          "oneOf",
          "enum",
          "const",
          "patternProperties",
          "additionalProperties",
          "prefixItems",
          "then");

  private SchemaSigns() {}

  static boolean isSchema(JsonNode value) {
    return namesAType(value.path("type"))
        || FieldMap.isOne("", value)
        || OpenApiFiles.isDocument(value)
        || (!isErrorReport(value)
            && (value.path("properties").isObject()
                || value.path("items").isObject()
                || KEYWORDS.stream().anyMatch(value::has)));
  }

  static boolean isErrorReport(JsonNode value) {
    return value.has("error")
        || value.has("errors")
        || value.path("message").isTextual()
        || value.path("status").asInt() >= 400;
  }

  /** The pointer to the outermost schema inside a value, if there is one. */
  static Optional<String> findInside(Located envelope) {
    List<Located> level = List.of(envelope);
    for (int depth = 0; depth <= DEEPEST_ENVELOPE; depth++) {
      for (Located candidate : level) {
        if (isSchema(candidate.value())) {
          return Optional.of(candidate.location().pointer());
        }
      }
      level =
          level.stream()
              .flatMap(
                  each -> Stream.concat(each.members().values().stream(), each.items().stream()))
              .toList();
    }
    return Optional.empty();
  }

  private static boolean namesAType(JsonNode type) {
    String first = (type.isArray() ? type.path(0) : type).asText();
    return Stream.of(JsonType.values()).anyMatch(each -> each.keyword().equals(first));
  }
}
