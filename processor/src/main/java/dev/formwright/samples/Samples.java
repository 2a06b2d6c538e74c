package dev.formwright.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.problem.SchemaException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes valid payloads for a schema. Each is confirmed by the schema's validator, and the same
 * request always gives the same payloads. Immutable and thread-safe.
 *
 * <pre>{@code
 * JsonNode partTime = Samples.load(file).with("/schedule", "part_time").atHighest("/hours").one();
 * }</pre>
 */
public final class Samples {
  private static final String UNNAMED = "schema.json";

  private final SchemaModel model;
  private final ValidationOptions options;
  private final List<Wish> wishes;
  private final long seed;

  private Samples(SchemaModel model, ValidationOptions options, List<Wish> wishes, long seed) {
    this.model = model;
    this.options = options;
    this.wishes = wishes;
    this.seed = seed;
  }

  /** For a schema in JSON text. Throws {@link SchemaException} if it cannot be used. */
  public static Samples parse(String schema) {
    return parse(schema, SchemaOptions.defaults());
  }

  public static Samples parse(String schema, SchemaOptions options) {
    return of(UNNAMED, Documents.inMemory(Map.of(UNNAMED, schema)), options);
  }

  /** For a JSON or YAML schema file. Throws {@link SchemaException} if it cannot be used. */
  public static Samples load(Path schema) {
    return load(schema, SchemaOptions.defaults());
  }

  public static Samples load(Path schema, SchemaOptions options) {
    Documents folder = Documents.inDirectory(schema.toAbsolutePath().resolveSibling(""));
    return of(String.valueOf(schema.getFileName()), folder, options);
  }

  private static Samples of(String file, Documents documents, SchemaOptions options) {
    Problems problems = new Problems(Set.of());
    SchemaModel model = SchemaLoader.load(file, documents, options, problems);
    if (model == null) {
      throw new SchemaException(problems.toList());
    }
    return new Samples(model, ValidationOptions.defaults(), List.of(), 0);
  }

  /** The options that payloads are validated with, which supply the application's operators. */
  public Samples withOptions(ValidationOptions validation) {
    return new Samples(model, validation, wishes, seed);
  }

  public Samples withSeed(long value) {
    return new Samples(model, options, wishes, value);
  }

  /** Fixes the value at a JSON Pointer, and so the branches that depend on it. */
  public Samples with(String pointer, JsonNode value) {
    return and(new Wish(pointer, Wish.Kind.VALUE, value.deepCopy()));
  }

  public Samples with(String pointer, String value) {
    return with(pointer, TextNode.valueOf(value));
  }

  public Samples with(String pointer, long value) {
    return with(pointer, LongNode.valueOf(value));
  }

  public Samples with(String pointer, boolean value) {
    return with(pointer, BooleanNode.valueOf(value));
  }

  /** Asks for a value other than {@code null}, and so for a branch that shows the field. */
  public Samples including(String pointer) {
    return and(pointer, Wish.Kind.PRESENT);
  }

  public Samples without(String pointer) {
    return and(pointer, Wish.Kind.ABSENT);
  }

  /** Asks for the lowest number, earliest date or shortest text that the other values allow. */
  public Samples atLowest(String pointer) {
    return and(pointer, Wish.Kind.LOWEST);
  }

  /** Asks for the highest number, latest date or longest text that the other values allow. */
  public Samples atHighest(String pointer) {
    return and(pointer, Wish.Kind.HIGHEST);
  }

  /**
   * A payload with nothing but what is required or was asked for.
   *
   * @throws NoSampleException if none was found
   */
  public JsonNode one() {
    return new Sampler(model, options, wishes, seed).smallest();
  }

  /**
   * Payloads that vary in their options and optional fields. Some may be equal.
   *
   * @throws NoSampleException if none was found
   */
  public List<JsonNode> list(int count) {
    Sampler sampler = new Sampler(model, options, wishes, seed);
    JsonNode smallest = sampler.smallest();
    return Stream.generate(() -> sampler.varied(smallest).<JsonNode>deepCopy())
        .limit(count)
        .toList();
  }

  private Samples and(String pointer, Wish.Kind kind) {
    return and(new Wish(pointer, kind, MissingNode.getInstance()));
  }

  private Samples and(Wish wish) {
    return new Samples(
        model, options, Stream.concat(wishes.stream(), Stream.of(wish)).toList(), seed);
  }
}
