package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.check.UnionCase;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.PatternUnion;
import dev.formwright.runtime.internal.model.plan.UnionPlan;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The keywords that take loops or several steps. */
record ContainerChecks(Rejection rejection, MethodBody body) {
  private static final CodeBlock ITEM = CodeBlock.of("item");
  private static final int MOST_CANDIDATES_IN_LINE = 4;

  CodeBlock union(Keyword.Union union) {
    BiFunction<MethodBody, SchemaNode, Logic> test =
        (inner, each) -> inner.methods.test(each, MethodBody.VALUE, inner);
    Logic failed =
        union.exactlyOne()
            ? Logic.compare(body.count(union.cases(), test), "!=", 1)
            : anyMatches(union, test).not();
    if (failed.isFalse() || body.quiet) {
      return failed.stop();
    }
    Logic stops = explainedRejection(union);
    if (!body.methods.reportsCases(union)) {
      return failed.and(Logic.longCall("$L", stops.grouped())).stop();
    }
    CodeBlock cases =
        CodeBlock.builder()
            .addStatement("int mark = context.mark()")
            .add(
                body.any(
                        union.cases(),
                        (inner, each) ->
                            inner
                                .methods
                                .call(each, MethodBody.VALUE, MethodBody.CONTEXT, inner)
                                .not())
                    .stop())
            .addStatement("context.reverseSince(mark)")
            .build();
    return failed.then(
        CodeBlock.builder()
            .beginControlFlow("if (context.isReportingRoot())")
            .add(cases)
            .unindent()
            .add("} else ")
            .add(stops.stop())
            .build());
  }

  private Logic explainedRejection(Keyword.Union union) {
    UnionPlan candidates = UnionPlan.of(union);
    int count = candidates.cases().size();
    if (count == 0) {
      return rejection.quotingValue(MethodBody.CONTEXT, union.fault());
    }
    // Lambdas can capture a method's parameters, but not all of its variables.
    boolean captures =
        candidates.cases().stream()
            .anyMatch(each -> !body.methods.plan.needs(each.node()).isEmpty());
    CodeBlock explained =
        captures || count > MOST_CANDIDATES_IN_LINE
            ? body.hoist(
                ClassName.get(Context.class),
                "Causes",
                1 + count,
                inner -> Statement.returning(closest(candidates, inner)))
            : CodeBlock.of("$L\n", closest(candidates, body));
    return Logic.term("context.isReporting()")
        .not()
        .or(rejection.quotingValue(explained, union.fault()));
  }

  private static CodeBlock closest(UnionPlan candidates, MethodBody body) {
    List<CodeBlock> cases = new ArrayList<>();
    for (UnionPlan.Candidate each : candidates.cases()) {
      CodeBlock check = body.methods.reference(each.node(), body);
      cases.add(
          each.names().isEmpty()
              ? CodeBlock.of("$T.of($L)", UnionCase.class, check)
              : CodeBlock.of(
                  "$T.of($L, $L)", UnionCase.class, check, JavaText.literal(each.names())));
    }
    return CodeBlock.of(
        "context.closest($L, value, $L,\n$L)",
        Integer.toString(body.methods.nextRememberedId()),
        JavaText.literal(candidates.tag()),
        CodeBlock.join(cases, ",\n"));
  }

  private Logic anyMatches(Keyword.Union union, BiFunction<MethodBody, SchemaNode, Logic> test) {
    Logic text = body.is(JsonType.STRING);
    EcmaPattern combined = text.isFalse() ? null : PatternUnion.of(union);
    if (combined == null) {
      return body.any(union.cases(), test);
    }
    Logic found = ValueChecks.finds(combined, "value.textValue()", body);
    return text.isTrue()
        ? found
        : text.and(found).or(text.not().and(body.any(union.cases(), test)));
  }

  CodeBlock propertyNames(Keyword.PropertyNames names) {
    return MemberChecks.eachMember(
        body,
        "named",
        inner -> {
          Logic valid =
              inner.methods.test(
                  names.schema(),
                  CodeBlock.of("$T.valueOf($L)", TextNode.class, inner.use("name")),
                  inner);
          return valid.not().and(rejection.of(inner.at("name"), Fault.PROPERTY_NAMES)).stop();
        });
  }

