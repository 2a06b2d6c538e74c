package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keywords that look at a value itself: its type, its size, its text. */
final class ValueClauses {
  private static final String PRESENTATION = "x-jsf-presentation";

  private final NodeLowering node;

  ValueClauses(NodeLowering node) {
    this.node = node;
  }

  void addForbidden() {
    List<Guarded<Keyword>> chain = new ArrayList<>();
    for (Layer layer : node.layers) {
      if (layer.isFalse()) {
        boolean hidden =
            node.form && (node.place.role() == Place.Role.FIELD || !layer.guard().isAlways());
        chain.add(layer.link(new Keyword.Forbidden(hidden), layer.json()));
        if (layer.guard().isAlways()) {
          break;
        }
      }
    }
    node.add(chain, null, List.of());
  }

  void addType() {
    List<Guarded<Keyword>> chain = node.chain("type", (layer, written) -> type(written));
    node.add(
        "type", node.whereInputIs("file", node.annotations, chain, type -> new Keyword.Anything()));
  }

  private @Nullable Keyword type(Located written) {
    Map<String, JsonType> byName = new HashMap<>();
    Stream.of(JsonType.values()).forEach(type -> byName.put(type.keyword(), type));
    Set<JsonType> types = new LinkedHashSet<>();
    for (Located name : written.value().isArray() ? written.items() : List.of(written)) {
      JsonType type = byName.get(name.value().asText());
      if (type == null) {
        node.lowering.problems.add(
            Problem.error(
                    "invalid-keyword",
                    name.location(),
                    JsonValues.display(name.value()) + " is no JSON Schema type.")
                .withHint(NearMiss.hint(name.value().asText(), byName.keySet())));
        return null;
      }
      types.add(type);
    }
    return new Keyword.Type(List.copyOf(types));
  }

  void addConst() {
    List<Guarded<Keyword>> chain = new ArrayList<>();
    for (Layer layer : node.layers) {
      Located standIn = layer.json().get("value");
      if (node.form && standIn != null) {
        chain.add(layer.link(new Keyword.Const(standIn.value(), false), standIn));
      }
    }
    chain.addAll(
        node.chain("const", (layer, written) -> new Keyword.Const(written.value(), false)));
    node.add(
        Constraint.CONST,
        node.whereInputIs(
            "checkbox",
            node.annotations,
            chain,
            plain -> new Keyword.Const(((Keyword.Const) plain).value(), true)),
        "const");
  }

  void addStringKeywords() {
    if (node.isVersion0()) {
      addBound(node, Constraint.MIN_TRIMMED_LENGTH);
      addBound(node, Constraint.MAX_TRIMMED_LENGTH);
    } else {
      addBound(node, node.form ? Constraint.MIN_GRAPHEMES : Constraint.MIN_LENGTH);
      addBound(node, node.form ? Constraint.MAX_GRAPHEMES : Constraint.MAX_LENGTH);
    }
    node.add(
        Constraint.PATTERN, node.chain("pattern", (layer, written) -> pattern(written)), "pattern");
    if (node.lowering.options.assertFormats() || node.layers.get(0).schema().assertsFormats()) {
      node.add(
          Constraint.FORMAT, node.chain("format", (layer, written) -> format(written)), "format");
    }
  }

  private @Nullable Keyword pattern(Located written) {
    EcmaPattern pattern = node.lowering.pattern(written.value().asText(), written);
    return pattern == null ? null : new Keyword.Pattern(pattern);
  }

  private Keyword format(Located written) {
    if (node.lowering.options.formats().contains(written.value().asText())) {
      return new Keyword.Bound(Constraint.OWN_FORMAT, written.value());
    }
    Format format = Format.named(written.value().asText());
    if (format == null) {
      return new Keyword.Anything();
    }
    if (format == Format.EMAIL && node.isVersion0()) {
      return new Keyword.Formatted(Format.DOTTED_EMAIL);
    }
    return new Keyword.Formatted(node.form ? format.inForms() : format);
  }

  void addNumberKeywords() {
    addBound(node, Constraint.MULTIPLE_OF);
    addRange(Constraint.MAXIMUM, Constraint.EXCLUSIVE_MAXIMUM);
    addRange(Constraint.MINIMUM, Constraint.EXCLUSIVE_MINIMUM);
  }

  /** In draft 4 the exclusive keyword is a flag on the inclusive one. */
  private void addRange(Constraint inclusive, Constraint exclusive) {
    node.add(
        inclusive,
        node.chain(
            inclusive.keyword(),
            (layer, written) -> {
              Located flag = layer.get(exclusive.keyword());
              return new Keyword.Bound(
                  flag != null && flag.value().booleanValue() ? exclusive : inclusive,
                  written.value());
            }),
        inclusive.keyword());
    addBound(node, exclusive);
  }

  static void addBound(NodeLowering node, Constraint constraint) {
    node.add(
        constraint,
        node.chain(
            constraint.keyword(),
            (layer, written) ->
                written.value().isNumber() ? new Keyword.Bound(constraint, written.value()) : null),
        constraint.keyword());
  }

  /** The size comes last, so that a form shows its message when the extension is wrong too. */
  void addFileKeywords() {
    List<Guarded<Keyword>> structure = new ArrayList<>();
    Keyword wellFormed = new Keyword.Bound(Constraint.FILE_STRUCTURE, NullNode.getInstance());
    structure.addAll(
        presentation(
            "inputType",
            input -> input.asText().equals("file") ? wellFormed : new Keyword.Anything()));
    structure.addAll(presentation("accept", limit -> limit.isTextual() ? wellFormed : null));
    structure.addAll(presentation("maxFileSize", limit -> limit.isNumber() ? wellFormed : null));
    node.add("fileStructure", structure);
    addPresentationBound(Constraint.ACCEPT);
    addPresentationBound(Constraint.MAX_FILE_SIZE);
  }

  void addDateKeywords() {
    addPresentationBound(Constraint.MIN_DATE);
    addPresentationBound(Constraint.MAX_DATE);
  }

  private void addPresentationBound(Constraint constraint) {
    node.add(
        constraint,
        presentation(
            constraint.keyword(),
            written -> {
              JsonNode limit = constraint.usable(written);
              return limit == null ? new Keyword.Anything() : new Keyword.Bound(constraint, limit);
            }),
        PRESENTATION,
        constraint.keyword());
  }

  private List<Guarded<Keyword>> presentation(
      String attribute, Function<JsonNode, @Nullable Keyword> read) {
    List<Guarded<Keyword>> chain = new ArrayList<>();
    for (Layer layer : node.layers) {
      Located written = layer.members(PRESENTATION).get(attribute);
      Keyword keyword = written == null ? null : read.apply(written.value());
      if (written != null && keyword != null) {
        chain.add(layer.link(keyword, written));
      }
    }
    return chain;
  }
}
