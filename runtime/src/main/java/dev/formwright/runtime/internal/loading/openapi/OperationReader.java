package dev.formwright.runtime.internal.loading.openapi;

import dev.formwright.runtime.internal.loading.link.OpenApiFiles;
import dev.formwright.runtime.internal.loading.link.WrittenTargets;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the operations of Swagger 2.0 and OpenAPI 3, following references to their parts. */
final class OperationReader {
  private static final List<String> METHODS =
      List.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");
  private static final Pattern JSON =
      Pattern.compile("(?i)\\s*(\\S*[/+-]json|\\*/\\*|application/\\*)\\s*(;.*)?");

  private final WrittenTargets targets;
  private final Located document;
  private final Set<String> files = new LinkedHashSet<>();

  /** The path items that are being read, since a callback may lead back to its own. */
  private final Set<Located> open = new HashSet<>();

  OperationReader(WrittenTargets targets, Located document) {
    this.targets = targets;
    this.document = document;
    files.add(document.location().file());
  }

  List<ApiOperation> readAll() {
    List<ApiOperation> operations = new ArrayList<>();
    addPathItems(document.get("paths"), null, operations);
    addPathItems(document.get("webhooks"), null, operations);
    return List.copyOf(operations);
  }

  /** Documents in several files often keep the whole list of components in one of them. */
  Map<String, Located> components() {
    Map<String, Located> named = OpenApiFiles.namedSchemas(document);
    Located reference = named.remove("$ref");
    Located list =
        reference == null
            ? null
            : targets.find(reference.location().file(), reference.value().asText());
    if (list != null) {
      named.putAll(list.members());
    } else if (reference != null) {
      throw new SchemaException(unresolved(reference));
    }
    return named;
  }

  List<Located> files() {
    return files.stream().flatMap(name -> Stream.ofNullable(targets.file(name))).toList();
  }

  private void addPathItems(
      @Nullable Located items, @Nullable String callback, List<ApiOperation> operations) {
    List<Problem> problems = new ArrayList<>();
    entries(items == null ? null : resolved(items, problems))
        .forEach(
            (path, written) -> {
              List<Problem> own = new ArrayList<>();
              Located item = resolved(written, own);
              if (!own.isEmpty()) {
                operations.add(unreadable(path, own));
              }
              if (open.add(item)) {
                Map<String, Located> byMethod = new LinkedHashMap<>(item.members());
                byMethod.keySet().retainAll(METHODS);
                entries(item.get("additionalOperations"))
                    .forEach((method, each) -> byMethod.put(method.toLowerCase(Locale.ROOT), each));
                byMethod.forEach(
                    (method, each) -> {
                      String label =
                          callback != null
                              ? callback
                              : path.startsWith("/") ? method + " " + path : path;
                      operations.add(new Parts().read(label, method, path, item, each));
                    });
                open.remove(item);
              }
            });
    if (!problems.isEmpty()) {
      operations.add(unreadable("", problems));
    }
  }

  private static ApiOperation unreadable(String path, List<Problem> problems) {
    return new ApiOperation(
        "", path, "", path, List.of(), List.of(), List.of(), List.of(), problems);
  }

  /** The parts of one operation. */
  private final class Parts {
    private final List<ApiOperation.Body> bodies = new ArrayList<>();
    private final List<Located> otherSchemas = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    ApiOperation read(
        String fallbackLabel, String method, String path, Located item, Located written) {
      Located operation = resolved(written, problems);
      String id = operation.value().path("operationId").asText("");
      String label = id.isBlank() ? fallbackLabel : id;
      Stream.of(operation, item)
          .flatMap(each -> items(each.get("parameters")))
          .forEach(this::addParameter);
      Located request = operation.get("requestBody");
      if (request != null) {
        addBodies("", resolved(request, problems));
      }
      entries(operation.get("responses"))
          .forEach(
              (status, each) -> {
                Located response = resolved(each, problems);
                addBodies(status, response);
                entries(response.get("headers")).values().forEach(this::addParameter);
              });
      List<ApiOperation> callbacks = new ArrayList<>();
      entries(operation.get("callbacks"))
          .forEach((name, each) -> addPathItems(each, label + " " + name, callbacks));
      List<String> tags = items(operation.get("tags")).map(tag -> tag.value().asText()).toList();
      return new ApiOperation(
          id,
          label,
          method,
          path,
          tags,
          List.copyOf(bodies),
          List.copyOf(otherSchemas),
          List.copyOf(callbacks),
          List.copyOf(problems));
    }

    private void addParameter(Located written) {
      Located parameter = resolved(written, problems);
      if (parameter.value().path("in").asText().equals("body")) {
        addBodies("", parameter);
      } else {
        Stream.concat(Stream.of(parameter), entries(parameter.get("content")).values().stream())
            .flatMap(each -> Stream.ofNullable(each.get("schema")))
            .forEach(otherSchemas::add);
      }
    }

    private void addBodies(String status, Located message) {
      // Swagger has the schema on the message itself.
      List<Located> json = new ArrayList<>(Stream.ofNullable(message.get("schema")).toList());
      entries(message.get("content"))
          .forEach(
              (type, media) -> {
                Located schema = resolved(media, problems).get("schema");
                if (schema != null && JSON.matcher(type).matches()) {
                  json.add(type.startsWith("application/json") ? 0 : json.size(), schema);
                } else if (schema != null) {
                  otherSchemas.add(schema);
                }
              });
      json.forEach(schema -> bodies.add(new ApiOperation.Body(status, schema)));
      if (json.isEmpty()) {
        bodies.add(new ApiOperation.Body(status, null));
      }
    }
  }

  /**
   * What a chain of references ends in. A broken one is noted, and stands for a part that has
   * nothing in it.
   */
  private Located resolved(Located written, List<Problem> problems) {
    Set<Located> seen = new HashSet<>();
    Located at = written;
    for (Located reference = at.get("$ref"); reference != null; reference = at.get("$ref")) {
      Located target = targets.of(at);
      if (target == null || !seen.add(target)) {
        problems.add(unresolved(reference));
        return Located.object(Map.of(), written.location());
      }
      files.add(target.location().file());
      at = target;
    }
    return at;
  }

  private static Problem unresolved(Located reference) {
    return Problem.error(
        "unresolved-ref",
        reference.location(),
        "The reference "
            + reference.value().asText()
            + " leads nowhere, or into a file that cannot be read.");
  }

  /** The members of an object, without vendors' extensions. */
  private static Map<String, Located> entries(@Nullable Located object) {
    Map<String, Located> entries =
        new LinkedHashMap<>(object == null ? Map.of() : object.members());
    entries.keySet().removeIf(name -> name.startsWith("x-"));
    return entries;
  }

  private static Stream<Located> items(@Nullable Located list) {
    return list == null ? Stream.empty() : list.items().stream();
  }
}
