package dev.formwright.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A schema with payloads and their expected results.
 *
 * @param file the name that the schema is given, which decides how it is read
 * @param tests objects with {@code data} and {@code valid}, and perhaps {@code errors} and {@code
 *     roundTrip}
 * @param roundTrips false where options let through what records need not keep
 */
public record CaseGroup(
    String description,
    String file,
    String schema,
    SchemaOptions options,
    ValidationOptions validation,
    List<JsonNode> tests,
    boolean roundTrips) {
  public static final String FILE = "subject.schema.json";
  static final SchemaOptions FORM = SchemaOptions.defaults().withDialect(Dialect.FORM);
  static final SchemaOptions REMOTE = FORM.withFormProfile(FormProfile.REMOTE);
  static final Path OWN_CASES = Path.of("src", "test", "resources", "cases");

  /** The groups of a cases file. */
  public static List<CaseGroup> read(
      Path file, SchemaOptions options, ValidationOptions validation) {
    List<CaseGroup> groups = new ArrayList<>();
    for (JsonNode group : ExactJson.read(file)) {
      String schema =
          group.has("schemaFile")
              ? Corpus.text(file.resolveSibling(group.get("schemaFile").asText()))
              : group.get("schema").toPrettyString();
      JsonNode legacy = group.path("options");
      List<JsonNode> tests = new ArrayList<>();
      group.get("tests").forEach(tests::add);
      groups.add(
          new CaseGroup(
              file.getFileName() + ": " + group.path("description").asText(),
              FILE,
              schema,
              options,
              validation
                  .withTreatNullAsUndefined(legacy.path("treatNullAsUndefined").asBoolean())
                  .withAllowForbiddenValues(legacy.path("allowForbiddenValues").asBoolean()),
              tests,
              legacy.isMissingNode()));
    }
    return groups;
  }

  public static CaseGroup of(
      String description, String schema, SchemaOptions options, List<JsonNode> tests) {
    return new CaseGroup(
        description, FILE, schema, options, ValidationOptions.defaults(), tests, true);
  }

  public static JsonNode test(JsonNode data, boolean valid) {
    return JsonNodeFactory.instance.objectNode().put("valid", valid).set("data", data);
  }
}
