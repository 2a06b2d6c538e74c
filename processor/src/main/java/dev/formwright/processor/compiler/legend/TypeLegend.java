package dev.formwright.processor.compiler.legend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one generated type stands for JSON.
 *
 * @param setters those of an object's builder, by their Java names
 * @param constants the values of a list of options, by their Java names
 */
public record TypeLegend(Role role, Map<String, Setter> setters, Map<String, JsonNode> constants) {
  private static final String REQUIRED = "!";
  private static final String NULLABLE = "?";

  /** The kinds of type that the compiler plugin follows. */
  public enum Role {
    OBJECT,
    /** An enum, or a record with constants that stands for its one component. */
    OPTIONS,
    /** Options beside which {@code build()} accepts any other value. */
    GROWING,
    /** A record that stands for its one component. */
    WRAPPER;

    private String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The property that a setter sets.
   *
   * @param nullable whether Java's null sets JSON's, and does not remove the property
   * @param fallback what {@code withDefaults()} sets
   * @param fixed what a new builder holds already
   */
  public record Setter(
      String jsonName,
      boolean required,
      boolean nullable,
      @Nullable JsonNode fallback,
      @Nullable JsonNode fixed) {}

  static TypeLegend parse(JsonNode json) {
    Role role = Role.valueOf(json.fieldNames().next().toUpperCase(Locale.ROOT));
    Map<String, Setter> setters = new LinkedHashMap<>();
    Map<String, JsonNode> constants = new LinkedHashMap<>();
    for (JsonNode entry : json.path(role.key())) {
      if (role == Role.OBJECT) {
        String marked = entry.isTextual() ? entry.textValue() : entry.path(0).asText();
        String bare = marked.replace(REQUIRED, "").replace(NULLABLE, "");
        String name = entry.isTextual() ? camelCase(bare) : bare;
        setters.put(
            name,
            new Setter(
                entry.path(1).asText(bare),
                marked.contains(REQUIRED),
                marked.contains(NULLABLE),
                json.path("defaults").get(name),
                json.path("fixed").get(name)));
      } else if (entry.isTextual()) {
        constants.put(upperCase(entry.textValue()), entry);
      } else {
        constants.put(entry.path(0).asText(), entry.path(1));
      }
    }
    return new TypeLegend(role, setters, constants);
  }

  /** An entry is a Java name with its JSON, or the JSON alone where the name follows from that. */
  JsonNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode entries = json.putArray(role.key());
    constants.forEach(
        (name, value) -> {
          if (value.isTextual() && upperCase(value.textValue()).equals(name)) {
            entries.add(value);
          } else {
            entries.addArray().add(name).add(value);
          }
        });
    setters.forEach(
        (name, setter) -> {
          String marks = (setter.required ? REQUIRED : "") + (setter.nullable ? NULLABLE : "");
          if (camelCase(setter.jsonName).equals(name)) {
            entries.add(setter.jsonName + marks);
          } else {
            entries.addArray().add(name + marks).add(setter.jsonName);
          }
          if (setter.fallback != null) {
            json.withObjectProperty("defaults").set(name, setter.fallback);
          }
          if (setter.fixed != null) {
            json.withObjectProperty("fixed").set(name, setter.fixed);
          }
        });
    return json;
  }

  // These two belong to the format, and must not follow the generator's rules for names.

  private static String camelCase(String jsonName) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < jsonName.length(); i++) {
      char next = jsonName.charAt(i);
      if (next != '_') {
        name.append(i > 0 && jsonName.charAt(i - 1) == '_' ? upperCase(next) : next);
      }
    }
    return name.toString();
  }

  private static String upperCase(String value) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char next = value.charAt(i);
      name.append(next == ' ' || next == '-' || next == '/' ? '_' : upperCase(next));
    }
    return name.toString();
  }

  private static char upperCase(char letter) {
    return letter >= 'a' && letter <= 'z' ? Character.toUpperCase(letter) : letter;
  }
}
