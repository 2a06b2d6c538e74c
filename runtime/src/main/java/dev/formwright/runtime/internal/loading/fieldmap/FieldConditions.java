package dev.formwright.runtime.internal.loading.fieldmap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns one field's {@code required} or {@code depends_on} into conditionals for the root. */
final class FieldConditions {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final Located fields;
  private final List<Map.Entry<String, Located>> path;
  private final boolean requires;
  private final Problems problems;

  /** The tests that must all hold, by the depth in the path of the object that they look at. */
  private final TreeMap<Integer, ArrayNode> tests = new TreeMap<>();

  private final List<String> reasons = new ArrayList<>();

  /** The path leads from the root's fields to the one that is required, or else shown. */
  FieldConditions(
      Located fields, List<Map.Entry<String, Located>> path, boolean requires, Problems problems) {
    this.fields = fields;
    this.path = path;
    this.requires = requires;
    this.problems = problems;
  }

  /** Under {@code any} each condition gets a conditional, so that a violation can name it. */
  List<Located> read(Located written) {
    Located conditions = written.get("conditions");
    Located match = written.get("match");
    boolean any = match != null && match.value().asText().equals("any");
    if (match != null && !any && !match.value().asText().equals("all")) {
      problems.add(FieldMap.invalid(match.location(), "\"match\" must be \"all\" or \"any\"."));
    }
    if (conditions == null || !conditions.value().isArray()) {
      String shape = requires ? "\"required\" must be true, false or" : "\"depends_on\" must be";
      problems.add(FieldMap.invalid(written.location(), shape + " {match, conditions: [...]}."));
      return List.of();
    }
    List<Located> conditionals = new ArrayList<>();
    boolean usable = true;
    for (Located condition : conditions.items()) {
      boolean added = add(condition);
      usable &= added;
      if (any && added) {
        conditionals.add(demand(0, condition.location()));
        tests.clear();
        reasons.clear();
      }
    }
    if (usable && !tests.isEmpty()) {
      conditionals.add(demand(0, written.location()));
    }
    // A field that something outside the payload may show is better shown than lost.
    return usable || requires ? conditionals : List.of();
  }

  private boolean add(Located condition) {
    Located key = condition.get("fieldKey");
    String operator = condition.value().path("operator").asText();
    boolean is = operator.equals("is");
    if (key == null && condition.value().path("type").asText().equals("syncMode")) {
      warn(condition, "The sync mode is no part of a payload, so this condition has no effect.");
      return false;
    }
    if (key == null || !key.value().isTextual() || !(is || operator.equals("is_not"))) {
      Located at = condition.get(key != null && key.value().isTextual() ? "operator" : "fieldKey");
      problems.add(
          FieldMap.invalid(
              (at == null ? condition : at).location(),
              "A condition needs a \"fieldKey\" and the \"operator\" \"is\" or \"is_not\"."));
      return false;
    }
    JsonNode value = condition.value().path("value");
    boolean presence = value.isMissingNode() || value.isNull();
    ArrayNode values = value.isArray() ? value.deepCopy() : JSON.arrayNode();
    if (!presence && !value.isArray()) {
      values.add(value);
    }
    StringJoiner listed = new StringJoiner(" or ");
    for (JsonNode each : values) {
      listed.add(JsonValues.display(each));
    }
    String name = key.value().asText();
    reasons.add(name + (is != presence ? " is " : " is not ") + (presence ? "set" : listed));

    boolean equal = is && !presence;
    JsonNode leaf = oneOf(equal ? values : values.addNull());
    int depth = sharedItemDepth(name);
    JsonNode test =
        holding(
            depth == 0 ? fields : path.get(depth - 1).getValue().get("properties"),
            name.substring(dotted(depth).length()),
            equal ? leaf : not(leaf),
            key);
    tests.putIfAbsent(depth, JSON.arrayNode());
    Objects.requireNonNull(tests.get(depth)).add(is && presence ? not(test) : test);
    return true;
  }

  /** A key that leads into a list around this field means the item at hand. */
  private int sharedItemDepth(String key) {
    for (int depth = path.size() - 1; depth > 0; depth--) {
      String prefix = dotted(depth);
      if (isSet(path.get(depth - 1).getValue(), "multiple")
          && key.startsWith(prefix)
          && !key.substring(prefix.length()).matches("(?s)[0-9]+(\\..*)?")) {
        return depth;
      }
    }
    return 0;
  }

  private String dotted(int depth) {
    StringBuilder prefix = new StringBuilder();
    for (Map.Entry<String, Located> step : path.subList(0, depth)) {
      prefix.append(step.getKey()).append('.');
    }
    return prefix.toString();
  }

