package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.ScopedRule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Infers the Java types of a scope's computed values from their rules. */
final class ComputedTypes {

  private final Typing typing;
  private final Subject subject;

  private ComputedTypes(Typing typing, Subject subject) {
    this.typing = typing;
    this.subject = subject;
  }

  static List<TypeBody.ComputedValue> of(Typing typing, Subject subject) {
    Map<String, ScopedRule> rules = new LinkedHashMap<>();
    subject.nodes().stream()
        .flatMap(node -> Stream.ofNullable(node.scope()))
        .forEach(scope -> scope.computedValues().forEach(rules::putIfAbsent));
    Map<String, String> names = typing.memberNames.ofComputedValues(subject, rules.keySet());
    List<TypeBody.ComputedValue> values = new ArrayList<>();
    rules.forEach(
        (name, scoped) -> {
          JavaType.Plain type = new ComputedTypes(typing, subject).infer(scoped.rule().json());
          if (type == JavaType.Plain.NULL || type == JavaType.Plain.JSON) {
            type = JavaType.Plain.JSON;
            typing.note(
                "untyped",
                scoped.location(),
                "This computed value is a JsonNode, because its rule may give more than one type.");
          }
          String key = MemberNames.computedKey(subject, name);
          values.add(
              new TypeBody.ComputedValue(
                  key, Objects.requireNonNull(names.get(key)), scoped.rule(), type));
        });
    return List.copyOf(values);
  }

  private JavaType.Plain infer(JsonNode rule) {
    if (!rule.isObject() || rule.size() != 1) {
      return of(Kinds.of(rule), null);
    }
    String operator = rule.fieldNames().next();
    List<JsonNode> arguments = new ArrayList<>();
    (rule.path(operator).isArray() ? rule.path(operator) : List.of(rule.path(operator)))
        .forEach(arguments::add);
    return switch (operator) {
      case "var" ->
          arguments.isEmpty()
              ? JavaType.Plain.JSON
              : either(variable(arguments.get(0)), arguments.stream().skip(1));
      case "and", "or" -> either(JavaType.Plain.NULL, arguments.stream());
      case "if", "?:" ->
          either(
              JavaType.Plain.NULL,
              IntStream.range(0, arguments.size())
                  .filter(index -> index % 2 == 1 || index == arguments.size() - 1)
                  .mapToObj(arguments::get));
      case "reduce" -> either(JavaType.Plain.NULL, arguments.stream().skip(1));
      default -> resultOf(operator);
    };
  }

  private static JavaType.Plain resultOf(String operator) {
    if (operator.startsWith("date_add_")) {
      return JavaType.Plain.DATE;
    } else if (operator.startsWith("date_difference_in_")) {
      return JavaType.Plain.DECIMAL;
    }
    return switch (operator) {
      case "+", "-", "*", "/", "%", "min", "max" -> JavaType.Plain.DECIMAL;
      case "<", "<=", ">", ">=", "==", "===", "!=", "!==" -> JavaType.Plain.BOOLEAN;
      case "!", "!!", "in", "all", "some", "none" -> JavaType.Plain.BOOLEAN;
      case "cat", "substr", "date_format" -> JavaType.Plain.STRING;
      default -> JavaType.Plain.JSON;
    };
  }

  private JavaType.Plain either(JavaType.Plain start, Stream<JsonNode> rules) {
    return rules.map(this::infer).reduce(start, ComputedTypes::either);
  }

  private static JavaType.Plain either(JavaType.Plain first, JavaType.Plain second) {
    if (first == second || first == JavaType.Plain.NULL || second == JavaType.Plain.NULL) {
      return first == JavaType.Plain.NULL ? second : first;
    }
    boolean text =
        EnumSet.of(first, second).equals(EnumSet.of(JavaType.Plain.DATE, JavaType.Plain.STRING));
    return text ? JavaType.Plain.STRING : JavaType.Plain.JSON;
  }

  private JavaType.Plain variable(JsonNode path) {
    Outline outline = subject.outline().flat();
    for (String step : path.asText().split("\\.", -1)) {
      SchemaSet member = outline.object().properties().get(step);
      if (member == null) {
        return JavaType.Plain.JSON;
      }
      outline = typing.outlines.of(member).flat();
    }
    return of(outline.kinds(), outline.values().format());
  }

  private static JavaType.Plain of(Kinds all, @Nullable Format format) {
    Kinds kinds = all.withoutNull();
    if (kinds.isEmpty()) {
      return JavaType.Plain.NULL;
    } else if (kinds.isWithin(Kinds.NUMBER)) {
      return JavaType.Plain.DECIMAL;
    } else if (kinds.equals(Kinds.STRING)) {
      return format == Format.DATE ? JavaType.Plain.DATE : JavaType.Plain.STRING;
    }
    return kinds.equals(Kinds.BOOLEAN) ? JavaType.Plain.BOOLEAN : JavaType.Plain.JSON;
  }
}
