package dev.formwright.processor.types;

import dev.formwright.processor.naming.JavaNames;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.model.SchemaNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a type belongs: in which document's root type, and through which properties and
 * definitions.
 */
record TypePath(String document, List<Step> steps) {
  private static final Set<String> DEFINITIONS = Set.of("$defs", "definitions");
  private static final Set<String> IN_PLACE = Set.of("then", "else", "if", "not", "x-jsf-logic");
  private static final Set<String> IN_PLACE_LISTS =
      Set.of("allOf", "anyOf", "oneOf", "dependentSchemas", "dependencies");

  /**
   * One level of nesting.
   *
   * @param id its part of the key
   * @param name the name that it would like
   * @param rank the lowest wins a contested name
   */
  record Step(String id, String name, int rank) {
    static Step definition(String name) {
      // Bundlers name a definition by its URL, whose start and end say nothing.
      String type =
          JavaNames.type(
              name.replaceFirst(
                  "^\\w+://(?:.*/v?\\d[\\d.]*/|[^/]*/)(.+?)(\\.schema)?(\\.json)?$", "$1"));
      return new Step(Pointers.append("/$defs", name), type, type.equals(name) ? 0 : 1);
    }

    static Step property(String name, String label) {
      return new Step(
          Pointers.append("/properties", name), JavaNames.type(label), 2 + MemberNames.rank(name));
    }

    static Step part(String name) {
      return new Step("/cases/" + name, name, 6);
    }
  }

  static TypePath root(String document) {
    return new TypePath(document, List.of());
  }

  /** The path that a node's position alone gives it. */
  static TypePath of(SchemaNode node) {
    return root(node.origin().document()).along(node.location().pointer());
  }

  /**
   * Whether a node is written right inside another: not in a definition, nor a level further in.
   */
  static boolean isWrittenIn(SchemaNode node, SchemaNode outer) {
    String prefix = outer.location().pointer();
    String pointer = node.location().pointer();
    if (!node.origin().document().equals(outer.origin().document())
        || !pointer.startsWith(prefix + "/")) {
      return false;
    }
    String rest = pointer.substring(prefix.length());
    List<Step> steps = root("").along(rest).steps;
    return rest.lastIndexOf('/') == 0
        || steps.isEmpty()
        || (steps.size() == 1 && !steps.get(0).id.startsWith("/$defs/"));
  }

  String key() {
    return document + "#" + steps.stream().map(Step::id).collect(Collectors.joining());
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }

  TypePath parent() {
    return new TypePath(document, steps.subList(0, steps.size() - 1));
  }

  TypePath child(Step step) {
    return new TypePath(document, Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** The path for what a list or map here holds. Those have no type to nest it in. */
  TypePath beside(String id, String suffix) {
    if (steps.isEmpty()) {
      return child(new Step(id, suffix.isEmpty() ? "Variant" : suffix, 7));
    }
    return parent()
        .child(new Step(last().id + id, JavaNames.suffixed(last().name, suffix), last().rank + 8));
  }

  TypePath item() {
    return beside("/items", "Item");
  }

  TypePath value() {
    return beside("/values", "Value");
  }

  TypePath tupleItem(int index) {
    return child(new Step("/prefixItems/" + index, "Item" + (index + 1), 6));
  }

  private TypePath along(String pointer) {
    TypePath path = this;
    List<String> tokens = Pointers.split(pointer);
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String next = i + 1 < tokens.size() ? tokens.get(i + 1) : null;
      if (next != null && DEFINITIONS.contains(token)) {
        path = path.child(Step.definition(tokens.get(++i)));
      } else if (next != null
          && (token.equals("properties") || (i == 0 && token.equals("fields")))) {
        path = path.child(Step.property(next, tokens.get(++i)));
      } else if (next != null && token.matches("items|prefixItems") && next.matches("\\d{1,6}")) {
        path = path.tupleItem(Integer.parseInt(tokens.get(++i)));
      } else if (token.matches("items|additionalItems|unevaluatedItems")) {
        path = path.item();
      } else if (token.matches("(additional|unevaluated|pattern)Properties")) {
        path = path.value();
        i += token.startsWith("pattern") ? 1 : 0;
      } else if (IN_PLACE_LISTS.contains(token)) {
        i++;
      } else if (!IN_PLACE.contains(token) && !token.matches("components|schemas")) {
        path = path.child(Step.definition(token));
      }
    }
    return path;
  }
}
