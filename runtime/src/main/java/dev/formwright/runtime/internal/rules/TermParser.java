package dev.formwright.runtime.internal.rules;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a rule, doing ahead what each run would repeat. */
final class TermParser {
  private TermParser() {}

  static Term parse(JsonNode json) {
    if (json.isArray()) {
      List<Term> items = parseAll(json);
      boolean flat = items.stream().noneMatch(item -> item.json().isContainerNode());
      return new Term.ListOf(json, items, flat);
    }
    if (!json.isObject() || json.size() != 1) {
      boolean fits = json.isNumber() && !RuleNumbers.hasTooManyDigits(json);
      return new Term.Literal(json, fits ? RuleNumbers.of(json.doubleValue()) : json);
    }
    String name = json.fieldNames().next();
    JsonNode written = json.get(name);
    List<Term> arguments = parseAll(written.isArray() ? written : List.of(written));
    BuiltIn operator = BuiltIn.named(name);
    if (operator == null) {
      return new Term.Custom(json, name, arguments);
    }
    String path = operator == BuiltIn.VAR ? writtenPath(arguments) : null;
    if (path == null) {
      return new Term.Operation(json, operator, arguments);
    }
    List<String> steps = path.isEmpty() ? List.of() : List.of(path.split("\\.", -1));
    return new Term.Variable(json, path, steps, arguments);
  }

  static void checkDepth(JsonNode json, int depth) {
    if (json.isContainerNode() && depth > Term.DEEPEST) {
      throw new LimitExceededException(Limit.NESTING, Term.DEEPEST);
    }
    for (JsonNode part : json) {
      checkDepth(part, depth + 1);
    }
  }

  private static @Nullable String writtenPath(List<Term> arguments) {
    if (arguments.isEmpty()) {
      return "";
    }
    return arguments.get(0) instanceof Term.Literal key
            && (key.value().isTextual() || key.value().isInt() || key.value().isNull())
        ? key.value().asText("")
        : null;
  }

  private static List<Term> parseAll(Iterable<JsonNode> rules) {
    List<Term> terms = new ArrayList<>();
    for (JsonNode rule : rules) {
      terms.add(parse(rule));
    }
    return List.copyOf(terms);
  }
}
