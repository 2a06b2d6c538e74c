package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Check;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.evaluate.Evaluator;
import dev.formwright.runtime.link.Documents;
import dev.formwright.runtime.load.SchemaLoader;
import dev.formwright.runtime.model.SchemaModel;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Problems;
import dev.formwright.runtime.problem.SchemaException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A validator for a schema that arrives at run time. It gives the same answers as a generated one.
 *
 * <p>Loading is the costly part, so keep the instance. A schema that cannot be used throws {@link
 * SchemaException} with all its problems.
 */
public final class Schema extends AbstractValidator {
  private static final String UNNAMED = "schema.json";

  private final List<Problem> warnings;
  private final Check root;

  private Schema(SchemaModel model, List<Problem> warnings) {
    this.warnings = warnings;
    this.root = new Evaluator(List.of(model.root())).check(model.root());
  }

  /** Reads a schema from JSON text. */
  public static Schema parse(String json) {
    return parse(json, SchemaOptions.defaults());
  }

  public static Schema parse(String json, SchemaOptions options) {
    return parse(UNNAMED, Map.of(UNNAMED, json), options);
  }

  /**
   * Reads one of several texts that may refer to each other.
   *
   * @param file the name of the root, whose ending tells JSON from YAML
   * @param texts the content of each file, by relative path or URI
   */
  public static Schema parse(String file, Map<String, String> texts, SchemaOptions options) {
    return load(file, Documents.inMemory(texts), options);
  }

  /** Reads a schema file, and the files that it refers to by relative path. */
  public static Schema load(Path file) {
    return load(file, SchemaOptions.defaults());
  }

  public static Schema load(Path file, SchemaOptions options) {
    Path absolute = file.toAbsolutePath();
    Path directory = Objects.requireNonNullElse(absolute.getParent(), absolute);
    return load(
        directory.relativize(absolute).toString(), Documents.inDirectory(directory), options);
  }

  private static Schema load(String file, Documents documents, SchemaOptions options) {
    Problems problems = new Problems(Set.of());
    SchemaModel model = SchemaLoader.load(file, documents, options, problems);
    if (model == null) {
      throw new SchemaException(problems.toList());
    }
    return new Schema(model, problems.toList());
  }

  /** The problems that did not keep the schema from loading. */
  public List<Problem> warnings() {
    return warnings;
  }

  @Override
  protected boolean check(JsonNode payload, Context context) {
    return root.test(payload, context);
  }
}
