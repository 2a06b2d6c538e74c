package dev.formwright.runtime.form;

import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.StructureVisitor;

/** What a keyword does for the state of its field. */
enum FieldRole {
  HIDES,
  /** Its one schema speaks of the same field. */
  INCLUDES,
  OFFERS_OPTIONS,
  OFFERS_CASES,
  /** It speaks of the fields or items within. */
  SHAPES,
  /** It only checks the value. A front end finds its limit among the attributes. */
  CHECKS;

  private static final Finder FINDER = new Finder();

  static FieldRole of(Keyword keyword) {
    return keyword.accept(FINDER);
  }

  private static final class Finder implements StructureVisitor<FieldRole> {
    @Override
    public FieldRole visitPlain(Keyword keyword) {
      return CHECKS;
    }

    @Override
    public FieldRole visit(Keyword.Forbidden forbidden) {
      return HIDES;
    }

    @Override
    public FieldRole visit(Keyword.Required required) {
      return SHAPES;
    }

    @Override
    public FieldRole visit(Keyword.Options options) {
      return OFFERS_OPTIONS;
    }

    @Override
    public FieldRole visit(Keyword.Members members) {
      return SHAPES;
    }

    @Override
    public FieldRole visit(Keyword.PropertyNames names) {
      return CHECKS;
    }

    @Override
    public FieldRole visit(Keyword.Items items) {
      return SHAPES;
    }

    @Override
    public FieldRole visit(Keyword.Contains contains) {
      return CHECKS;
    }

    @Override
    public FieldRole visit(Keyword.Ref ref) {
      return INCLUDES;
    }

    @Override
    public FieldRole visit(Keyword.Also also) {
      return INCLUDES;
    }

    @Override
    public FieldRole visit(Keyword.Not not) {
      return CHECKS;
    }

    @Override
    public FieldRole visit(Keyword.Union union) {
      return OFFERS_CASES;
    }

    @Override
    public FieldRole visit(Keyword.Unevaluated rest) {
      return CHECKS;
    }

    @Override
    public FieldRole visit(Keyword.Rules rules) {
      return CHECKS;
    }

    @Override
    public FieldRole visit(Keyword.RuleGives question) {
      return CHECKS;
    }
  }
}
