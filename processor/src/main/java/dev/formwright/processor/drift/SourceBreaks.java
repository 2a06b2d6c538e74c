package dev.formwright.processor.drift;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.drift.schemas.FieldLocations;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the generated types, members and constants that have gone or changed. */
record SourceBreaks(Api before, Snapshot today) {
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    before.types().forEach((name, type) -> findings.addAll(ofType(name, type)));
    return findings;
  }

  private List<Finding> ofType(String name, Api.Type was) {
    Map<String, Api.Type> after = today.lock().api().types();
    Api.Type now = after.get(name);
    if (now == null) {
      String outer = Api.outerName(name);
      boolean goesWithOuter = before.types().containsKey(outer) && !after.containsKey(outer);
      String message = "The " + was.kind() + " " + name + " is gone." + heir(was);
      return goesWithOuter
          ? List.of()
          : List.of(finding(was, was.field(), "removed:" + name, message));
    }
    if (!now.kind().equals(was.kind())) {
      String message = "%s changes from %s to %s.".formatted(name, was.kind(), now.kind());
      return List.of(finding(was, was.field(), changed(name, now.kind()), message));
    }
    List<Finding> findings = new ArrayList<>();
    was.members()
        .forEach(
            (member, old) ->
                ofMember(name, was, member, old, now.members().get(member))
                    .ifPresent(findings::add));
    return findings;
  }

  private Optional<Finding> ofMember(
      String typeName, Api.Type owner, String member, Api.Member was, Api.@Nullable Member now) {
    String name = typeName + "." + member;
    String field = owner.field() + was.pointer();
    if (now == null) {
      Optional<Map.Entry<String, Api.Type>> lacking = memberWithout(typeName, was);
      if (lacking.isPresent()) {
        String message =
            "%s is gone, because %s has no such property.".formatted(name, lacking.get().getKey());
        return Optional.of(finding(lacking.get().getValue(), field, "removed:" + name, message));
      }
      Finding gone =
          finding(
              owner,
              field,
              "removed:" + name,
              (was.isConstant() ? "The constant " : "") + name + " is gone.");
      return Optional.of(was.isConstant() ? gone.inSeries(typeName, member) : gone);
    }
    if (!now.type().equals(was.type())) {
      String message = "%s changes from %s to %s.".formatted(name, was.type(), now.type());
      return Optional.of(finding(owner, field, changed(name, now.type()), message));
    }
    if (was.rule().isEmpty() && !now.key().equals(was.key())) {
      String message =
          "%s now stands for %s, not %s.".formatted(name, now.subject(), was.subject());
      return Optional.of(finding(owner, field, changed(name, now.key()), message));
    }
    return Optional.empty();
  }

  /** The member of a family that keeps it from sharing a property. */
  private Optional<Map.Entry<String, Api.Type>> memberWithout(String family, Api.Member accessor) {
    Map<String, Api.Type> types = today.lock().api().types();
    Api.Type owner = types.get(family);
    if (owner == null || !owner.isFamily() || accessor.pointer().isEmpty()) {
      return Optional.empty();
    }
    return owner.cases().stream()
        .map(name -> Map.entry(name, Objects.requireNonNull(types.get(name))))
        .filter(
            each ->
                each.getValue().members().values().stream()
                    .noneMatch(own -> own.key().equals(accessor.key())))
        .findFirst();
  }

  /** The digest keeps an accepted change from covering the next one. */
  private static String changed(String name, String outcome) {
    return "changed:" + name + ":" + Digests.brief(outcome);
  }

  private String heir(Api.Type gone) {
    return today.lock().api().types().entrySet().stream()
        .filter(
            each ->
                each.getValue().isFamily() == gone.isFamily()
                    && each.getValue().schema().equals(gone.schema())
                    && each.getValue().field().equals(gone.field()))
        .map(each -> " " + each.getKey() + " takes its place.")
        .findFirst()
        .orElse("");
  }

  private Finding finding(Api.Type type, String field, String change, String message) {
    Location location =
        today.loaded().units().stream()
            .filter(unit -> unit.id().equals(type.schema()))
            .map(unit -> FieldLocations.of(unit.model().root(), field))
            .findFirst()
            .orElse(Location.startOf(type.schema().split("#", 2)[0]));
    return Finding.sourceBreak(
        type.schema(), field, change, message + " Code that uses it has to change.", location);
  }
}
