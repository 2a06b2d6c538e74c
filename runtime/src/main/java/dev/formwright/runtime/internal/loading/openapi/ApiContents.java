package dev.formwright.runtime.internal.loading.openapi;

import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.loading.link.WrittenTargets;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What an OpenAPI document declares. Its schemas are not read yet.
 *
 * @param options those with which to load its schemas
 * @param components its schemas by their names
 * @param files the document and the other files that hold parts of its operations
 */
public record ApiContents(
    SchemaOptions options,
    Map<String, Located> components,
    List<ApiOperation> operations,
    List<Located> files) {
  private static final Pattern KNOWN_VERSION = Pattern.compile("2(\\.0.*)?|3(\\..*)?");

  /** The options for a document's schemas, whatever its version. */
  public static SchemaOptions optionsFrom(SchemaOptions given) {
    return given.withOpenApiKeywords(true).withDefaultDraft(Draft.DRAFT_2020_12);
  }

  /** Throws {@link SchemaException} if the content is no document of a known version. */
  public static ApiContents of(Located content, Documents documents, SchemaOptions given) {
    Located version = content.get(content.has("openapi") ? "openapi" : "swagger");
    if (version == null || !KNOWN_VERSION.matcher(version.value().asText()).matches()) {
      throw new SchemaException(
          Problem.error(
              "invalid-document",
              (version == null ? content : version).location(),
              "An OpenAPI document needs \"openapi\" with a version 3, or \"swagger\" with version 2.0."));
    }
    SchemaOptions options = optionsFrom(given);
    OperationReader reader = new OperationReader(new WrittenTargets(documents, options), content);
    List<ApiOperation> operations = reader.readAll();
    Problems problems = new Problems(Set.of());
    for (String pointer :
        List.of("/paths", "/webhooks", "/components", "/components/schemas", "/definitions")) {
      Located part = content.at(pointer);
      if (part != null && !part.value().isObject() && !part.value().isNull()) {
        problems.add(
            Problem.error("invalid-document", part.location(), pointer + " must be an object."));
      }
    }
    if (problems.hasErrors()) {
      throw new SchemaException(problems.toList());
    }
    return new ApiContents(options, reader.components(), operations, reader.files());
  }
}
