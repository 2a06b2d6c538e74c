package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Check;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.form.Benefits;
import dev.formwright.runtime.form.Form;
import dev.formwright.runtime.form.FormState;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.interpreter.Evaluator;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.loading.link.OpenApiFiles;
import dev.formwright.runtime.internal.loading.link.WrittenTargets;
import dev.formwright.runtime.internal.model.SchemaDocument;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A validator for a schema that arrives at run time. It gives the same answers as a generated one.
 *
 * <p>Loading is the costly part, so keep the instance. A schema that cannot be used throws {@link
 * SchemaException} with all its problems.
 *
 * <p>The methods about live forms have no verdict in which to refuse values that are past a limit,
 * so they throw {@link LimitExceededException}. Those that edit values throw {@link
 * IllegalStateException} where the form's rules keep changing each other's results.
 */
public final class Schema extends AbstractValidator {
  private static final String UNNAMED = "schema.json";

  private final SchemaModel model;
  private final List<Problem> warnings;
  private final Check root;
  private final Form form;

  // Worked out on first use. A race only does that twice.
  private volatile @Nullable String fingerprint;

  Schema(SchemaModel model, List<Problem> warnings) {
    this.model = model;
    this.warnings = warnings;
    this.form = new Form(model);
    this.root = new Evaluator(List.of(model.root())).check(model.root());
  }

  /** Reads a schema or a field map from JSON text. */
  public static Schema parse(String json) {
    return parse(json, SchemaOptions.defaults());
  }

  public static Schema parse(String json, SchemaOptions options) {
    Objects.requireNonNull(json, "json");
    return parse(UNNAMED, Map.of(UNNAMED, json), options);
  }

  /**
   * Reads one of several texts that may refer to each other.
   *
   * @param file the name of the root, whose ending tells JSON from YAML
   * @param texts the content of each file, by relative path or URI
   */
  public static Schema parse(String file, Map<String, String> texts, SchemaOptions options) {
    Objects.requireNonNull(file, "file");
    Objects.requireNonNull(texts, "texts");
    return load(file, Documents.inMemory(texts), options);
  }

  /** Reads a schema file, and the files that it refers to by relative path. */
  public static Schema load(Path file) {
    return load(file, SchemaOptions.defaults());
  }

  public static Schema load(Path file, SchemaOptions options) {
    return inItsDirectory(file, (name, documents) -> load(name, documents, options));
  }

  static <T> T inItsDirectory(Path file, BiFunction<String, Documents, T> load) {
    Path absolute = Objects.requireNonNull(file, "file").toAbsolutePath();
    Path directory = Objects.requireNonNullElse(absolute.getParent(), absolute);
    return load.apply(directory.relativize(absolute).toString(), Documents.inDirectory(directory));
  }

  private static Schema load(String file, Documents documents, SchemaOptions options) {
    Objects.requireNonNull(options, "options");
    Problems problems = new Problems(Set.of());
    Located content = new WrittenTargets(documents, options).file(file);
    if (content != null && OpenApiFiles.isDocument(content.value())) {
      throw new SchemaException(
          Problem.error(
                  "wrapped-schema",
                  content.location(),
                  "This is an OpenAPI document, which as a schema would allow anything.")
              .withHint("Load it with OpenApiDocument, and ask that for a component."));
    }
    SchemaModel model = SchemaLoader.load(file, documents, options, problems);
    if (model == null) {
      throw new SchemaException(problems.toList());
    }
    return new Schema(model, problems.toList());
  }

  /** A field map exported as JSON Schema 2020-12; for any other schema, a copy of its root file. */
  public JsonNode toJsonSchema() {
    Map.Entry<String, JsonNode> source = model.documents().entrySet().iterator().next();
    return FieldMap.export(source.getKey(), source.getValue());
  }

  /** The problems that did not keep the schema from loading. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** The fields of the form as they stand for these values, which need not be valid or complete. */
  public FormState formState(JsonNode values) {
    return formState(values, ValidationOptions.defaults());
  }

  public FormState formState(JsonNode values, ValidationOptions options) {
    return formState(values, options, Locale.ENGLISH);
  }

  /** With each field's {@code __labels} text for the locale, else for English, else its title. */
  public FormState formState(JsonNode values, Locale locale) {
    return formState(values, ValidationOptions.defaults(), locale);
  }

  public FormState formState(JsonNode values, ValidationOptions options, Locale locale) {
    return form.state(values, contextOf(options), locale);
  }

  /** A copy without the values of hidden fields, those that dropping others hides included. */
  public JsonNode dropHiddenValues(JsonNode values) {
    return dropHiddenValues(values, ValidationOptions.defaults());
  }

  public JsonNode dropHiddenValues(JsonNode values, ValidationOptions options) {
    return form.dropHiddenValues(values, contextOf(options));
  }

  /** A copy in which visible fields without a value have their defaults. */
  public JsonNode fillDefaults(JsonNode values) {
    return fillDefaults(values, ValidationOptions.defaults());
  }

  public JsonNode fillDefaults(JsonNode values, ValidationOptions options) {
    return form.fillDefaults(values, contextOf(options));
  }

  /** A copy in which each forced field has its one possible value. */
  public JsonNode fillForcedValues(JsonNode values) {
    return fillForcedValues(values, ValidationOptions.defaults());
  }

  public JsonNode fillForcedValues(JsonNode values, ValidationOptions options) {
    return form.fillForcedValues(values, contextOf(options));
  }

  /** The benefits on offer: those of the field {@code benefits} or, without one, of the root. */
  public Benefits benefits(JsonNode values) {
    return form.benefits(values, null, ValidationOptions.defaults().context());
  }

  /** The benefits of the field at a JSON Pointer, which the form must have. */
  public Benefits benefits(JsonNode values, String pointer, ValidationOptions options) {
    Objects.requireNonNull(pointer, "pointer");
    return form.benefits(values, pointer, contextOf(options));
  }

  /**
   * A digest of the schema and the files it refers to. The root's file name, key order, white space
   * and the spelling of numbers do not count; wording does.
   */
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = model.fingerprint();
      fingerprint = known;
    }
    return known;
  }

  /** The {@link #fingerprint} of a schema that refers to no other file, without loading it. */
  public static String fingerprintOf(JsonNode schema) {
    return SchemaModel.fingerprintOf(
        List.of(new SchemaDocument(UNNAMED, Objects.requireNonNull(schema, "schema"))));
  }

  @InternalApi
  @Override
  protected boolean check(JsonNode payload, Context context) {
    return root.test(payload, context);
  }

  private static Context contextOf(ValidationOptions options) {
    return Objects.requireNonNull(options, "options").context();
  }
}
