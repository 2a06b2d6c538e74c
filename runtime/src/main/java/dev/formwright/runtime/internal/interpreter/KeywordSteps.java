package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.check.OptionSet;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.plan.PatternUnion;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Compiles the keywords that judge a value as a whole. */
record KeywordSteps(Evaluator evaluator, Site site) {

  Step compile(Keyword keyword) {
    if (keyword instanceof Keyword.Bound bound) {
      return bound(bound.constraint(), bound.limit());
    } else if (keyword instanceof Keyword.Const constant) {
      return constant(constant);
    } else if (keyword instanceof Keyword.Options options) {
      return options(options);
    } else if (keyword instanceof Keyword.Pattern text) {
      EcmaPattern pattern = text.pattern();
      return (value, context, frame) ->
          !value.isTextual()
              || pattern.find(value.textValue(), context.limits())
              || site.fail(Fault.PATTERN, pattern.source(), context, frame);
    } else if (keyword instanceof Keyword.Formatted text) {
      Format format = text.format();
      Fault fault = Fault.ofFormat(format.keyword());
      return (value, context, frame) ->
          !value.isTextual()
              || format.matches(value.textValue())
              || site.fail(fault, format.keyword(), context, frame);
    } else if (keyword instanceof Keyword.Ref || keyword instanceof Keyword.Also) {
      return evaluator.program(keyword.children().get(0));
    } else if (keyword instanceof Keyword.Not not) {
      Step schema = evaluator.program(not.schema());
      return (value, context, frame) ->
          !schema.run(value, context.quiet(), frame) || site.fail(Fault.NOT, "", context, frame);
    } else if (keyword instanceof Keyword.Union union) {
      return union(union);
    } else if (keyword instanceof Keyword.Rules rules) {
      return rules(rules.validations());
    } else if (keyword instanceof Keyword.RuleGives question) {
      return (value, context, frame) ->
          Js.strictlyEqual(frame.apply(question.rule(), context), question.expected())
              || site.fail(Fault.RULE, "", context, frame);
    }
    return keyword instanceof Keyword.Anything
        ? Step.PASS
        : new ContainerSteps(evaluator, site).compile(keyword);
  }

  private Step bound(Constraint constraint, JsonNode limit) {
    return (value, context, frame) ->
        constraint.allows(value, limit, context)
            || (context.isReporting()
                && site.fail(
                    constraint.fault(limit), constraint.argument(value, limit), context, frame));
  }

  private Step constant(Keyword.Const constant) {
    String text = JsonValues.display(constant.value());
    return (value, context, frame) ->
        JsonValues.equal(value, constant.value())
            || site.fail(
                constant.checkbox() ? Fault.ofCheckbox(value) : Fault.CONST, text, context, frame);
  }

  private Step options(Keyword.Options options) {
    List<Predicate<Frame>> guards =
        options.lists().stream().map(list -> evaluator.holds(list.guard())).toList();
    OptionSet[] sets =
        options.lists().stream()
            .map(list -> OptionSet.of(list.value().stream().map(Option::value).toList()))
            .toArray(OptionSet[]::new);
    if (sets.length == 1) {
      return (value, context, frame) ->
          !guards.get(0).test(frame)
              || sets[0].contains(value)
              || site.fail(options.fault(), value, context, frame);
    }
    return (value, context, frame) -> {
      for (int i = 0; i < sets.length; i++) {
        if (guards.get(i).test(frame) && !sets[i].contains(value)) {
          List<OptionSet> inForce = new ArrayList<>();
          for (int each = 0; each < sets.length; each++) {
            if (guards.get(each).test(frame)) {
              inForce.add(sets[each]);
            }
          }
          return OptionSet.offers(inForce, value)
              || site.fail(options.fault(), value, context, frame);
        }
      }
      return true;
    };
  }

  private Step union(Keyword.Union union) {
    Step[] cases = union.cases().stream().map(evaluator::program).toArray(Step[]::new);
    EcmaPattern combined = PatternUnion.of(union);
    int enough = union.exactlyOne() ? 2 : 1;
    return (value, context, frame) -> {
      boolean oneSearch = combined != null && value.isTextual();
      int matches =
          combined != null && oneSearch && combined.find(value.textValue(), context.limits())
              ? 1
              : 0;
      for (int i = 0; !oneSearch && i < cases.length && matches < enough; i++) {
        matches += cases[i].run(value, context.quiet(), frame) ? 1 : 0;
      }
      if (matches == 1) {
        return true;
      }
      if (!union.canReportCases() || !context.isReportingRoot()) {
        return site.fail(union.fault(), value, context, frame);
      }
      int mark = context.mark();
      for (Step each : cases) {
        each.run(value, context, frame);
      }
      context.reverseSince(mark);
      return true;
    };
  }

  private Step rules(List<Scope.Validation> validations) {
    List<String> places =
        validations.stream().map(each -> evaluator.where(each.rule().location())).toList();
    return (value, context, frame) -> {
      for (int i = 0; i < validations.size(); i++) {
        Scope.Validation validation = validations.get(i);
        if (Messages.isFailure(frame.apply(validation.rule(), context))) {
          if (!context.isReporting()) {
            return false;
          }
          String own = Site.text(validation.message(), context, frame);
          context.reject(
              Fault.RULE, places.get(i), "", Messages.either(site.message(context, frame), own));
        }
      }
      return true;
    };
  }
}
