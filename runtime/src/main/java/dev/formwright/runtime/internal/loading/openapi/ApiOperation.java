package dev.formwright.runtime.internal.loading.openapi;

import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One operation, webhook or callback.
 *
 * @param id its {@code operationId}, or an empty one
 * @param label the words to name its bodies by
 * @param method in lower case
 * @param path the path's template, or the name of a webhook or callback
 * @param otherSchemas those of its parameters, headers and bodies that are not JSON
 * @param problems what is wrong with the references to its parts
 */
public record ApiOperation(
    String id,
    String label,
    String method,
    String path,
    List<String> tags,
    List<Body> bodies,
    List<Located> otherSchemas,
    List<ApiOperation> callbacks,
    List<Problem> problems) {

  /**
   * A JSON body. Of several for one status, that of {@code application/json} comes first.
   *
   * @param status as it is written, such as {@code 200}, {@code 4XX} or {@code default}; empty for
   *     the request
   * @param schema null for a response that has no JSON body
   */
  public record Body(String status, @Nullable Located schema) {}

  public Stream<ApiOperation> withCallbacks() {
    return Stream.concat(Stream.of(this), callbacks.stream().flatMap(ApiOperation::withCallbacks));
  }
}
