package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.runtime.internal.model.Discriminator;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that a builder starts with: those of required properties that allow only one.
 * Forms have none, since there such a property is often an acknowledgement that a person must give.
 */
final class FixedValues {
  /** The files of forms, and the files that forms refer to. */
  private final Set<String> inForms;

  /**
   * The tags that discriminators give each of their cases, by the case's place and the property.
   */
  private final Map<List<Object>, Set<JsonNode>> tags = new HashMap<>();

  FixedValues(List<SchemaUnit> units) {
    List<SchemaNode> forms =
        units.stream()
            .filter(unit -> unit.model().form())
            .map(unit -> unit.model().root())
            .toList();
    this.inForms =
        Graphs.closure(forms, Nodes::childrenAndRefined).stream()
            .map(node -> node.origin().document())
            .collect(Collectors.toSet());
    List<SchemaNode> tagged =
        units.stream()
            .filter(unit -> unit.schemaOptions().openApiKeywords())
            .map(unit -> unit.model().root())
            .toList();
    Graphs.closure(tagged, SchemaNode::children).stream()
        .flatMap(node -> node.keywords(Keyword.Union.class).stream())
        .flatMap(link -> Stream.ofNullable(link.value().discriminator()))
        .forEach(this::addTags);
  }

  private void addTags(Discriminator discriminator) {
    for (int i = 0; i < discriminator.shapes().size(); i++) {
      for (SchemaNode node :
          Graphs.closure(
              List.of(discriminator.shapes().get(i)),
              each -> Nodes.aliasTarget(each).stream().toList())) {
        tags.computeIfAbsent(
                List.of(node.location(), discriminator.property()), unused -> new HashSet<>())
            .addAll(discriminator.tags().get(i));
      }
    }
  }

  /** The only tag that leads to the owner as a case, as JSON text, or null. */
  @Nullable String tagOf(Subject owner, String name, Outline property) {
    Set<JsonNode> own = tags.getOrDefault(List.of(owner.anchor().location(), name), Set.of());
    return own.size() == 1
            && owner.unit().schemaOptions().openApiKeywords()
            && own.stream().allMatch(property::admits)
        ? JsonWriter.write(own.iterator().next())
        : null;
  }

  /** The only value that a required property of the owner can have, as JSON text, or null. */
  @Nullable String of(Subject owner, Outline property) {
    if (!property.values().closed()
        || inForms.contains(owner.path().document())
        || (owner.unit().part() != null && owner.unit().model().form())) {
      return null;
    }
    List<Option> possible = property.values().within(property.kinds());
    return possible.size() == 1 ? JsonWriter.write(possible.get(0).value()) : null;
  }
}
