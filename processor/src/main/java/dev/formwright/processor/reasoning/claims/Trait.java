package dev.formwright.processor.reasoning.claims;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a single value may have. As with keywords, one about a JSON type lets other types pass. */
public sealed interface Trait {

  /** The same for traits that mean the same. */
  String key();

  boolean test(JsonNode value, Context context);

  /** The type whose values can lack this trait, or null for all. */
  default @Nullable JsonType subject() {
    return null;
  }

  /** Every value has it, so it tells present from absent. */
  record Any() implements Trait {
    @Override
    public String key() {
      return "any";
    }

    @Override
    public boolean test(JsonNode value, Context context) {
      return true;
    }
  }

  record OfType(JsonType type) implements Trait {
    @Override
    public String key() {
      return "type " + type;
    }

    @Override
    public boolean test(JsonNode value, Context context) {
      return type.matches(value);
    }
  }

  /** One of the values, which are listed by their canonical text. */
  record Among(Map<String, JsonNode> values) implements Trait {
    public static Among of(List<JsonNode> values) {
      Map<String, JsonNode> byText = new TreeMap<>();
      values.forEach(value -> byText.put(JsonValues.canonical(value), value));
      return new Among(byText);
    }

    @Override
    public String key() {
      return "among " + values.keySet();
    }

    @Override
    public boolean test(JsonNode value, Context context) {
      return values.containsKey(JsonValues.canonical(value));
    }
  }

  record Within(Constraint constraint, JsonNode limit) implements Trait {
    @Override
    public String key() {
      return constraint + " " + JsonValues.canonical(limit);
    }

    @Override
    public boolean test(JsonNode value, Context context) {
      return constraint.allows(value, limit, context);
    }

    @Override
    public @Nullable JsonType subject() {
      return constraint.subject();
    }
  }

  record Matches(EcmaPattern pattern) implements Trait {
    @Override
    public String key() {
      return "pattern " + pattern.source();
    }

    @Override
    public boolean test(JsonNode value, Context context) {
      return !value.isTextual() || pattern.find(value.textValue(), context.limits());
    }

    @Override
    public JsonType subject() {
      return JsonType.STRING;
    }
  }

  record Formatted(Format format) implements Trait {
    @Override
    public String key() {
      return "format " + format;
    }

    @Override
    public boolean test(JsonNode value, Context context) {
      return !value.isTextual() || format.matches(value.textValue());
    }

    @Override
    public JsonType subject() {
      return JsonType.STRING;
    }
  }

  record Distinct() implements Trait {
    @Override
    public String key() {
      return "distinct";
    }

    @Override
    public boolean test(JsonNode value, Context context) {
      return !value.isArray() || !JsonValues.hasDuplicates(value);
    }

    @Override
    public JsonType subject() {
      return JsonType.ARRAY;
    }
  }
}
