package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes a {@code oneOf} or {@code anyOf} that only lists values. */
final class OptionLists {
  private static final Set<String> HARMLESS =
      Set.of(
          "const",
          "title",
          "description",
          "x-jsf-presentation",
          "x-jsf-errorMessage",
          "x-jsf-logic-computedAttrs",
          "x-jsf-computedAttributes");

  private final NodeLowering node;
  private final boolean exactlyOne;

  OptionLists(NodeLowering node, boolean exactlyOne) {
    this.node = node;
    this.exactlyOne = exactlyOne;
  }

  /** The options, or null if any entry asks more than to be one value. */
  @Nullable List<Option> read(List<Layer> entries) {
    List<Option> options = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Layer written : entries) {
      List<Layer> layers =
          new Overlay(node.lowering, Place.OUTERMOST)
              .merged(List.of(written.withGuard(Guard.ALWAYS)));
      Layer entry = layers.get(0);
      Located value =
          entry.get("const") != null || !node.form ? entry.get("const") : entry.json().get("value");
      if (value == null || !layers.stream().allMatch(layer -> asksNoMore(layer, value.value()))) {
        return null;
      }
      Annotations annotations =
          new AnnotationLowering(node.lowering, node.place.scope(), node.outerScope).lower(layers);
      // A value that is listed twice matches twice, which oneOf refuses.
      boolean repeated = !seen.add(JsonValues.canonical(value.value()));
      if ((repeated && exactlyOne) || annotations.computed().containsKey(List.of("const"))) {
        return null;
      }
      if (!repeated) {
        options.add(new Option(value.value(), annotations, entry.json().location()));
      }
    }
    return List.copyOf(options);
  }

  private static boolean asksNoMore(Layer layer, JsonNode value) {
    for (String name : layer.json().members().keySet()) {
      Located keyword = layer.get(name);
      if (keyword != null
          && !HARMLESS.contains(name)
          && !(name.equals("type") && isTypeOf(value, keyword.value().asText()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTypeOf(JsonNode value, String name) {
    for (JsonType type : JsonType.values()) {
      if (type.keyword().equals(name)) {
        return type.matches(value);
      }
    }
    return false;
  }
}
