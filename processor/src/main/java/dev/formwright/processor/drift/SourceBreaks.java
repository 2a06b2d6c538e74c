package dev.formwright.processor.drift;

import dev.formwright.processor.demand.Phrases;
import dev.formwright.processor.finding.Direction;
import dev.formwright.processor.finding.Finding;
import dev.formwright.processor.finding.Impact;
import dev.formwright.processor.lock.Api;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.model.Graphs;
import dev.formwright.runtime.model.Keyword;
import dev.formwright.runtime.model.Nodes;
import dev.formwright.runtime.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the generated types, members and constants that have gone or changed. */
record SourceBreaks(Api before, Snapshot today) {
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Map<String, Api.Type> after = today.lock().api().types();
    before
        .types()
        .forEach(
            (name, type) -> {
              Api.Type now = after.get(name);
              String outer = name.substring(0, Math.max(0, name.lastIndexOf('.')));
              if (now != null && now.kind().equals(type.kind())) {
                type.members()
                    .forEach(
                        (member, was) ->
                            compare(
                                name + "." + member,
                                type,
                                was,
                                now.members().get(member),
                                findings));
              } else if (now != null) {
                String message =
                    "%s changes from %s to %s.".formatted(name, type.kind(), now.kind());
                findings.add(
                    finding(
                        type,
                        type.field(),
                        "changed:" + name + ":" + Phrases.digest(now.kind()),
                        message));
              } else if (after.containsKey(outer) || !before.types().containsKey(outer)) {
                findings.add(
                    finding(
                        type,
                        type.field(),
                        "removed:" + name,
                        "The " + type.kind() + " " + name + " is gone." + heir(type)));
              }
            });
    return findings;
  }

  private void compare(
      String name,
      Api.Type owner,
      Api.Member was,
      Api.@Nullable Member now,
      List<Finding> findings) {
    String field = owner.field() + (was.key().startsWith("@/") ? was.key().substring(1) : "");
    if (now == null) {
      String what = was.key().startsWith("=") ? "The constant " : "";
      findings.add(finding(owner, field, "removed:" + name, what + name + " is gone."));
    } else if (!now.type().equals(was.type())) {
      String message = "%s changes from %s to %s.".formatted(name, was.type(), now.type());
      findings.add(
          finding(owner, field, "changed:" + name + ":" + Phrases.digest(now.type()), message));
    } else if (was.rule().isEmpty() && !now.key().equals(was.key())) {
      String message =
          "%s now stands for %s, not %s."
              .formatted(
                  name, now.key().replaceFirst("^[@=]", ""), was.key().replaceFirst("^[@=]", ""));
      findings.add(
          finding(owner, field, "changed:" + name + ":" + Phrases.digest(now.key()), message));
    }
  }

  private String heir(Api.Type gone) {
    return today.lock().api().types().entrySet().stream()
        .filter(
            each ->
                each.getValue().schema().equals(gone.schema())
                    && each.getValue().field().equals(gone.field()))
        .map(each -> " " + each.getKey() + " takes its place.")
        .findFirst()
        .orElse("");
  }

  private Finding finding(Api.Type type, String field, String change, String message) {
    Location location =
        today.loaded().units().stream()
            .filter(unit -> unit.file().equals(type.schema()))
            .map(unit -> locate(unit.model().root(), field))
            .findFirst()
            .orElse(Location.startOf(type.schema()));
    return new Finding(
        type.schema(),
        field,
        Direction.SOURCE,
        change,
        Impact.BREAKING,
        message + " Code that uses it has to change.",
        location,
        null);
  }

  /** Where a field is declared or, if it is gone, the nearest value around it. */
  private static Location locate(SchemaNode root, String pointer) {
    SchemaNode node = root;
    for (String step : Pointers.split(pointer)) {
      Optional<SchemaNode> next =
          Graphs.closure(List.of(node), Nodes::inPlace).stream()
              .flatMap(each -> each.keywords(Keyword.class).stream())
              .flatMap(link -> inside(link.value(), step))
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      node = next.get();
    }
    return node.location();
  }

  private static Stream<SchemaNode> inside(Keyword keyword, String step) {
    if (keyword instanceof Keyword.Members members) {
      return members.properties().stream()
          .filter(each -> each.name().equals(step))
          .map(Keyword.Property::schema);
    }
    return keyword instanceof Keyword.Items items
        ? Stream.ofNullable(items.rest())
        : Stream.empty();
  }
}
