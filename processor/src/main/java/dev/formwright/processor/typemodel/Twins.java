package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the inline schemas of one file that are identical and have a title. With {@code
 * descriptiveNames} they share a type, which is named by the title and placed like a definition.
 */
final class Twins {
  private static final Pattern INLINE =
      Pattern.compile("/(properties/[^/]*|items|additionalProperties)$");
  private static final Pattern BRANCH =
      Pattern.compile("(?<!/properties)/(allOf/\\d+|if|then|else)(?=/)");

  private final Map<String, TypePath> paths = new HashMap<>();

  /** For each twin and each schema in it, an identity that its counterparts share. */
  private final Map<String, String> identities = new HashMap<>();

  Twins(Collection<SchemaUnit> units) {
    units.stream().filter(unit -> unit.typeOptions().descriptiveNames()).forEach(this::search);
  }

  /** Where the type of a twin goes. Null for any other schema. */
  @Nullable TypePath pathOf(SchemaNode node) {
    return paths.get(Subjects.identity(node));
  }

  /** The same for a schema and for its counterparts in other twins. */
  String identity(SchemaNode node) {
    return identities.getOrDefault(Subjects.identity(node), Subjects.identity(node));
  }

  private void search(SchemaUnit unit) {
    Map<List<Object>, List<SchemaNode>> byContent = new LinkedHashMap<>();
    Graphs.closure(List.of(unit.model().root()), Nodes::childrenAndRefined).stream()
        .filter(node -> node.origin().document().equals(unit.file()) && !title(node).isBlank())
        .filter(
            node -> INLINE.matcher(pointer(node)).find() && !isConfigured(node, unit.typeOptions()))
        .sorted(Comparator.comparing(Twins::pointer))
        .forEach(
            node ->
                byContent.computeIfAbsent(content(node), unused -> new ArrayList<>()).add(node));
    Set<String> keys = new HashSet<>();
    // Outer ones first: what is only repeated as part of a twin stays inside that twin's type.
    byContent.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getKey().size()))
        .map(Map.Entry::getValue)
        .forEachOrdered(
            group -> {
              if (places(group) > 1) {
                unite(group, keys);
              }
            });
  }

  /** A property that several branches of one object declare is one place. */
  private long places(List<SchemaNode> group) {
    return group.stream()
        .map(node -> BRANCH.matcher(identity(node)).replaceAll(""))
        .distinct()
        .count();
  }

  private void unite(List<SchemaNode> group, Set<String> keys) {
    SchemaNode first = group.get(0);
    String title = title(first);
    String label = keys.add(title) ? title : JavaNames.marked(title, pointer(first));
    TypePath path =
        TypePath.root(first.origin().document()).child(TypePath.Step.shared(label, title));
    for (SchemaNode twin : group) {
      paths.put(Subjects.identity(twin), path);
      for (SchemaNode part : parts(twin)) {
        identities.put(
            Subjects.identity(part), path.key() + pointer(part).substring(pointer(twin).length()));
      }
    }
  }

  /** A pointer in the configuration is about one place, which then needs a type of its own. */
  private static boolean isConfigured(SchemaNode node, TypeOptions options) {
    return Stream.of(
                options.typeNames().keySet(),
                options.memberNames().keySet(),
                options.existingTypes().keySet(),
                options.openOptions())
            .flatMap(Set::stream)
            .anyMatch(pointer -> isWithin(pointer, pointer(node)))
        || options.openOptions().stream().anyMatch(pointer -> isWithin(pointer(node), pointer));
  }

  /** All that a schema says, with its places counted from the schema itself. */
  private static List<Object> content(SchemaNode schema) {
    List<Object> content = new ArrayList<>();
    for (SchemaNode part : parts(schema)) {
      for (Guarded<JsonNode> layer : part.annotations().layers()) {
        content.add(List.of(place(layer.location(), schema), layer.value()));
      }
      part.children().forEach(child -> content.add(place(child.location(), schema)));
      part.keywords(Keyword.Required.class)
          .forEach(
              link -> content.add(List.of(place(link.location(), schema), link.value().name())));
      for (Guarded<Keyword.Options> link : part.keywords(Keyword.Options.class)) {
        for (Option option :
            link.value().lists().stream().flatMap(list -> list.value().stream()).toList()) {
          content.add(option.value());
          option.annotations().layers().forEach(layer -> content.add(layer.value()));
        }
      }
      // What a rule means depends on the fields around it.
      if (part.scope() != null
          || !part.annotations().computed().isEmpty()
          || !part.keywords(Keyword.Rules.class).isEmpty()) {
        content.add(part);
      }
    }
    return content;
  }

  /** The schema and those that are written in it. */
  private static List<SchemaNode> parts(SchemaNode schema) {
    return Graphs.closure(
        List.of(schema),
        node -> node.children().stream().filter(child -> isIn(child.location(), schema)).toList());
  }

  private static String place(Location location, SchemaNode schema) {
    return isIn(location, schema)
        ? location.pointer().substring(pointer(schema).length())
        : location.file() + "#" + location.pointer();
  }

  private static boolean isIn(Location location, SchemaNode schema) {
    return location.file().equals(schema.location().file())
        && isWithin(location.pointer(), pointer(schema));
  }

  private static boolean isWithin(String pointer, String outer) {
    return (pointer + "/").startsWith(outer + "/");
  }

  private static String pointer(SchemaNode node) {
    return node.location().pointer();
  }

  private static String title(SchemaNode node) {
    return DescriptiveNames.own(node, "title");
  }
}
