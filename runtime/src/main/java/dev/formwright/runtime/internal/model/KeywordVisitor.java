package dev.formwright.runtime.internal.model;

/**
 * A stage's handling of each keyword. No method has a default, so a new keyword does not compile
 * until every stage handles it.
 */
public interface KeywordVisitor<R> {
  R visit(Keyword.Anything anything);

  R visit(Keyword.Forbidden forbidden);

  R visit(Keyword.Type type);

  R visit(Keyword.Required required);

  R visit(Keyword.OneWay oneWay);

  R visit(Keyword.Const constant);

  R visit(Keyword.Options options);

  R visit(Keyword.Bound bound);

  R visit(Keyword.Pattern pattern);

  R visit(Keyword.Formatted formatted);

  R visit(Keyword.UniqueItems unique);

  R visit(Keyword.Members members);

  R visit(Keyword.PropertyNames names);

  R visit(Keyword.Items items);

  R visit(Keyword.Contains contains);

  R visit(Keyword.Ref ref);

  R visit(Keyword.Also also);

  R visit(Keyword.Not not);

  R visit(Keyword.Union union);

  R visit(Keyword.Unevaluated rest);

  R visit(Keyword.Rules rules);

  R visit(Keyword.RuleGives question);
}
