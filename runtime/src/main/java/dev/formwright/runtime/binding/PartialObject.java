package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.InternalApi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JSON that a builder has so far. Being JSON, it can be validated however incomplete it is. */
@InternalApi
public final class PartialObject {
  private final PropertyTable properties;
  private final ObjectNode json;

  /** An empty object, for builders that were generated without a table. */
  public PartialObject() {
    this(new PropertyTable().open());
  }

  /** An object that has only the fixed members. */
  public PartialObject(PropertyTable properties) {
    this.properties = properties;
    this.json = properties.start();
  }

  /** Takes over all members of a record. */
  public void setAll(JsonWritable record) {
    json.setAll((ObjectNode) record.toJson());
  }

  /** Sets a member, or removes it if the value is null. */
  public void set(String name, @Nullable Object value) {
    if (value == null) {
      json.remove(name);
    } else {
      setNullable(name, value);
    }
  }

  /** Sets a member for which Java's null stands for JSON's. */
  public void setNullable(String name, @Nullable Object value) {
    try {
      json.set(name, TreeEncoder.encode(value));
    } catch (StackOverflowError endless) {
      throw Refusals.tooDeep();
    }
  }

  /**
   * Removes a member by its name in JSON or in Java, or throws {@link IllegalArgumentException}.
   */
  public void remove(String name) {
    json.remove(properties.resolve(name, json));
  }

  /** Sets a member that has no value yet. */
  public void setDefault(String name, String valueAsJson) {
    json.putIfAbsent(name, Payloads.parse(valueAsJson, ValidationOptions.defaults()));
  }

  /** Goes on with other members, unless the value is no object. */
  public void replaceWith(JsonNode edited) {
    if (edited instanceof ObjectNode members) {
      json.removeAll().setAll(members);
    }
  }

  /** A copy of the members so far. */
  public JsonNode toJson() {
    return json.deepCopy();
  }

  /** The members so far in brackets, without secrets. */
  public String describe() {
    return properties.describe(json);
  }

  /** Builds a root record, which has to satisfy the whole schema. */
  public <T> T build(Validator validator, ValidationOptions options, Function<Decoder, T> reader) {
    return StrictReading.read(json, validator, options, reader);
  }

  /** Builds a nested record, which only has to be complete. */
  public <T> T build(Function<Decoder, T> reader, String... required) {
    List<Failure> missing = new ArrayList<>();
    for (String name : required) {
      if (!json.has(name)) {
        missing.add(new Failure(List.of(name), Fault.REQUIRED, "#", "", null));
      }
    }
    if (!missing.isEmpty()) {
      throw Refusals.of(missing);
    }
    return StrictReading.read(json, ValidationOptions.defaults(), reader);
  }
}
