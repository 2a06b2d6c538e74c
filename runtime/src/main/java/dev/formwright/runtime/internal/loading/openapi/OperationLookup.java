package dev.formwright.runtime.internal.loading.openapi;

import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.SchemaException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the body that a document has for a call. A miss is an {@link IllegalArgumentException}. */
public final class OperationLookup {
  private static final Pattern PARAMETER = Pattern.compile("\\{[^/{}]*}");

  private record Route(ApiOperation operation, Pattern path) {}

  private final List<Route> routes;

  public OperationLookup(List<ApiOperation> operations) {
    // A literal segment wins over a parameter, the earlier the more.
    this.routes =
        operations.stream()
            .sorted(
                Comparator.comparing(each -> PARAMETER.matcher(each.path()).replaceAll("\uffff")))
            .map(each -> new Route(each, patternOf(each.path())))
            .toList();
  }

  private static Pattern patternOf(String template) {
    return Pattern.compile(
        Stream.of(PARAMETER.split(template, -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("[^/]+")));
  }

  /**
   * The schema for the first of the statuses that the operation has. An empty status stands for the
   * request.
   */
  public Located body(String method, String path, List<String> statuses) {
    ApiOperation operation = operation(method, path);
    if (!operation.problems().isEmpty()) {
      throw new SchemaException(operation.problems());
    }
    return statuses.stream()
        .flatMap(
            status ->
                operation.bodies().stream().filter(body -> body.status().equalsIgnoreCase(status)))
        .findFirst()
        .map(ApiOperation.Body::schema)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    method
                        + " "
                        + operation.path()
                        + " has no JSON body for "
                        + (statuses.get(0).isEmpty()
                            ? "its request"
                            : "the status " + statuses.get(0))
                        + "."));
  }

  private ApiOperation operation(String method, String path) {
    String withoutQuery = path.split("\\?", 2)[0];
    List<Route> candidates =
        routes.stream()
            .filter(
                route ->
                    route.operation().method().equalsIgnoreCase(method)
                        || route.operation().method().isEmpty())
            .toList();
    return Stream.concat(
            candidates.stream().filter(route -> route.operation().path().equals(path)),
            candidates.stream().filter(route -> route.path().matcher(withoutQuery).matches()))
        .map(Route::operation)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The document has no operation "
                        + method
                        + " "
                        + withoutQuery
                        + ". Give the path without the server's URL."));
  }
}
