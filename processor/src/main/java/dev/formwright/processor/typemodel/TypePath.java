package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.Pointers;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Where a type belongs: in which document's root type, and through which properties and
 * definitions.
 *
 * @param key the document, then {@code #} and the ids of the steps
 */
record TypePath(String document, List<Step> steps, String key) {
  private static final Set<String> DEFINITIONS = Set.of("$defs", "definitions");

  /** The token after one of these only tells its schemas apart, and is no step of its own. */
  private static final Set<String> GROUPS =
      Set.of("allOf", "anyOf", "oneOf", "dependentSchemas", "dependencies", "patternProperties");

  // Bundlers name a definition by its URL, whose start and end say nothing.
  private static final Pattern URL =
      Pattern.compile("^\\w+://(?:.*/v?\\d[\\d.]*/|[^/]*/)(.+?)(\\.schema)?(\\.json)?$");
  private static final Pattern INDEX = Pattern.compile("\\d{1,6}");

  /**
   * One level of nesting.
   *
   * @param id its part of the key
   * @param name the name that it would like
   * @param rank the lowest wins a contested name
   */
  record Step(String id, String name, int rank) {
    static Step definition(String name) {
      String type =
          JavaNames.type(name.contains("://") ? URL.matcher(name).replaceFirst("$1") : name);
      return new Step(Pointers.append("/$defs", name), type, type.equals(name) ? 0 : 1);
    }

    static Step property(String name, String label) {
      return new Step(
          Pointers.append("/properties", name),
          JavaNames.type(label),
          2 + NameCloseness.rank(name));
    }

    /** For the type that identical inline schemas share. */
    static Step shared(String label, String title) {
      return new Step(Pointers.append("/$shared", label), JavaNames.type(title), 6);
    }

    boolean isDefinition() {
      return id.startsWith("/$defs/");
    }

    static Step part(String name) {
      return new Step("/cases/" + name, name, 6);
    }
  }

  static TypePath root(String document) {
    return new TypePath(document, List.of(), document + "#");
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
        || (steps.size() == 1 && !steps.get(0).isDefinition());
  }

  /** Whether this is, or lies in, the type of identical inline schemas. */
  boolean isShared() {
    return !steps.isEmpty() && steps.get(0).id.startsWith("/$shared/");
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }

  TypePath parent() {
    return new TypePath(
        document,
        steps.subList(0, steps.size() - 1),
        key.substring(0, key.length() - last().id.length()));
  }

  TypePath child(Step step) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    return new TypePath(document, List.copyOf(longer), key + step.id);
  }

  /** The same place, with another wish for its name. */
  TypePath named(String name, int rank) {
    return parent().child(new Step(last().id, name, rank));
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

  TypePath along(String pointer) {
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
      } else if (next != null
          && (token.equals("items") || token.equals("prefixItems"))
          && INDEX.matcher(next).matches()) {
        path = path.tupleItem(Integer.parseInt(tokens.get(++i)));
      } else {
        path = path.through(token);
        i += GROUPS.contains(token) ? 1 : 0;
      }
    }
    return path;
  }

  /** A keyword that is not known to hold schemas stands for a folder of definitions. */
  private TypePath through(String keyword) {
    return switch (keyword) {
      case "items", "additionalItems", "unevaluatedItems" -> item();
      case "additionalProperties", "unevaluatedProperties", "patternProperties" -> value();
      case "allOf", "anyOf", "oneOf", "dependentSchemas", "dependencies" -> this;
      case "if", "then", "else", "not", "x-jsf-logic", "components", "schemas" -> this;
      default -> child(Step.definition(keyword));
    };
  }
}
