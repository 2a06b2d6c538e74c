package dev.formwright.processor.compiler.verdict;

import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Keyword;

/** How much of a value a keyword has to know, for its step to be run on a {@link StandIn}. */
enum Sight {
  /** It only hands the value to other nodes, or refuses it for being there. */
  NOTHING,
  /** It needs the type and the size, and looks at what is inside through other steps or rules. */
  OUTSIDE,
  /** It may look at every part. */
  EVERYTHING;

  /** A keyword that is not named here is only run on what is wholly known, which is always safe. */
  static Sight of(Keyword keyword) {
    if (keyword instanceof Keyword.Anything
        || keyword instanceof Keyword.Forbidden
        || keyword instanceof Keyword.Ref
        || keyword instanceof Keyword.Also) {
      return NOTHING;
    }
    if (keyword instanceof Keyword.Bound bound) {
      boolean countsItems =
          bound.constraint() == Constraint.MIN_ITEMS || bound.constraint() == Constraint.MAX_ITEMS;
      return countsItems ? OUTSIDE : EVERYTHING;
    }
    return isConjunction(keyword)
            || keyword instanceof Keyword.Required
            || keyword instanceof Keyword.Contains
            || keyword instanceof Keyword.Not
            || keyword instanceof Keyword.Union
            || keyword instanceof Keyword.RuleGives
        ? OUTSIDE
        : EVERYTHING;
  }

  /** Whether the keyword depends on a format or a direction that the application may give. */
  static boolean needsTheApplication(Keyword keyword) {
    return keyword instanceof Keyword.OneWay
        || (keyword instanceof Keyword.Bound bound
            && (bound.constraint() == Constraint.OWN_FORMAT
                || bound.constraint() == Constraint.FORMAT));
  }

  /** Whether the keyword fails as soon as one of its parts does, however the others turn out. */
  static boolean isConjunction(Keyword keyword) {
    return keyword instanceof Keyword.Ref
        || keyword instanceof Keyword.Also
        || keyword instanceof Keyword.Type
        || keyword instanceof Keyword.Members
        || keyword instanceof Keyword.Items
        || keyword instanceof Keyword.Rules;
  }
}
