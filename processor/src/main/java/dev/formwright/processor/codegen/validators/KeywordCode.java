package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordVisitor;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Writes the check of each keyword.
 *
 * @param guard when the check applies. It is only asked for if there is something to guard, as that
 *     declares its flags.
 */
record KeywordCode(Rejection rejection, Supplier<Logic> guard, MethodBody body)
    implements KeywordVisitor<CodeBlock> {
  @Override
  public CodeBlock visit(Keyword.Anything anything) {
    return CodeBlock.of("");
  }

  @Override
  public CodeBlock visit(Keyword.Forbidden forbidden) {
    Logic allowed = forbidden.hidden() ? Logic.term("context.allowsHiddenValues()") : Logic.FALSE;
    return guard
        .get()
        .then(Statement.returning(allowed.or(rejection.of(Fault.FORBIDDEN).not()).code()));
  }

  @Override
  public CodeBlock visit(Keyword.Type type) {
    return guard
        .get()
        .and(ValueChecks.hasType(MethodBody.VALUE, type.types()).not())
        .then(Statement.returning(rejection.ofType(type, MethodBody.CONTEXT).not().code()));
  }

  @Override
  public CodeBlock visit(Keyword.Required required) {
    return stopIf(JsonType.OBJECT, () -> values().required(required));
  }

  @Override
  public CodeBlock visit(Keyword.OneWay oneWay) {
    return stopIf(JsonType.OBJECT, () -> values().oneWay(oneWay));
  }

  @Override
  public CodeBlock visit(Keyword.Const constant) {
    return stopIf(values().constant(constant));
  }

  @Override
  public CodeBlock visit(Keyword.Options options) {
    return stopIf(new OptionChecks(rejection, body).stops(options));
  }

  @Override
  public CodeBlock visit(Keyword.Bound bound) {
    return stopIf(
        Objects.requireNonNull(bound.constraint().subject()),
        () -> values().bound(bound.constraint(), bound.limit()));
  }

  @Override
  public CodeBlock visit(Keyword.Pattern pattern) {
    return stopIf(JsonType.STRING, () -> values().pattern(pattern.pattern()));
  }

  @Override
  public CodeBlock visit(Keyword.Formatted formatted) {
    return stopIf(JsonType.STRING, () -> values().format(formatted.format()));
  }

  @Override
  public CodeBlock visit(Keyword.UniqueItems unique) {
    return stopIf(
        JsonType.ARRAY,
        () ->
            Logic.term("$T.hasDuplicates(value)", JsonValues.class)
                .and(rejection.of(Fault.UNIQUE_ITEMS)));
  }

  @Override
  public CodeBlock visit(Keyword.Members members) {
    return run(JsonType.OBJECT, () -> new MemberChecks(members, rejection).write(body));
  }

  @Override
  public CodeBlock visit(Keyword.PropertyNames names) {
    return run(JsonType.OBJECT, () -> containers().propertyNames(names));
  }

  @Override
  public CodeBlock visit(Keyword.Items items) {
    return run(JsonType.ARRAY, () -> containers().items(items));
  }

  @Override
  public CodeBlock visit(Keyword.Contains contains) {
    return run(JsonType.ARRAY, () -> containers().contains(contains));
  }

  @Override
  public CodeBlock visit(Keyword.Ref ref) {
    return call(ref.target());
  }

  @Override
  public CodeBlock visit(Keyword.Also also) {
    return call(also.schema());
  }

  @Override
  public CodeBlock visit(Keyword.Not not) {
    return stopIf(
        body.methods.test(not.schema(), MethodBody.VALUE, body).and(rejection.of(Fault.NOT)));
  }

  @Override
  public CodeBlock visit(Keyword.Union union) {
    return run(containers().union(union));
  }

  @Override
  public CodeBlock visit(Keyword.Unevaluated rest) {
    return run(
        rest.items() ? JsonType.ARRAY : JsonType.OBJECT, () -> containers().unevaluated(rest));
  }

  @Override
  public CodeBlock visit(Keyword.Rules rules) {
    return stopIf(
        body.any(
            rules.validations(),
            (inner, each) -> new ValueChecks(rejection.in(inner), inner).rule(each)));
  }

  @Override
  public CodeBlock visit(Keyword.RuleGives question) {
    return stopIf(values().question(question));
  }

  private CodeBlock call(SchemaNode node) {
    return stopIf(body.methods.call(node, MethodBody.VALUE, MethodBody.CONTEXT, body).not());
  }

  /** A keyword about one type lets the others pass, and is left out where there are only others. */
  private CodeBlock stopIf(JsonType type, Supplier<Logic> fails) {
    Logic applies = body.is(type);
    return stopIf(applies.isFalse() ? applies : applies.and(fails.get()));
  }

  private CodeBlock stopIf(Logic fails) {
    return fails.isFalse() ? CodeBlock.of("") : guard.get().and(fails).stop();
  }

  private CodeBlock run(JsonType type, Supplier<CodeBlock> statements) {
    Logic applies = body.is(type);
    return applies.isFalse() ? CodeBlock.of("") : run(applies.then(statements.get()));
  }

  private CodeBlock run(CodeBlock statements) {
    return statements.isEmpty() ? statements : guard.get().then(statements);
  }

  private ValueChecks values() {
    return new ValueChecks(rejection, body);
  }

  private ContainerChecks containers() {
    return new ContainerChecks(rejection, body);
  }
}
