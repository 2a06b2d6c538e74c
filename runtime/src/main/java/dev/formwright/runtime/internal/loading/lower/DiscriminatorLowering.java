package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.link.Subschema;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers OpenAPI's {@code discriminator} into unions. A parent stands for the union of its
 * children, except where a child refers to it: that means what all children have in common.
 */
final class DiscriminatorLowering {
  private static final String KEYWORD = "discriminator";

  private final Lowering lowering;
  private final Lineage lineage;
  private final Map<Located, Branching> branchings = new HashMap<>();
  private final IdentityHashMap<Keyword, CaseTags> untagged = new IdentityHashMap<>();

  /**
   * What a discriminator says.
   *
   * @param list {@code oneOf} or {@code anyOf}; empty for a parent that lists no cases
   * @param children the cases of such a parent
   * @param inherited the places of the cases and of all that they include
   */
  private record Branching(
      String property,
      Location location,
      Map<String, Location> mapping,
      String list,
      List<Located> children,
      Set<Location> inherited) {}

  DiscriminatorLowering(Lowering lowering) {
    this.lowering = lowering;
    this.lineage = new Lineage(lowering.resolver.writtenTargets());
  }

  /** The node that a reference leads to. */
  SchemaNode target(Layer referrer, Subschema target, Place place) {
    Layer layer = withoutNullCase(new Layer(target, Guard.ALWAYS));
    Branching branching = branchingIn(layer);
    return branching != null && branching.inherited().contains(referrer.json().location())
        ? lowering.node(layer.without(KEYWORD, branching.list()), place)
        : lowering.target(target, place);
  }

  /** Notes the union of a schema's own list, to be given its tags once the cases are lowered. */
  void note(Layer layer, String list, Keyword union) {
    Branching branching = branchingIn(layer);
    if (branching != null && branching.list().equals(list)) {
      untagged.put(
          union,
          new CaseTags(branching.property(), branching.location(), branching.mapping(), null));
    }
  }

  /** The one clause of a parent that has children; null for any other schema. */
  @Nullable Clause choiceOfChild(Layer layer, Place place) {
    Branching branching = branchingIn(layer);
    if (branching == null || branching.children().isEmpty()) {
      return null;
    }
    List<SchemaNode> cases = new ArrayList<>();
    for (Located child : branching.children()) {
      cases.add(lowering.target(lowering.resolver.at(layer.schema(), child), place));
    }
    Keyword union = new Keyword.Union(List.copyOf(cases), false, false);
    SchemaNode base = lowering.node(layer.without(KEYWORD, branching.list()), place);
    untagged.put(
        union, new CaseTags(branching.property(), branching.location(), branching.mapping(), base));
    return Clause.of(Guard.ALWAYS, union, branching.location());
  }

  void complete(List<SchemaNode> nodes) {
    if (untagged.isEmpty()) {
      return;
    }
    for (SchemaNode node : nodes) {
      List<Clause> clauses = new ArrayList<>();
      for (Clause clause : node.clauses()) {
        Keyword keyword = clause.fixed();
        CaseTags tags = keyword == null ? null : untagged.get(keyword);
        clauses.addAll(
            tags != null && keyword instanceof Keyword.Union union
                ? tags.clausesFor(union, clause)
                : List.of(clause));
      }
      node.redefine(node.scope(), node.conditions(), clauses);
    }
  }

  /**
   * A nullable parent has been put into a union with {@code null}, which has the parent's place.
   */
  private Layer withoutNullCase(Layer layer) {
    List<Located> cases = layer.items("anyOf");
    return !cases.isEmpty() && cases.get(0).location().equals(layer.json().location())
        ? lowering.within(layer, cases.get(0))
        : layer;
  }

  private @Nullable Branching branchingIn(Layer layer) {
    Located written = layer.json().get(KEYWORD);
    if (written == null || !lowering.options.openApiKeywords() || layer.spent().contains(KEYWORD)) {
      return null;
    }
    // Swagger has the name alone.
    JsonNode property =
        written.value().isObject() ? written.value().path("propertyName") : written.value();
    if (!property.isTextual()) {
      lowering.problems.add(
          Problem.error(
              "invalid-keyword",
              written.location(),
              "\"discriminator\" must name a property in \"propertyName\"."));
      return null;
    }
    return branchings.computeIfAbsent(
        layer.json(), unused -> read(layer, written, property.textValue()));
  }

  private Branching read(Layer layer, Located written, String property) {
    Location own = layer.json().location();
    Map<String, Located> mapped = mappingOf(written);
    String list =
        Stream.of("oneOf", "anyOf").filter(each -> layer.get(each) != null).findFirst().orElse("");
    Set<Located> children = new LinkedHashSet<>();
    if (list.isEmpty()) {
      // A child may repeat its parent's whole mapping, in which its siblings are no cases of its
      // own.
      boolean isChild =
          lineage.ancestryOf(layer.json()).stream().skip(1).anyMatch(each -> each.has(KEYWORD));
      mapped.values().stream()
          .filter(each -> !each.location().equals(own) && (!isChild || lineage.includes(each, own)))
          .forEach(children::add);
      children.addAll(lineage.childrenOf(own));
    }
    Set<Location> inherited = new HashSet<>();
    for (Located each : list.isEmpty() ? children : layer.items(list)) {
      lineage.ancestryOf(each).forEach(part -> inherited.add(part.location()));
    }
    Map<String, Location> mapping = new LinkedHashMap<>();
    mapped.forEach((tag, target) -> mapping.put(tag, target.location()));
    return new Branching(
        property, written.location(), mapping, list, List.copyOf(children), inherited);
  }

  private Map<String, Located> mappingOf(Located discriminator) {
    Map<String, Located> mapped = new LinkedHashMap<>();
    Located mapping = discriminator.get("mapping");
    for (Map.Entry<String, Located> entry :
        mapping == null ? Set.<Map.Entry<String, Located>>of() : mapping.members().entrySet()) {
      Located target = lineage.mapped(entry.getValue());
      if (target != null) {
        mapped.put(entry.getKey(), target);
      } else {
        lowering.problems.add(
            Problem.warning(
                "unresolved-mapping",
                entry.getValue().location(),
                "The mapping of \""
                    + entry.getKey()
                    + "\" leads to no schema, so it is left out."));
      }
    }
    return mapped;
  }
}
