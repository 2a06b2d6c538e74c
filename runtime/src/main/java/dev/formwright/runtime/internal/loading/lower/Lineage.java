package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.loading.link.OpenApiFiles;
import dev.formwright.runtime.internal.loading.link.WrittenTargets;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, among the written schemas, those that extend a schema with a {@code discriminator}. */
final class Lineage {
  private final WrittenTargets targets;
  private final Map<Located, List<Located>> ancestries = new HashMap<>();

  Lineage(WrittenTargets targets) {
    this.targets = targets;
  }

  /** The schema that an entry of a {@code mapping} names, by a reference or a component's name. */
  @Nullable Located mapped(Located entry) {
    String file = entry.location().file();
    String text = entry.value().asText();
    Located content = targets.file(file);
    Located named = content == null ? null : OpenApiFiles.namedSchemas(content).get(text);
    return named != null || text.isEmpty() ? named : targets.find(file, text);
  }

  /** The named schemas of the parent's file that include it. */
  List<Located> childrenOf(Location parent) {
    Located file = targets.file(parent.file());
    return file == null
        ? List.of()
        : OpenApiFiles.namedSchemas(file).values().stream()
            .filter(each -> each.has("allOf") || each.has("properties"))
            .filter(each -> !each.location().equals(parent) && includes(each, parent))
            .toList();
  }

  boolean includes(Located schema, Location parent) {
    return ancestryOf(schema).stream().anyMatch(each -> each.location().equals(parent));
  }

  /** A schema and all that it includes with {@code allOf} and {@code $ref}. */
  List<Located> ancestryOf(Located schema) {
    return ancestries.computeIfAbsent(
        schema, start -> Graphs.closure(List.of(start), this::includedBy));
  }

  private List<Located> includedBy(Located schema) {
    Located allOf = schema.get("allOf");
    return Stream.concat(
            Stream.ofNullable(targets.of(schema)),
            allOf == null ? Stream.empty() : allOf.items().stream())
        .toList();
  }
}