  /**
   * The schema of an object that has a value at the dot path which fits the leaf.
   *
   * @param declared the object's fields, or null if it may hold anything
   */
  private ObjectNode holding(@Nullable Located declared, String rest, JsonNode leaf, Located key) {
    int dot = declared != null && declared.has(rest) ? -1 : rest.indexOf('.');
    String name = dot < 0 ? rest : rest.substring(0, dot);
    Located field = declared == null ? null : declared.get(name);
    if (declared != null && field == null) {
      problems.add(
          Problem.warning(
                  "unknown-field",
                  key.location(),
                  "The fieldKey " + key.value() + " names no field.")
              .withHint(NearMiss.hint(name, declared.members().keySet())));
    }
    ObjectNode schema = JSON.objectNode();
    schema.putArray("required").add(name);
    schema
        .putObject("properties")
        .set(name, dot < 0 ? leaf : inside(field, rest.substring(dot + 1), leaf, key));
    return schema;
  }

  private JsonNode inside(@Nullable Located field, String rest, JsonNode leaf, Located key) {
    Located declared = field == null ? null : field.get("properties");
    if (field != null && !field.value().path("type").asText().equals("object")) {
      declared = Located.object(Map.of(), field.location());
    } else if (field != null && isSet(field, "additionalProperties")) {
      declared = declared != null && declared.has(rest.split("\\.", -1)[0]) ? declared : null;
    }
    boolean list = field != null && isSet(field, "multiple");
    if (!list || !rest.matches("(?s)[0-9]{1,2}(\\..*)?")) {
      if (list) {
        warn(key, "The fieldKey " + key.value() + " leads into a list without naming an item.");
      }
      return holding(declared, rest, leaf, key).put("type", "object");
    }
    String[] parts = rest.split("\\.", 2);
    int index = Integer.parseInt(parts[0]);
    ObjectNode schema = JSON.objectNode().put("type", "array").put("minItems", index + 1);
    ArrayNode items = schema.putArray("prefixItems");
    while (items.size() < index) {
      items.add(true);
    }
    items.add(
        parts.length == 1 ? leaf : holding(declared, parts[1], leaf, key).put("type", "object"));
    return schema;
  }

  /** What the tests ask of the object that holds the path's field at this depth. */
  private Located demand(int depth, Location at) {
    String name = path.get(depth).getKey();
    Map<String, Located> schema = new LinkedHashMap<>();
    // A test on an item cannot hold while its list is absent.
    boolean needed = requires && depth >= tests.lastKey();
    if (needed) {
      schema.put("required", Located.array(List.of(FieldMap.text(name, at)), at));
      schema.put(
          FieldMap.REASON, FieldMap.text("Required when " + String.join(" and ", reasons), at));
      ArrayNode wanted = JSON.arrayNode();
      for (int i = depth + 1;
          i < path.size() && !isSet(path.get(i - 1).getValue(), "multiple");
          i++) {
        wanted.add(path.get(i).getKey());
      }
      if (!wanted.isEmpty()) {
        schema.put(FieldMap.WANTED, Located.of(wanted, at));
      }
    }
    if (depth + 1 < path.size()) {
      schema.put("properties", FieldMap.object(name, container(depth, needed, at)));
    } else if (!requires) {
      Located shown = FieldMap.object(FieldMap.VISIBLE, Located.of(BooleanNode.TRUE, at));
      schema.put("properties", FieldMap.object(name, shown));
    }
    ArrayNode own = tests.get(depth);
    if (own == null && depth > 0) {
      return Located.object(schema, at);
    }
    JsonNode test =
        own == null
            ? BooleanNode.TRUE
            : own.size() == 1 ? own.get(0) : JSON.objectNode().set("allOf", own);
    Map<String, Located> conditional = new LinkedHashMap<>();
    conditional.put("if", Located.of(test, at));
    conditional.put("then", Located.object(schema, at));
    return Located.object(conditional, at);
  }

  private Located container(int depth, boolean needed, Location at) {
    Located field = path.get(depth).getValue();
    boolean list = isSet(field, "multiple");
    Located inner = demand(depth + 1, at);
    Map<String, Located> schema =
        new LinkedHashMap<>(list ? Map.of("items", inner) : inner.members());
    if (needed && isSet(field, "allowNull")) {
      schema.put("type", FieldMap.text(list ? "array" : "object", at));
    }
    return Located.object(schema, at);
  }

  private void warn(Located written, String message) {
    problems.add(Problem.warning("unknown-field", written.location(), message));
  }

  private static boolean isSet(Located field, String flag) {
    return field.value().path(flag).booleanValue();
  }

  private static JsonNode oneOf(ArrayNode values) {
    return values.size() == 1
        ? JSON.objectNode().set("const", values.get(0))
        : JSON.objectNode().set("enum", values);
  }

  private static JsonNode not(JsonNode schema) {
    return JSON.objectNode().set("not", schema);
  }
}
