package dev.formwright.runtime.internal.model.plan;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns an {@code anyOf} of patterns, such as one for each country, into a single search. */
public final class PatternUnion {
  private static final int FEWEST = 4;

  private PatternUnion() {}

  /** A pattern that finds just the strings that the union allows, or null if there is none. */
  public static @Nullable EcmaPattern of(Keyword.Union union) {
    if (union.exactlyOne() || union.cases().size() < FEWEST) {
      return null;
    }
    List<EcmaPattern> patterns = new ArrayList<>();
    for (SchemaNode alternative : union.cases()) {
      int before = patterns.size();
      for (Clause clause : alternative.clauses()) {
        Keyword keyword = clause.fixed();
        if (keyword instanceof Keyword.Pattern text) {
          patterns.add(text.pattern());
        } else if (!allowsEveryString(keyword)) {
          return null;
        }
      }
      if (patterns.size() != before + 1) {
        return null;
      }
    }
    return EcmaPattern.anyOf(patterns);
  }

  private static boolean allowsEveryString(@Nullable Keyword keyword) {
    if (keyword instanceof Keyword.Not not) {
      List<Clause> excluded = not.schema().clauses();
      return excluded.size() == 1
          && excluded.get(0).fixed() instanceof Keyword.Const constant
          && !constant.value().isTextual();
    }
    return keyword instanceof Keyword.Type type && type.types().contains(JsonType.STRING);
  }
}
