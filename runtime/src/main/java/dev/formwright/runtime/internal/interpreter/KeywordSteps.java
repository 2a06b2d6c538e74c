package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.check.OptionSet;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordVisitor;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.plan.PatternUnion;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Compiles each keyword to a step. Those that look inside a value are in {@link ContainerSteps}.
 */
record KeywordSteps(Evaluator evaluator, Site site) implements KeywordVisitor<Step> {
  @Override
  public Step visit(Keyword.Anything anything) {
    return Step.PASS;
  }

  @Override
  public Step visit(Keyword.Forbidden forbidden) {
    return (value, context, frame) ->
        (forbidden.hidden() && context.allowsHiddenValues())
            || site.fail(Fault.FORBIDDEN, "", context, frame);
  }

  @Override
  public Step visit(Keyword.Type type) {
    return typed(type, Step.PASS);
  }

  @Override
  public Step visit(Keyword.Required required) {
    return containers().required(required);
  }

  @Override
  public Step visit(Keyword.Pattern pattern) {
    EcmaPattern regex = pattern.pattern();
    return (value, context, frame) ->
        !value.isTextual()
            || regex.find(value.textValue(), context.limits())
            || site.fail(Fault.PATTERN, regex.source(), context, frame);
  }

  @Override
  public Step visit(Keyword.Formatted formatted) {
    Format format = formatted.format();
    Fault fault = Fault.ofFormat(format.keyword());
    return (value, context, frame) ->
        !value.isTextual()
            || format.matches(value.textValue())
            || site.fail(fault, format.keyword(), context, frame);
  }

  @Override
  public Step visit(Keyword.UniqueItems unique) {
    return (value, context, frame) ->
        !value.isArray()
            || !JsonValues.hasDuplicates(value)
            || site.fail(Fault.UNIQUE_ITEMS, "", context, frame);
  }

  @Override
  public Step visit(Keyword.Members members) {
    return new MemberSteps(evaluator, site, members).compile();
  }

  @Override
  public Step visit(Keyword.PropertyNames names) {
    return containers().propertyNames(evaluator.program(names.schema()));
  }

  @Override
  public Step visit(Keyword.Items items) {
    return containers().items(items);
  }

  @Override
  public Step visit(Keyword.Contains contains) {
    return containers().contains(contains);
  }

  @Override
  public Step visit(Keyword.Ref ref) {
    return evaluator.program(ref.target());
  }

  @Override
  public Step visit(Keyword.Also also) {
    return evaluator.program(also.schema());
  }

  @Override
  public Step visit(Keyword.Not not) {
    Step schema = evaluator.program(not.schema());
    return (value, context, frame) ->
        !schema.run(value, context.quiet(), frame) || site.fail(Fault.NOT, "", context, frame);
  }

  @Override
  public Step visit(Keyword.Unevaluated rest) {
    return rest.items()
        ? containers().unevaluatedItems(rest)
        : containers().unevaluatedProperties(rest);
  }

  @Override
  public Step visit(Keyword.RuleGives question) {
    return (value, context, frame) ->
        Js.strictlyEqual(frame.apply(question.rule(), context), question.expected())
            || site.fail(Fault.RULE, "", context, frame);
  }

  @Override
  public Step visit(Keyword.Bound bound) {
    Constraint constraint = bound.constraint();
    JsonNode limit = bound.limit();

    return (value, context, frame) ->
        constraint.allows(value, limit, context)
            || (context.isReporting()
                && site.fail(
                    constraint.fault(limit), constraint.argument(value, limit), context, frame));
  }

  @Override
  public Step visit(Keyword.OneWay oneWay) {
    String name = oneWay.name();
    return (value, context, frame) ->
        !context.isFor(oneWay.direction())
            || !value.isObject()
            || value.has(name) == oneWay.present()
            || site.fail(oneWay.fault(), "", context.at(name), frame);
  }

  @Override
  public Step visit(Keyword.Const constant) {
    String text = JsonValues.display(constant.value());
    return (value, context, frame) ->
        JsonValues.equal(value, constant.value())
            || site.fail(
                constant.checkbox() ? Fault.ofCheckbox(value) : Fault.CONST, text, context, frame);
  }

  @Override
  public Step visit(Keyword.Options options) {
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

  @Override
  public Step visit(Keyword.Union union) {
    Step[] cases = union.cases().stream().map(evaluator::program).toArray(Step[]::new);
    EcmaPattern combined = PatternUnion.of(union);
    int enough = union.exactlyOne() ? 2 : 1;
    UnionCauses causes = new UnionCauses(evaluator, union);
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
        return context.isReporting()
            && site.fail(union.fault(), value, causes.addTo(context, value, frame), frame);
      }
      int mark = context.mark();
      for (Step each : cases) {
        each.run(value, context, frame);
      }
      context.reverseSince(mark);
      return true;
    };
  }

  @Override
  public Step visit(Keyword.Rules rules) {
    List<Scope.Validation> validations = rules.validations();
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
          context
              .because(evaluator.reason(validation.rule().location(), null))
              .reject(
                  Fault.RULE,
                  places.get(i),
                  "",
                  Messages.either(site.message(context, frame), own));
        }
      }
      return true;
    };
  }

  /** A failed type ends the value's checks, so this runs the rest of them itself. */
  Step typed(Keyword.Type keyword, Step rest) {
    JsonType[] allowed = keyword.types().toArray(new JsonType[0]);
    String names = Messages.typeNames(keyword.types());
    return (value, context, frame) -> {
      for (JsonType type : allowed) {
        if (type.matches(value)) {
          return rest.run(value, context, frame);
        }
      }
      return site.fail(Fault.TYPE, names, context, frame);
    };
  }

  private ContainerSteps containers() {
    return new ContainerSteps(evaluator, site);
  }
}
