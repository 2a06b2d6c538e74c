package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.Prices;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The names that {@code descriptiveNames} takes from titles and from other generators' keywords.
 */
final class DescriptiveNames {
  private static final String JAVA_NAME = "javaName";
  private static final List<String> ENUM_NAMES = List.of("javaEnumNames", "x-enum-varnames");

  private DescriptiveNames() {}

  /** The {@code javaName} of the first of these schemas that has one, or an empty text. */
  static String javaName(List<SchemaNode> nodes) {
    return nodes.stream()
        .map(node -> own(node, JAVA_NAME))
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElse("");
  }

  /**
   * A text in the schema itself, and not in a target that a form has laid it over. Or an empty one.
   */
  static String own(SchemaNode node, String keyword) {
    return node.annotations().layers().stream()
        .filter(
            layer ->
                layer.location().file().equals(node.location().file())
                    && layer.location().pointer().equals(node.location().pointer()))
        .map(layer -> layer.value().path(keyword).textValue())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  /** The text to name a property by. */
  static String label(String property, String title, List<SchemaNode> nodes) {
    String suggested = javaName(nodes);
    if (!suggested.isEmpty()) {
      return suggested;
    }
    return !title.isBlank() && JavaNames.isOpaque(property) ? title : property;
  }

  /** The path, with the name that the schema suggests for its type. */
  static TypePath ofType(TypePath path, SchemaNode source) {
    if (path.steps().isEmpty()) {
      return path;
    }
    String suggested = own(source, JAVA_NAME);
    if (!suggested.isBlank()) {
      return path.named(
          JavaNames.isTypeName(suggested) ? suggested : JavaNames.type(suggested), -1);
    }
    List<String> tokens = Pointers.split(source.location().pointer());
    String title = own(source, "title");
    boolean opaqueDefinition =
        path.last().isDefinition()
            && !tokens.isEmpty()
            && JavaNames.isOpaque(tokens.get(tokens.size() - 1));
    return opaqueDefinition && !title.isBlank() ? path.named(JavaNames.type(title), 2) : path;
  }

  /** The name of each option's constant, in the options' order. They may still clash. */
  static List<String> ofOptions(Subject subject, List<Option> options, Problems problems) {
    Map<String, String> listed = listedNames(subject, problems);
    List<List<String>> choices = options.stream().map(option -> choices(option, listed)).toList();
    Map<String, Long> uses =
        choices.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    // An amount stays where nothing else tells two options apart.
    return choices.stream()
        .map(
            own ->
                own.stream()
                    .filter(name -> uses.getOrDefault(name, 0L) == 1)
                    .findFirst()
                    .orElse(own.get(0)))
        .toList();
  }

  private static List<String> choices(Option option, Map<String, String> listed) {
    JsonNode value = option.value();
    JsonNode own = option.annotations().base(JAVA_NAME);
    String suggested =
        own.isTextual() ? own.textValue() : listed.getOrDefault(JsonValues.canonical(value), "");
    if (!suggested.isBlank()) {
      // A constant called String would hide that class from the enum's own code.
      boolean usable =
          JavaNames.isLegal(suggested)
              && !Reserved.TYPES.contains(suggested)
              && !Reserved.CONSTANTS.contains(suggested)
              && !Reserved.PACKAGES.contains(suggested);
      return List.of(usable ? suggested : JavaNames.constant(suggested));
    }
    String text = MemberNames.text(option);
    String title = Remarks.title(option);
    boolean opaque = !value.isTextual() || JavaNames.isOpaque(text);
    String label = opaque && !title.isBlank() ? title : JavaNames.optionLabel(text, title);
    return Prices.shortestFirst(label).stream().map(JavaNames::constant).distinct().toList();
  }

  /** The names in the lists that stand beside an {@code enum}, by canonical value. */
  private static Map<String, String> listedNames(Subject subject, Problems problems) {
    Map<String, String> names = new HashMap<>();
    for (SchemaNode node : Graphs.closure(subject.nodes(), Nodes::inPlace)) {
      for (Guarded<JsonNode> layer : node.annotations().layers()) {
        ENUM_NAMES.forEach(keyword -> addListed(layer, keyword, names, problems));
      }
    }
    return names;
  }

  private static void addListed(
      Guarded<JsonNode> layer, String keyword, Map<String, String> names, Problems problems) {
    JsonNode list = layer.value().path(keyword);
    // A null has no constant, so lists often have no name for it.
    List<JsonNode> values = new ArrayList<>();
    layer.value().path("enum").forEach(values::add);
    if (values.size() > list.size()) {
      values.removeIf(JsonNode::isNull);
    }
    if (list.isArray() && list.size() == values.size()) {
      for (int i = 0; i < values.size(); i++) {
        names.putIfAbsent(
            JsonValues.canonical(values.get(i)),
            Objects.requireNonNullElse(list.get(i).textValue(), ""));
      }
    } else if (!list.isMissingNode()) {
      String message =
          "\""
              + keyword
              + "\" is ignored, because it does not list one name for each value of \"enum\".";
      problems.add(Problem.warning("ignored-names", layer.location(), message));
    }
  }
}
