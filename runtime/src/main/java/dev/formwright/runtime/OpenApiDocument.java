package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.loading.link.WrittenTargets;
import dev.formwright.runtime.internal.loading.openapi.ApiContents;
import dev.formwright.runtime.internal.loading.openapi.OperationLookup;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives validators for the payloads of an OpenAPI or Swagger document that arrives at run time.
 * They give the same answers as generated ones.
 *
 * <p>A schema is loaded when it is first asked for, and kept. One that cannot be used throws {@link
 * SchemaException} then, and the others stay usable. Thread-safe.
 */
public final class OpenApiDocument {
  private static final String UNNAMED = "openapi.json";

  private final Documents documents;
  private final ApiContents contents;
  private final OperationLookup operations;
  private final Map<Located, Schema> schemas = new ConcurrentHashMap<>();

  private OpenApiDocument(String file, Documents documents, SchemaOptions options) {
    Located content = documents.open(file, Objects.requireNonNull(options, "options"));
    if (content == null) {
      throw new SchemaException(
          Problem.error("unreadable-file", Location.startOf(file), "There is no such file."));
    }
    this.documents = documents;
    this.contents = ApiContents.of(content, documents, options);
    this.operations = new OperationLookup(contents.operations());
  }

  /** Reads a document from JSON text. */
  public static OpenApiDocument parse(String json) {
    return parse(json, SchemaOptions.defaults());
  }

  public static OpenApiDocument parse(String json, SchemaOptions options) {
    return parse(UNNAMED, Map.of(UNNAMED, Objects.requireNonNull(json, "json")), options);
  }

  /**
   * Reads a document from several texts that may refer to each other.
   *
   * @param file the name of the document, whose ending tells JSON from YAML
   * @param texts the content of each file, by relative path or URI
   */
  public static OpenApiDocument parse(
      String file, Map<String, String> texts, SchemaOptions options) {
    return new OpenApiDocument(
        Objects.requireNonNull(file, "file"),
        Documents.inMemory(Objects.requireNonNull(texts, "texts")),
        options);
  }

  /**
   * Reads a document in JSON or YAML. Files that it refers to are read when a schema needs them.
   */
  public static OpenApiDocument load(Path file) {
    return load(file, SchemaOptions.defaults());
  }

  public static OpenApiDocument load(Path file, SchemaOptions options) {
    return Schema.inItsDirectory(
        file, (name, documents) -> new OpenApiDocument(name, documents, options));
  }

  /** The names under {@code components.schemas} or, in Swagger, {@code definitions}. */
  public Set<String> componentNames() {
    return Collections.unmodifiableSet(contents.components().keySet());
  }

  /**
   * The schema of a component, such as {@code Order}.
   *
   * @param name its name, or a reference to any schema, such as {@code
   *     #/components/schemas/Order/properties/lines}
   * @throws IllegalArgumentException if there is none
   */
  public Schema component(String name) {
    Located schema =
        Objects.requireNonNull(name, "name").contains("#")
            ? referredTo(name)
            : contents.components().get(name);
    if (schema == null) {
      String hint = NearMiss.hint(name, componentNames());
      throw new IllegalArgumentException(
          "The document has no component \"" + name + "\"." + (hint == null ? "" : " " + hint));
    }
    return schemaOf(schema);
  }

  /**
   * Validates the JSON body of a request, in which {@code readOnly} properties are refused.
   *
   * @param path {@code /orders/{id}} or {@code /orders/42}, without the server's URL; or the name
   *     of a webhook, for which no direction is named
   * @throws IllegalArgumentException if the document has no such body
   */
  public Validator request(String method, String path) {
    return body(method, path, List.of(""), PayloadDirection.REQUEST);
  }

  /**
   * Validates the JSON body of a response, in which {@code writeOnly} properties are refused. A
   * status that is not listed goes by its range, such as {@code 4XX}, and then by {@code default}.
   *
   * @throws IllegalArgumentException if the document has no such body
   */
  public Validator response(String method, String path, int status) {
    return body(
        method,
        path,
        List.of(Integer.toString(status), status / 100 + "XX", "default"),
        PayloadDirection.RESPONSE);
  }

  private Validator body(
      String method, String path, List<String> statuses, PayloadDirection direction) {
    Schema schema =
        schemaOf(
            operations.body(
                Objects.requireNonNull(method, "method"),
                Objects.requireNonNull(path, "path"),
                statuses));
    if (!path.startsWith("/")) {
      return schema;
    }
    return new AbstractValidator() {
      @Override
      protected boolean check(JsonNode payload, Context context) {
        return schema.check(payload, context.directed(direction));
      }
    };
  }

  private @Nullable Located referredTo(String reference) {
    synchronized (documents) {
      String from = reference.startsWith("#") ? contents.files().get(0).location().file() : "";
      return new WrittenTargets(documents, contents.options()).find(from, reference);
    }
  }

  private Schema schemaOf(Located written) {
    return schemas.computeIfAbsent(written, this::loadSchema);
  }

  private Schema loadSchema(Located written) {
    SchemaRoot root = SchemaRoot.at(written.location());
    Problems problems = new Problems(Set.of());
    SchemaModel model;
    synchronized (documents) {
      model =
          SchemaLoader.loadParts(List.of(root), documents, contents.options(), problems).get(root);
    }
    if (model == null) {
      throw new SchemaException(problems.toList());
    }
    return new Schema(model, problems.toList());
  }
}
