package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.plan.Plan;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compiles {@code properties}, {@code patternProperties} and {@code additionalProperties}. */
final class MemberSteps {
  private final @Nullable Supervisor supervisor;
  private final Keyword.Members members;
  private final Member[] properties;
  private final Member[] patterns;
  private final Map<String, Member> byName = new HashMap<>();
  private final Function<Frame, @Nullable Step> additional;

  private record Member(
      String name, @Nullable EcmaPattern pattern, Predicate<Frame> declared, Step schema) {}

  MemberSteps(Evaluator evaluator, Site site, Keyword.Members members) {
    this.supervisor = evaluator.supervisor();
    this.members = members;
    this.properties =
        members.properties().stream()
            .map(
                each ->
                    new Member(
                        each.name(),
                        null,
                        evaluator.anyHolds(each.declared()),
                        evaluator.program(each.schema())))
            .toArray(Member[]::new);
    this.patterns =
        members.patterns().stream()
            .map(
                each ->
                    new Member(
                        "",
                        each.pattern(),
                        evaluator.anyHolds(each.declared()),
                        evaluator.program(each.schema())))
            .toArray(Member[]::new);
    ContainerSteps containers = new ContainerSteps(evaluator, site);
    this.additional =
        evaluator.choice(
            members.additional(),
            link -> {
              Step step = containers.leftover(link.value(), Fault.ADDITIONAL_PROPERTIES);
              boolean skipsAbsent = members.form() && !Nodes.allowsNothing(link.value());
              return skipsAbsent
                  ? (value, context, frame) ->
                      context.isAbsent(value) || step.run(value, context, frame)
                  : step;
            });
    for (Member property : properties) {
      byName.put(property.name, property);
    }
  }

  Step compile() {
    if (supervisor != null) {
      return walkUnder(supervisor);
    }
    return Plan.usesLookups(members) ? this::lookUp : this::walk;
  }

  private Step walkUnder(Supervisor watching) {
    List<String> lookups =
        Plan.usesLookups(members)
            ? members.properties().stream().map(Keyword.Property::name).toList()
            : null;
    return (object, context, frame) -> {
      Iterator<String> names = lookups == null ? object.fieldNames() : lookups.iterator();
      while (names.hasNext()) {
        String name = names.next();
        Step step = (value, around, same) -> check(name, value, around, same);
        if (object.has(name) && !watching.member(step).run(object.get(name), context, frame)) {
          return false;
        }
      }
      return true;
    };
  }

  private boolean lookUp(JsonNode object, Context context, Frame frame) {
    for (Member property : properties) {
      JsonNode value = object.get(property.name);
      if (value != null
          && property.declared.test(frame)
          && !run(property, property.name, value, context, frame)) {
        return false;
      }
    }
    return true;
  }

  private boolean walk(JsonNode object, Context context, Frame frame) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (!check(member.getKey(), member.getValue(), context, frame)) {
        return false;
      }
    }
    return true;
  }

  private boolean check(String name, JsonNode value, Context context, Frame frame) {
    boolean declared = false;
    for (Member each : patterns) {
      if (each.declared.test(frame)
          && Objects.requireNonNull(each.pattern).find(name, context.limits())) {
        declared = true;
        if (!run(each, name, value, context, frame)) {
          return false;
        }
      }
    }
    Member property = byName.get(name);
    if (property != null && property.declared.test(frame)) {
      return run(property, name, value, context, frame);
    }
    Step rest = declared ? null : additional.apply(frame);
    return rest == null || rest.run(value, context.at(name), frame);
  }

  private boolean run(Member member, String name, JsonNode value, Context context, Frame frame) {
    return (members.form() && context.isAbsent(value))
        || member.schema.run(value, context.at(name), frame);
  }
}
