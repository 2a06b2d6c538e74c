package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.validators.KnownOutcomes.Turn;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes one clause: the keyword of whichever branch is in force, or the computed one. */
record ClauseCode(Clause clause) {
  private static final int LONGEST_CHAIN = 12;

  static int weightOf(Clause clause) {
    int links = clause.chain().stream().mapToInt(link -> weightOf(clause, link)).sum();
    return (isLong(clause) ? 1 : links)
        + (clause.computed() == null ? 0 : 2 * Operands.LONGEST_CHOICE);
  }

  private static int weightOf(Clause clause, Guarded<Keyword> link) {
    Keyword keyword = link.value();
    int weight = 1 + Math.min(clause.message().size(), Operands.LONGEST_CHOICE);
    if (keyword instanceof Keyword.Members members) {
      return weight + MemberChecks.weightOf(members);
    } else if (keyword instanceof Keyword.Options options) {
      return weight + MethodBody.weightOf(options.lists()) * OptionChecks.WEIGHT_OF_OPTIONS;
    } else if (keyword instanceof Keyword.Rules rules) {
      return weight * 2 * MethodBody.weightOf(rules.validations());
    } else if (keyword instanceof Keyword.Union union) {
      return weight + 2 + MethodBody.weightOf(union.cases());
    } else if (keyword instanceof Keyword.Unevaluated rest) {
      return weight + 2 * MethodBody.weightOf(rest.evaluated());
    }
    return weight + MethodBody.weightOf(keyword.children());
  }

  private static boolean isLong(Clause clause) {
    return clause.chain().size() > LONGEST_CHAIN
        || (clause.chain().size() > 1
            && clause.chain().stream().mapToInt(link -> weightOf(clause, link)).sum()
                > MethodBody.BUDGET);
  }

  Statement statement() {
    return new Statement(
        weightOf(clause),
        body -> {
          Clause.Computed computed = clause.computed();
          return computed == null ? written(body) : computed(computed, body);
        });
  }

  private CodeBlock computed(Clause.Computed computed, MethodBody body) {
    Constraint constraint = computed.constraint();
    JsonType subject = constraint.subject();
    if (subject != null && body.is(subject).isFalse()) {
      return CodeBlock.of("");
    }
    String limit =
        "computed"
            + Character.toUpperCase(constraint.keyword().charAt(0))
            + constraint.keyword().substring(1);
    CodeBlock result =
        Operands.choose(
            ClassName.get(JsonNode.class),
            computed.chain(),
            body,
            (inner, link) -> Operands.value(link.value(), inner));
    Logic rejected =
        Logic.term("$T.$L.allows(value, $L, context)", Constraint.class, constraint.name(), limit)
            .not()
            .and(body.quiet ? Logic.TRUE : rejection(computed, limit, body));
    CodeBlock declaration =
        CodeBlock.of(
            "$T $L =$>$>$W$T.$L.usable($L)$<$<;\n",
            JsonNode.class,
            limit,
            Constraint.class,
            constraint.name(),
            result);
    Logic usable = Logic.compare(CodeBlock.of("$L", limit), "!=", "null");
    CodeBlock otherwise = written(body);
    CodeBlock check =
        otherwise.isEmpty()
            ? usable.and(rejected).stop()
            : branches(List.of(usable, Logic.TRUE), List.of(rejected.stop(), otherwise));
    return CodeBlock.builder().add(declaration).add(check).build();
  }

  private Logic rejection(Clause.Computed computed, String limit, MethodBody body) {
    CodeBlock where =
        Operands.choose(
            ClassName.get(String.class),
            withFallback(computed.results()),
            body,
            (inner, link) -> inner.methods.where(link.location()));
    CodeBlock reason =
        Operands.choose(
            ClassName.get(String.class),
            withFallback(computed.results()),
            body,
            (inner, link) ->
                Objects.requireNonNullElse(
                    inner.methods.reason(link.location(), null), CodeBlock.of("\"\"")));
    return Logic.longCall(
        "$T.$L.reject(value, $L,$Wcontext.because($L),$W$L,$W$L)",
        Constraint.class,
        computed.constraint().name(),
        limit,
        reason,
        where,
        Operands.message(clause, body));
  }

  /** Where a result is at hand some link is in force, so the first needs no test. */
  private static <T> List<Guarded<T>> withFallback(List<Guarded<T>> chain) {
    List<Guarded<T>> total = new ArrayList<>(chain);
    total.set(0, chain.get(0).withGuard(Guard.ALWAYS));
    return total;
  }

  /** The code of a clause that ends its method whatever the conditions are, or else null. */
  @Nullable CodeBlock refusal(MethodBody body) {
    if (isLong(clause) || !KnownOutcomes.alwaysForbids(clause)) {
      return null;
    }
    return eitherOf(KnownOutcomes.inTurn(clause.chain()), body);
  }

