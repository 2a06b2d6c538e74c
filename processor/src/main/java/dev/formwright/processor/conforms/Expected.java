package dev.formwright.processor.conforms;

import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.Outlines;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.processor.typemodel.outline.Split;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a schema asks of one value.
 *
 * @param outline with its alternatives not yet merged
 * @param location the schema of the value or, where it has none, of what is around it
 */
record Expected(SchemaSet demand, Outline outline, Location location, Outlines outlines) {
  static Expected of(SchemaNode node) {
    Outlines outlines = new Outlines();
    return new Expected(SchemaSet.of(node), outlines.of(node), node.location(), outlines);
  }

  /** A member or item. Where only some branches describe it, their word counts. */
  Expected part(SchemaSet asked) {
    SchemaSet part = Objects.requireNonNullElse(outlines.ofBranchesAlone(asked), asked);
    Location at = part.nodes().isEmpty() ? location : part.nodes().get(0).location();
    return new Expected(part, outlines.of(part), at, outlines);
  }

  Expected branch(Split.Branch branch) {
    SchemaNode schema = branch.schemas().get(0);
    return new Expected(SchemaSet.of(schema), branch.outline(), schema.location(), outlines);
  }

  Outline flat() {
    return outline.flat();
  }

  /**
   * The kinds, null aside, that need a Java type. None if the schema says nothing, or allows
   * nothing.
   */
  Kinds kinds() {
    return flat().typed().withoutNull();
  }

  boolean isNullable() {
    return flat().typed().meets(Kinds.NULL);
  }

  boolean refusesNull() {
    return !flat().kinds().meets(Kinds.NULL);
  }

  /** The keywords of a kind that bear on the value, under any condition. */
  <K extends Keyword> List<Guarded<K>> keywords(Class<K> kind) {
    return Graphs.closure(demand.nodes(), Expected::applied).stream()
        .flatMap(node -> node.keywords(kind).stream())
        .toList();
  }

  private static List<SchemaNode> applied(SchemaNode node) {
    return Stream.of(Keyword.Ref.class, Keyword.Also.class)
        .flatMap(kind -> node.keywords(kind).stream())
        .flatMap(link -> link.value().children().stream())
        .toList();
  }

  static String describe(Kinds kinds) {
    List<String> names = new ArrayList<>();
    for (Kinds family : kinds.families()) {
      names.add(
          Map.of(
                  Kinds.STRING, "a string",
                  Kinds.INTEGER, "an integer",
                  Kinds.BOOLEAN, "a boolean",
                  Kinds.ARRAY, "an array",
                  Kinds.OBJECT, "an object")
              .getOrDefault(family, "a number"));
    }
    return String.join(" or ", names);
  }
}
