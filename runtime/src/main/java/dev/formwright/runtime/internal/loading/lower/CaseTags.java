package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Discriminator;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the tags of a discriminator's cases, and makes each case test its own.
 *
 * @param base what the cases have in common, if they are the children of a parent
 */
record CaseTags(
    String property, Location location, Map<String, Location> mapping, @Nullable SchemaNode base) {

  /** The clauses that take the place of a union's. */
  List<Clause> clausesFor(Keyword.Union plain, Clause clause) {
    List<SchemaNode> shapes = new ArrayList<>(plain.cases());
    List<List<JsonNode>> tags = new ArrayList<>();
    List<Optional<Set<JsonNode>>> own = shapes.stream().map(this::valuesOfTag).toList();
    boolean inherited = own.size() > 1 && Set.copyOf(own).size() == 1;
    for (int i = 0; i < shapes.size(); i++) {
      tags.add(
          tagsOf(
              shapes.get(i),
              own.get(i),
              inherited || (base != null && own.get(i).equals(valuesOfTag(base)))));
    }
    if (base != null) {
      addParent(base, shapes, tags);
    }
    List<JsonNode> all = tags.stream().flatMap(List::stream).toList();
    List<SchemaNode> cases = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      cases.add(tagged(shapes.get(i), tags.get(i), all));
    }
    boolean apart = Set.copyOf(all).size() == all.size();
    Keyword union =
        new Keyword.Union(
            List.copyOf(cases),
            plain.exactlyOne() && apart,
            plain.form(),
            new Discriminator(property, List.copyOf(shapes), List.copyOf(tags)));
    Clause chosen =
        new Clause(List.of(clause.chain().get(0).withValue(union)), null, clause.message());
    return apart || !plain.exactlyOne()
        ? List.of(chosen)
        : List.of(chosen, oneCaseWithoutTag(plain));
  }

  /** The parent is a case itself where a tag can name it, or may be left out. */
  private void addParent(SchemaNode parent, List<SchemaNode> shapes, List<List<JsonNode>> tags) {
    Optional<Set<JsonNode>> allowed = valuesOfTag(parent);
    List<JsonNode> own = new ArrayList<>(mapped(Set.of(parent.location()), Set.of()));
    JsonNode name = TextNode.valueOf(nameOf(parent.location()));
    if (mapping.isEmpty() && allowed.map(values -> values.contains(name)).orElse(true)) {
      own.add(name);
    }
    boolean required =
        Nodes.withIncluded(parent).stream()
            .flatMap(part -> part.keywords(Keyword.Required.class).stream())
            .anyMatch(link -> link.guard().isAlways() && link.value().name().equals(property));
    if (!own.isEmpty() || !required) {
      shapes.add(0, parent);
      tags.add(0, List.copyOf(own));
    }
  }

  private List<JsonNode> tagsOf(SchemaNode shape, Optional<Set<JsonNode>> own, boolean inherited) {
    List<SchemaNode> named = namedBy(shape);
    Set<Location> places =
        Graphs.closure(named, CaseTags::standsFor).stream()
            .map(SchemaNode::location)
            .collect(Collectors.toSet());
    List<JsonNode> mapped = mapped(places, own.orElse(Set.of()));
    if (!mapped.isEmpty()) {
      return mapped;
    }
    List<String> names = named.stream().map(each -> nameOf(each.location())).toList();
    List<JsonNode> tags =
        own.<List<JsonNode>>map(List::copyOf)
            .orElseGet(() -> names.stream().<JsonNode>map(TextNode::valueOf).toList());
    // A list that all cases have from their parent tells none apart, unless it holds their names.
    List<JsonNode> byName =
        tags.stream()
            .filter(tag -> names.stream().anyMatch(tag.asText()::equalsIgnoreCase))
            .toList();
    return (inherited && !byName.isEmpty() ? byName : tags)
        .stream().filter(tag -> !mapping.containsKey(tag.asText())).toList();
  }

  /** A mapping's keys are always text, also where the property is a number. */
  private List<JsonNode> mapped(Set<Location> places, Set<JsonNode> own) {
    return mapping.entrySet().stream()
        .filter(entry -> places.contains(entry.getValue()))
        .map(
            entry ->
                own.stream()
                    .filter(value -> value.asText().equals(entry.getKey()))
                    .findFirst()
                    .orElse(TextNode.valueOf(entry.getKey())))
        .toList();
  }

  /** The components that a case is, or refers to. */
  private List<SchemaNode> namedBy(SchemaNode shape) {
    if (base != null) {
      return List.of(shape);
    }
    List<SchemaNode> inline =
        Graphs.closure(
            List.of(shape),
            node ->
                node.keywords(Keyword.Also.class).stream()
                    .map(link -> link.value().schema())
                    .toList());
    return inline.stream()
        .flatMap(node -> node.keywords(Keyword.Ref.class).stream())
        .map(link -> link.value().target())
        .toList();
  }

  /** The target of an alias, or the cases of a union. */
  private static List<SchemaNode> standsFor(SchemaNode node) {
    List<SchemaNode> found = new ArrayList<>();
    Nodes.aliasTarget(node).ifPresent(found::add);
    node.keywords(Keyword.Union.class).forEach(link -> found.addAll(link.value().shapes()));
    return found;
  }

  private static String nameOf(Location component) {
    List<String> steps = Pointers.split(component.pointer());
    return steps.isEmpty()
        ? component.file().replaceAll("^.*/|\\.[^./]*$", "")
        : steps.get(steps.size() - 1);
  }

  /** The values that a schema allows for the tag, if it lists them. */
  private Optional<Set<JsonNode>> valuesOfTag(SchemaNode shape) {
    return listed(
        shape,
        part ->
            Nodes.properties(part).stream()
                .filter(each -> each.name().equals(property))
                .flatMap(each -> listed(each.schema(), CaseTags::ownLists).stream()));
  }

  private static Stream<Set<JsonNode>> ownLists(SchemaNode node) {
    Stream<List<JsonNode>> constants =
        node.keywords(Keyword.Const.class).stream()
            .filter(link -> link.guard().isAlways())
            .map(link -> List.of(link.value().value()));
    Stream<List<JsonNode>> options =
        node.keywords(Keyword.Options.class).stream()
            .flatMap(link -> link.value().lists().stream())
            .filter(list -> list.guard().isAlways())
            .map(list -> list.value().stream().map(Option::value).toList());
    return Stream.concat(constants, options).map(LinkedHashSet::new);
  }

  /**
   * What all lists in a schema have in common. A union counts as a list where each of its cases has
   * one.
   */
  private static Optional<Set<JsonNode>> listed(
      SchemaNode node, Function<SchemaNode, Stream<Set<JsonNode>>> listsOf) {
    List<Set<JsonNode>> lists = new ArrayList<>();
    for (SchemaNode part : Nodes.withIncluded(node)) {
      listsOf.apply(part).forEach(lists::add);
      for (Guarded<Keyword.Union> union : part.keywords(Keyword.Union.class)) {
        List<Optional<Set<JsonNode>>> cases =
            union.value().shapes().stream().map(each -> listed(each, listsOf)).toList();
        if (cases.stream().allMatch(Optional::isPresent)) {
          lists.add(
              cases.stream()
                  .flatMap(each -> each.orElseThrow().stream())
                  .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
      }
    }
    return lists.stream()
        .reduce(
            (common, next) -> {
              common.retainAll(next);
              return common;
            });
  }

  /** A case that has no tag, such as one that is written in place, takes those of no other. */
  private SchemaNode tagged(SchemaNode shape, List<JsonNode> tags, List<JsonNode> all) {
    Keyword test =
        !tags.isEmpty()
            ? among(tags)
            : base != null
                ? new Keyword.Forbidden(false)
                : new Keyword.Not(asking("other tag", among(all)));
    List<Keyword> keywords = new ArrayList<>();
    keywords.add(
        new Keyword.Members(
            List.of(new Keyword.Property(property, List.of(Guard.ALWAYS), asking("tag", test))),
            List.of(),
            List.of(),
            false));
    keywords.add(new Keyword.Also(shape));
    if (base != null && !Nodes.withIncluded(shape).contains(base)) {
      keywords.add(new Keyword.Also(base));
    }
    return asking("tagged", keywords.toArray(Keyword[]::new));
  }

  private Keyword among(List<JsonNode> tags) {
    List<Option> options =
        tags.stream().distinct().map(tag -> new Option(tag, Annotations.NONE, location)).toList();
    return new Keyword.Options(Fault.ENUM, List.of(new Guarded<>(Guard.ALWAYS, options, location)));
  }

  /** Of cases with one tag any may hold, but without the tag {@code oneOf} keeps its meaning. */
  private Clause oneCaseWithoutTag(Keyword.Union plain) {
    SchemaNode hasTag =
        asking(
            "presence",
            new Keyword.Type(List.of(JsonType.OBJECT)),
            new Keyword.Required(property, Emptiness.ABSENT, Fault.REQUIRED));
    SchemaNode several =
        asking(
            "several cases",
            new Keyword.Not(hasTag),
            new Keyword.Union(plain.cases(), false, false),
            new Keyword.Not(asking("one case", plain)));
    return Clause.of(Guard.ALWAYS, new Keyword.Not(several), location);
  }

  private SchemaNode asking(String variant, Keyword... keywords) {
    return SchemaNode.asking(variant, location, keywords);
  }
}