  private CodeBlock written(MethodBody body) {
    List<Turn<Keyword>> latestFirst = KnownOutcomes.inTurn(clause.chain());
    if (isLong(clause)) {
      return longChain(latestFirst, body);
    }
    if (KnownOutcomes.alwaysForbids(clause)) {
      // Each branch returns, so a last one without a test would make Java refuse the code after it.
      latestFirst.replaceAll(turn -> new Turn<>(turn.link(), turn.link().guard(), turn.known()));
    }
    return eitherOf(latestFirst, body);
  }

  private CodeBlock eitherOf(List<Turn<Keyword>> latestFirst, MethodBody body) {
    Locals locals = body.methods.locals;
    if (latestFirst.size() == 1) {
      Turn<Keyword> turn = latestFirst.get(0);
      return check(turn, () -> locals.holds(turn.test(), body), body);
    }
    List<Guard> tests = new ArrayList<>();
    List<CodeBlock> checks = new ArrayList<>();
    for (Turn<Keyword> turn : latestFirst) {
      CodeBlock check = check(turn, () -> Logic.TRUE, body);
      // Only checks that name no place in the schema can be the same.
      while (body.quiet
          && turn.test().isAlways()
          && !checks.isEmpty()
          && Statement.isSame(check, checks.get(checks.size() - 1))) {
        checks.remove(checks.size() - 1);
        tests.remove(tests.size() - 1);
      }
      checks.add(check);
      tests.add(turn.test());
    }
    if (tests.equals(List.of(Guard.ALWAYS))) {
      return checks.get(0);
    }
    while (!checks.isEmpty() && checks.get(checks.size() - 1).isEmpty()) {
      checks.remove(checks.size() - 1);
    }
    return branches(
        tests.stream().limit(checks.size()).map(test -> locals.holds(test, body)).toList(), checks);
  }

  private static CodeBlock branches(List<Logic> guards, List<CodeBlock> checks) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < checks.size(); i++) {
      String opening =
          guards.get(i).isTrue() && i > 0
              ? "} else {\n"
              : (i == 0 ? "" : "} else ") + "if ($>$>$L$<$<) {\n";
      code.add(
          opening.contains("$L")
              ? CodeBlock.of(opening, guards.get(i).code())
              : CodeBlock.of(opening));
      code.indent()
          .add(
              checks.get(i).isEmpty()
                  ? CodeBlock.of("// This branch asks nothing here.\n")
                  : checks.get(i))
          .unindent();
    }
    return checks.isEmpty() ? code.build() : code.add("}\n").build();
  }

  /** Moves the chain out. There, a gate's verdict cannot end this method, so it is asked twice. */
  private CodeBlock longChain(List<Turn<Keyword>> latestFirst, MethodBody body) {
    List<Statement> links =
        latestFirst.stream()
            .map(
                turn ->
                    new Statement(
                        weightOf(clause, turn.link()) + 1,
                        inner -> {
                          CodeBlock check = check(turn, () -> Logic.TRUE, inner);
                          boolean returns = turn.link().value() instanceof Keyword.Forbidden;
                          return Statement.when(
                              inner.methods.locals.holds(turn.test(), inner).code(),
                              returns
                                  ? check
                                  : CodeBlock.builder()
                                      .add(check)
                                      .add(Statement.returning(true))
                                      .build());
                        }))
            .toList();
    Logic goOn =
        Logic.term(
            "$L",
            body.hoist(
                TypeName.BOOLEAN,
                "Choice",
                inner -> inner.sequence(TypeName.BOOLEAN, links, last -> Logic.TRUE.code())));
    if (!clause.endsChecks()) {
      return goOn.not().stop();
    }
    CodeBlock ends =
        Operands.choose(
            TypeName.BOOLEAN,
            clause.chain(),
            body,
            (inner, link) -> endsChecks(link.value()).code());
    return Statement.when(ends, Statement.returning(goOn.code()));
  }

  private static Logic endsChecks(Keyword keyword) {
    if (keyword instanceof Keyword.Type type) {
      return ValueChecks.hasType(MethodBody.VALUE, type.types()).not();
    }
    return keyword instanceof Keyword.Forbidden ? Logic.TRUE : Logic.FALSE;
  }

  private CodeBlock check(Turn<Keyword> turn, Supplier<Logic> guard, MethodBody body) {
    Guarded<Keyword> link = turn.link();
    Rejection rejection = new Rejection(KnownOutcomes.under(turn, clause), link.location(), body);
    return link.value().accept(new KeywordCode(rejection, guard, body));
  }
}
