package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Compiles the keywords that look at an object's members or an array's items. */
record ContainerSteps(Evaluator evaluator, Site site) {

  Step required(Keyword.Required required) {
    String name = required.name();
    return (value, context, frame) ->
        !value.isObject()
            || !required.emptiness().isEmpty(value.path(name), context)
            || site.fail(required.fault(), "", below(context.at(name), required.wanted()), frame);
  }

  private static Context below(Context context, List<String> steps) {
    Context inner = context;
    for (String step : steps) {
      inner = inner.at(step);
    }
    return inner;
  }

  Step propertyNames(Step schema) {
    return (value, context, frame) -> {
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        String name = member.getKey();
        if (!schema.run(TextNode.valueOf(name), context.quiet(), frame)
            && !site.fail(Fault.PROPERTY_NAMES, "", context.at(name), frame)) {
          return false;
        }
      }
      return true;
    };
  }

  Step items(Keyword.Items items) {
    Step[] prefix = items.prefix().stream().map(evaluator::program).toArray(Step[]::new);
    SchemaNode restSchema = items.rest();
    Step rest = restSchema == null ? Step.PASS : evaluator.program(restSchema);
    return (value, context, frame) -> {
      for (int i = 0; value.isArray() && i < value.size(); i++) {
        JsonNode item = value.get(i);
        if (!(items.form() && context.isAbsent(item))
            && !(i < prefix.length ? prefix[i] : rest).run(item, context.at(i), frame)) {
          return false;
        }
      }
      return true;
    };
  }

  Step contains(Keyword.Contains contains) {
    Step schema = evaluator.program(contains.schema());
    return (value, context, frame) -> {
      if (!value.isArray()) {
        return true;
      }
      int matches = 0;
      for (int i = 0; i < value.size(); i++) {
        matches += schema.run(value.get(i), context.quiet(), frame) ? 1 : 0;
      }
      return (matches >= contains.least()
              || site.fail(contains.tooFew(), contains.least(), context, frame))
          && (matches <= contains.most()
              || site.fail(Fault.MAX_CONTAINS, contains.most(), context, frame));
    };
  }

  Step unevaluatedProperties(Keyword.Unevaluated rest) {
    Function<Frame, List<Keyword.Coverage>> inForce = inForce(rest);
    Step schema = leftover(rest.schema(), Fault.UNEVALUATED_PROPERTIES);
    return (value, context, frame) -> {
      List<Keyword.Coverage> evaluated = inForce.apply(frame);
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        String name = member.getKey();
        boolean covered =
            evaluated.stream()
                .anyMatch(
                    each ->
                        each.all()
                            || each.names().contains(name)
                            || each.patterns().stream()
                                .anyMatch(pattern -> pattern.find(name, context.limits())));
        if (!covered && !schema.run(member.getValue(), context.at(name), frame)) {
          return false;
        }
      }
      return true;
    };
  }

  Step unevaluatedItems(Keyword.Unevaluated rest) {
    Function<Frame, List<Keyword.Coverage>> inForce = inForce(rest);
    Step schema = leftover(rest.schema(), Fault.UNEVALUATED_ITEMS);
    return (value, context, frame) -> {
      List<Keyword.Coverage> evaluated = inForce.apply(frame);
      for (int i = 0; value.isArray() && i < value.size(); i++) {
        int index = i;
        boolean covered =
            evaluated.stream()
                .anyMatch(
                    each ->
                        each.all()
                            || index < each.leading()
                            || each.matching().stream()
                                .anyMatch(
                                    test ->
                                        evaluator
                                            .program(test)
                                            .run(value.get(index), context.quiet(), frame)));
        if (!covered && !schema.run(value.get(i), context.at(i), frame)) {
          return false;
        }
      }
      return true;
    };
  }

  private Function<Frame, List<Keyword.Coverage>> inForce(Keyword.Unevaluated rest) {
    List<Guarded<Keyword.Coverage>> entries = rest.evaluated();
    List<Predicate<Frame>> guards =
        entries.stream().map(entry -> evaluator.holds(entry.guard())).toList();
    return frame ->
        IntStream.range(0, guards.size())
            .filter(i -> guards.get(i).test(frame))
            .mapToObj(i -> entries.get(i).value())
            .toList();
  }

  /** The step for members or items that nothing else speaks of. */
  Step leftover(SchemaNode schema, Fault whenClosed) {
    Site closed =
        new Site(
            evaluator.where(schema.location()),
            () -> evaluator.reason(schema.location(), null),
            site.custom(),
            site.written());
    return Nodes.allowsNothing(schema)
        ? (value, context, frame) -> closed.fail(whenClosed, "", context, frame)
        : evaluator.program(schema);
  }
}
