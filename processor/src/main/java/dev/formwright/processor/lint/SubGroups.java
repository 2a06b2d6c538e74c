package dev.formwright.processor.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Warns of a benefit subgroup that lists a tier which its group does not have. */
final class SubGroups {
  private SubGroups() {}

  static void check(SchemaNode group, Problems problems) {
    for (String spelling : List.of("subGroups", "sub_groups")) {
      for (Guarded<JsonNode> written :
          group.annotations().chain("x-jsf-presentation", "meta", spelling)) {
        Set<String> tiers = new TreeSet<>();
        Graphs.closure(List.of(group), SubGroups::holdersOfTiers)
            .forEach(node -> addTiers(node, tiers));
        written.value().forEach(subGroup -> check(subGroup, tiers, written.location(), problems));
      }
    }
  }

  private static void check(
      JsonNode subGroup, Set<String> tiers, Location location, Problems problems) {
    for (JsonNode value :
        subGroup.path(subGroup.has("optionValues") ? "optionValues" : "option_values")) {
      if (!tiers.contains(value.asText())) {
        String message =
            "The subgroup \"%s\" lists %s, which is no tier of this group."
                .formatted(subGroup.path("id").asText(), JsonValues.display(value));
        problems.add(
            Problem.warning("unknown-tier", location, message)
                .withHint(NearMiss.hint(value.asText(), tiers)));
      }
    }
  }

  /**
   * Tiers may stand behind a reference, in a list's items, or in a {@code value} beside a filter.
   */
  private static List<SchemaNode> holdersOfTiers(SchemaNode node) {
    List<SchemaNode> holders = new ArrayList<>();
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      if (link.value() instanceof Keyword.Members members) {
        members.properties().stream()
            .filter(each -> each.name().equals("value"))
            .forEach(each -> holders.add(each.schema()));
      } else if (!(link.value() instanceof Keyword.Not)) {
        holders.addAll(link.value().children());
      }
    }
    return holders;
  }

  private static void addTiers(SchemaNode node, Set<String> tiers) {
    node.keywords(Keyword.Const.class).forEach(link -> tiers.add(link.value().value().asText()));
    node.keywords(Keyword.Options.class).stream()
        .flatMap(link -> link.value().lists().stream())
        .flatMap(list -> list.value().stream())
        .map(Option::value)
        .forEach(value -> tiers.add(value.asText()));
  }
}
