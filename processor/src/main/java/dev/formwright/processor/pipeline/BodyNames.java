package dev.formwright.processor.pipeline;

import dev.formwright.runtime.internal.loading.openapi.ApiOperation;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Pointers;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the JSON bodies of operations, and the words that name them. */
final class BodyNames {
  private static final Pattern SHARED =
      Pattern.compile("/(?:components/)?(?:responses|requestBodies|parameters)/[^/]+/.*");

  record Name(String label, String suffix) {}

  private BodyNames() {}

  static Map<Located, Name> of(List<ApiOperation> operations) {
    Map<Located, Name> names = new LinkedHashMap<>();
    for (ApiOperation operation : operations) {
      String usual = usualStatus(operation);
      Set<List<Object>> seen = new HashSet<>();
      for (ApiOperation.Body body : operation.bodies()) {
        Located schema = body.schema();
        // Several media types often repeat one schema.
        if (schema != null && seen.add(List.of(body.status(), schema.value()))) {
          names.putIfAbsent(schema, nameOf(schema, operation, body.status(), usual));
        }
      }
    }
    return names;
  }

  /**
   * The status whose body is simply the operation's response: the lowest of success, or else the
   * only one.
   */
  private static String usualStatus(ApiOperation operation) {
    List<String> statuses =
        operation.bodies().stream()
            .filter(body -> !body.status().isEmpty())
            .map(ApiOperation.Body::status)
            .distinct()
            .sorted()
            .toList();
    return operation.bodies().stream()
        .filter(body -> body.schema() != null && body.status().startsWith("2"))
        .map(ApiOperation.Body::status)
        .sorted()
        .findFirst()
        .orElse(statuses.equals(List.of("default")) ? "default" : "");
  }

  private static Name nameOf(Located schema, ApiOperation operation, String status, String usual) {
    String kind = status.isEmpty() ? "Request" : "Response";
    String pointer = schema.location().pointer();
    if (SHARED.matcher(pointer).matches()) {
      String shared = Pointers.split(pointer).get(pointer.startsWith("/components/") ? 2 : 1);
      return new Name(
          shared,
          shared.toLowerCase(Locale.ROOT).endsWith(kind.toLowerCase(Locale.ROOT)) ? "" : kind);
    }
    String which =
        status.equals("default")
            ? "Default"
            : status.toUpperCase(Locale.ROOT).replaceAll("[^0-9X]", "");
    return new Name(operation.label(), status.equals(usual) ? kind : which + kind);
  }
}
