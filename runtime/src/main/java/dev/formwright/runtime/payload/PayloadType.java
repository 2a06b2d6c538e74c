package dev.formwright.runtime.payload;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.internal.InternalApi;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads, validates and describes the payloads of one schema file. Each generated root type has one
 * as its constant {@code TYPE}. Immutable and thread-safe.
 *
 * @param <T> the root type
 */
public final class PayloadType<T extends Payload> {
  private final Class<T> javaType;
  private final String file;
  private final String title;
  private final String description;
  private final Validator validator;
  private final Function<Decoder, T> reader;
  private final @Nullable Supplier<Schema> schema;

  /** For generated code. */
  @InternalApi
  public PayloadType(
      Class<T> javaType,
      String file,
      String title,
      String description,
      Validator validator,
      Function<Decoder, T> reader,
      @Nullable Supplier<Schema> schema) {
    this.javaType = javaType;
    this.file = file;
    this.title = title;
    this.description = description;
    this.validator = validator;
    this.reader = reader;
    this.schema = schema;
  }

  /** The root type. */
  public Class<T> javaType() {
    return javaType;
  }

  /** The path of the schema file under the source directory, with forward slashes. */
  public String file() {
    return file;
  }

  /** The schema's title, or an empty text. */
  public String title() {
    return title;
  }

  /** The schema's description, or an empty text. */
  public String description() {
    return description;
  }

  /**
   * The schema, which lists the fields through {@link Schema#formState(JsonNode)}. It is loaded on
   * first use. Only forms, field maps and schemas with directives bring theirs along.
   */
  public Optional<Schema> schema() {
    return Optional.ofNullable(schema).map(Supplier::get);
  }

  /** The generated validator. */
  public Validator validator() {
    return validator;
  }

  /** Validates and reads the JSON, or throws a {@link ValidationException} with all violations. */
  public T fromJson(JsonNode json) {
    return fromJson(json, ValidationOptions.defaults());
  }

  /** Validates and reads the JSON, or throws a {@link ValidationException} with all violations. */
  public T fromJson(JsonNode json, ValidationOptions options) {
    return Decoder.read(json, validator, options, reader);
  }

  /** Validates and reads the JSON, or throws a {@link ValidationException} with all violations. */
  public T fromJson(String json) {
    return fromJson(json, ValidationOptions.defaults());
  }

  /** Validates and reads the JSON, or throws a {@link ValidationException} with all violations. */
  public T fromJson(String json, ValidationOptions options) {
    return fromJson(Payloads.parse(json, options), options);
  }

  /** Validates and reads the JSON, or throws a {@link ValidationException} with all violations. */
  public T fromJson(byte[] json) {
    return fromJson(json, ValidationOptions.defaults());
  }

  /** Validates and reads the JSON, or throws a {@link ValidationException} with all violations. */
  public T fromJson(byte[] json, ValidationOptions options) {
    return fromJson(Payloads.parse(json, options), options);
  }

  @Override
  public String toString() {
    return javaType.getSimpleName() + " (" + file + ")";
  }
}
