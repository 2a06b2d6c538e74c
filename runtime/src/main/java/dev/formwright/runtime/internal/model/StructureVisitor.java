package dev.formwright.runtime.internal.model;

/** For a stage that follows how schemas hang together, and takes most plain keywords alike. */
public interface StructureVisitor<R> extends KeywordVisitor<R> {
  /** A keyword that holds no schema, guard or rule. */
  R visitPlain(Keyword keyword);

  @Override
  default R visit(Keyword.Anything anything) {
    return visitPlain(anything);
  }

  @Override
  default R visit(Keyword.Forbidden forbidden) {
    return visitPlain(forbidden);
  }

  @Override
  default R visit(Keyword.Type type) {
    return visitPlain(type);
  }

  @Override
  default R visit(Keyword.Required required) {
    return visitPlain(required);
  }

  @Override
  default R visit(Keyword.OneWay oneWay) {
    return visitPlain(oneWay);
  }

  @Override
  default R visit(Keyword.Const constant) {
    return visitPlain(constant);
  }

  @Override
  default R visit(Keyword.Bound bound) {
    return visitPlain(bound);
  }

  @Override
  default R visit(Keyword.Pattern pattern) {
    return visitPlain(pattern);
  }

  @Override
  default R visit(Keyword.Formatted formatted) {
    return visitPlain(formatted);
  }

  @Override
  default R visit(Keyword.UniqueItems unique) {
    return visitPlain(unique);
  }
}
