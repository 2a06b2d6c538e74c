package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles a node's clauses: picks the link in force, and keeps the order of checks. */
final class ClauseSteps {
  private final Evaluator evaluator;
  private final Clause clause;

  private ClauseSteps(Evaluator evaluator, Clause clause) {
    this.evaluator = evaluator;
    this.clause = clause;
  }

  static Step compile(Evaluator evaluator, SchemaNode node) {
    List<Clause> gates = node.clauses().stream().takeWhile(Clause::endsChecks).toList();
    Step rest =
        all(
            node.clauses().stream()
                .skip(gates.size())
                .map(clause -> evaluator.clause(new ClauseSteps(evaluator, clause).step()))
                .toArray(Step[]::new));
    for (int i = gates.size() - 1; i >= 0; i--) {
      rest = evaluator.clause(new ClauseSteps(evaluator, gates.get(i)).gate(rest));
    }
    return evaluator.clause(rest);
  }

  private static Step all(Step[] steps) {
    if (steps.length <= 1) {
      return steps.length == 0 ? Step.PASS : steps[0];
    }
    return (value, context, frame) -> {
      for (Step step : steps) {
        if (!step.run(value, context, frame)) {
          return false;
        }
      }
      return true;
    };
  }

  /** A clause whose failure ends the value's checks. */
  private Step gate(Step rest) {
    return choose(
        link -> {
          KeywordSteps steps = new KeywordSteps(evaluator, site(link));
          if (link.value() instanceof Keyword.Forbidden forbidden) {
            return evaluator.keyword(link, steps.visit(forbidden));
          }
          return link.value() instanceof Keyword.Type type
              ? evaluator.keyword(link, steps.typed(type, rest))
              : rest;
        },
        rest);
  }

  private Step step() {
    Step written =
        choose(
            link ->
                evaluator.keyword(
                    link, link.value().accept(new KeywordSteps(evaluator, site(link)))),
            Step.PASS);
    Clause.Computed computed = clause.computed();
    if (computed == null) {
      return written;
    }
    Constraint constraint = computed.constraint();
    Function<Frame, @Nullable Step> choice =
        evaluator.choice(
            computed.chain(),
            link -> {
              Site site = site(link);
              Step step =
                  (value, context, frame) -> {
                    JsonNode limit = constraint.usable(frame.valueOf(link.value(), context));
                    if (limit == null) {
                      return written.run(value, context, frame);
                    }
                    return constraint.allows(value, limit, context)
                        || site.fail(
                            constraint.fault(limit),
                            constraint.argument(value, limit),
                            context,
                            frame);
                  };
              return evaluator.computed(constraint, link, step);
            });
    return chosen(choice, written);
  }

  private Step choose(Function<Guarded<Keyword>, Step> compile, Step otherwise) {
    List<Guarded<Keyword>> chain = clause.chain();
    return chain.size() == 1 && chain.get(0).guard().isAlways()
        ? compile.apply(chain.get(0))
        : chosen(evaluator.choice(chain, compile), otherwise);
  }

  private static Step chosen(Function<Frame, @Nullable Step> choice, Step otherwise) {
    return (value, context, frame) -> {
      Step step = choice.apply(frame);
      return (step == null ? otherwise : step).run(value, context, frame);
    };
  }

  private Site site(Guarded<?> link) {
    Keyword keyword = link.value() instanceof Keyword written ? written : null;
    return new Site(
        evaluator.where(link.location()),
        () -> evaluator.reason(link.location(), keyword),
        evaluator.choice(clause.message(), Guarded::value),
        evaluator.choice(clause.writtenMessage(), Guarded::value));
  }
}