  CodeBlock items(Keyword.Items items) {
    List<Integer> positions = IntStream.range(0, items.prefix().size()).boxed().toList();
    Logic leading =
        body.any(
            positions,
            (inner, i) ->
                Logic.compare(CodeBlock.of("value.size()"), ">", i)
                    .and(
                        itemStops(
                            items,
                            items.prefix().get(i),
                            CodeBlock.of("value.get($L)", i),
                            i,
                            inner)));
    SchemaNode rest = items.rest();
    CodeBlock others =
        rest == null
            ? CodeBlock.of("")
            : eachItem(positions.size(), inner -> itemStops(items, rest, ITEM, "i", inner));
    return CodeBlock.builder().add(leading.stop()).add(others).build();
  }

  private static Logic itemStops(
      Keyword.Items items, SchemaNode schema, CodeBlock item, Object index, MethodBody body) {
    Logic present = items.form() ? Logic.term("context.isAbsent($L)", item).not() : Logic.TRUE;
    return present.and(body.methods.call(schema, item, body.at(index), body).not());
  }

  private CodeBlock eachItem(int first, Function<MethodBody, Logic> stops) {
    Logic stop =
        stops.apply(body.with("i", TypeName.INT).with("item", ClassName.get(JsonNode.class)));
    if (stop.isFalse()) {
      return CodeBlock.of("");
    }
    CodeBlock item =
        Statement.identifiersIn(stop.code()).contains("item")
            ? CodeBlock.of("$T item = value.get(i);\n", JsonNode.class)
            : CodeBlock.of("");
    return Statement.loop(
        "for (int i = $L; i < value.size(); i++)",
        CodeBlock.builder().add(item).add(stop.stop()).build(),
        first);
  }

  CodeBlock contains(Keyword.Contains contains) {
    Logic tooFew =
        contains.least() == 0
            ? Logic.FALSE
            : Logic.compare(CodeBlock.of("matches"), "<", contains.least())
                .and(rejection.of(contains.tooFew(), Integer.toString(contains.least())));
    Logic tooMany =
        contains.most() == Integer.MAX_VALUE
            ? Logic.FALSE
            : Logic.compare(CodeBlock.of("matches"), ">", contains.most())
                .and(rejection.of(Fault.MAX_CONTAINS, Integer.toString(contains.most())));
    if (tooFew.isFalse() && tooMany.isFalse()) {
      return CodeBlock.of("");
    }
    Logic matching = body.methods.test(contains.schema(), CodeBlock.of("value.get(i)"), body);
    return CodeBlock.builder()
        .addStatement("int matches = 0")
        .add(
            Statement.loop(
                "for (int i = 0; i < value.size(); i++)",
                Statement.when(matching.code(), CodeBlock.of("matches++;\n"))))
        .add(tooFew.or(tooMany).stop())
        .build();
  }

  CodeBlock unevaluated(Keyword.Unevaluated rest) {
    Function<MethodBody, Logic> stops =
        loop -> {
          Logic evaluated =
              loop.any(
                  rest.evaluated(),
                  (inner, entry) ->
                      inner
                          .methods
                          .locals
                          .holds(entry.guard(), inner)
                          .and(covers(entry.value(), inner)));
          Logic goOn =
              rest.items()
                  ? MemberChecks.leftover(
                      rest.schema(),
                      ITEM,
                      loop.at("i"),
                      Fault.UNEVALUATED_ITEMS,
                      rejection.in(loop))
                  : MemberChecks.leftover(
                      rest.schema(),
                      MemberChecks.MEMBER,
                      loop.at("name"),
                      Fault.UNEVALUATED_PROPERTIES,
                      rejection.in(loop));
          return evaluated.or(goOn).not();
        };
    return rest.items()
        ? eachItem(0, stops)
        : MemberChecks.eachMember(body, "leftovers", loop -> stops.apply(loop).stop());
  }

  private static Logic covers(Keyword.Coverage coverage, MethodBody body) {
    return Logic.any(
        List.of(
            coverage.all() ? Logic.TRUE : Logic.FALSE,
            body.any(
                coverage.names(),
                (inner, name) ->
                    Logic.term("$L.equals($L)", inner.use("name"), JavaText.literal(name))),
            body.any(
                coverage.patterns(),
                (inner, pattern) -> ValueChecks.finds(pattern, inner.use("name"), inner)),
            coverage.leading() == 0
                ? Logic.FALSE
                : Logic.compare(CodeBlock.of("$L", body.use("i")), "<", coverage.leading()),
            body.any(
                coverage.matching(),
                (inner, schema) ->
                    inner.methods.test(schema, CodeBlock.of("$L", inner.use("item")), inner))));
  }
}
