package dev.formwright.processor.conforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.json.JsonValues;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Compares the JSON values of an enum's constants with those that a schema lists. */
record EnumCheck(Conformity walk, JavaValue value, Expected expected) {
  void run(TypeElement type) {
    Map<VariableElement, JsonNode> constants = new LinkedHashMap<>();
    Element accessor = walk.program.jsonValueOf(type).orElse(null);
    Marks marks = Marks.on(type);
    boolean byPosition =
        Stream.of(value.marks(), marks)
            .anyMatch(each -> each.text("JsonFormat", "shape").startsWith("NUMBER"));
    for (VariableElement constant : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (constant.getKind() != ElementKind.ENUM_CONSTANT) {
        continue;
      }
      JsonNode json =
          accessor != null
              ? valueThrough(accessor, constant)
              : byPosition ? IntNode.valueOf(constants.size()) : nameOf(constant, marks);
      if (json == null) {
        walk.unchecked(
            value,
            expected,
            "the compiler does not show the JSON value of "
                + type.getSimpleName()
                + "."
                + constant);
        return;
      }
      constants.put(constant, json);
    }
    compare(type, constants);
  }

  private void compare(TypeElement type, Map<VariableElement, JsonNode> constants) {
    Outline outline = expected.flat();
    String subject =
        value.element().equals(type)
            ? value.label()
            : value.label() + " is " + type.getSimpleName() + ", which";
    Set<String> held = new HashSet<>();
    constants.values().forEach(json -> held.add(JsonValues.canonical(json)));
    List<Option> listed = outline.values().within(Kinds.ALL.withoutNull());
    List<Option> lacking =
        listed.stream()
            .filter(option -> !held.contains(JsonValues.canonical(option.value())))
            .toList();
    if (!lacking.isEmpty()) {
      String values =
          lacking.stream()
              .map(option -> JsonWriter.write(option.value()))
              .collect(Collectors.joining(", "));
      walk.error(
          "missing-enum-value",
          value.element(),
          lacking.get(0).location(),
          subject + " lacks " + values + ".");
    }
    if (listed.isEmpty() && constants.keySet().stream().noneMatch(EnumCheck::isFallback)) {
      String message =
          " is an enum, but the schema asks for "
              + Expected.describe(expected.kinds())
              + " and lists no values.";
      walk.error("wrong-type", value.element(), expected.location(), subject + message);
      return;
    }
    constants.forEach(
        (constant, json) -> {
          if (!outline.admits(json) && !isFallback(constant)) {
            // An enum may serve several properties, and suit the others.
            walk.error(
                "undeclared-enum-value",
                value.element().equals(type) ? constant : value.element(),
                expected.location(),
                "%s adds %s (%s). The schema does not allow that value."
                    .formatted(subject, JsonWriter.write(json), constant));
          }
        });
  }

  private static boolean isFallback(VariableElement constant) {
    return Marks.on(constant).has("JsonEnumDefaultValue");
  }

  /** Null under {@code @EnumNaming}, whose strategies differ between Jackson's versions. */
  private static @Nullable JsonNode nameOf(VariableElement constant, Marks ofEnum) {
    List<String> explicit = Marks.on(constant).texts("JsonProperty", "value");
    if (!explicit.isEmpty()) {
      return TextNode.valueOf(explicit.get(0));
    }
    return ofEnum.has("EnumNaming") ? null : TextNode.valueOf(constant.getSimpleName().toString());
  }

  private @Nullable JsonNode valueThrough(Element accessor, VariableElement constant) {
    try {
      return ConstantSource.valueOf(constant, accessor, walk.program.environment());
    } catch (IllegalArgumentException | LinkageError notPlainJavac) {
      return null;
    }
  }
}
