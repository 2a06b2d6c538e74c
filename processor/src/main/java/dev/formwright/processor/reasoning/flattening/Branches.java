package dev.formwright.processor.reasoning.flattening;

import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** The conditions of a branch in words. */
public final class Branches {
  /** References can make a condition endless. */
  private static final int DEEPEST = 6;

  private Branches() {}

  /** Such as {@code when schedule is "part"}, after a space; nothing for the base schema. */
  public static String when(Guard branch) {
    StringJoiner text = new StringJoiner(" and ", " when ", "").setEmptyValue("");
    for (Guard.Outcome outcome : branch.outcomes()) {
      List<String> tests = tests("", outcome.condition().test(), 0);
      String test = tests.isEmpty() ? "its condition holds" : String.join(" and ", tests);
      text.add(outcome.holds() ? test : "not (" + test + ")");
    }
    return text.toString();
  }

  private static List<String> tests(String path, SchemaNode node, int depth) {
    List<String> tests = new ArrayList<>();
    Set<String> required = new LinkedHashSet<>();
    String subject = path.isEmpty() ? "the value" : path;
    String prefix = path.isEmpty() ? "" : path + ".";
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      Keyword keyword = link.value();
      if (keyword instanceof Keyword.Required name) {
        required.add(name.name());
      } else if (keyword instanceof Keyword.Members members && depth < DEEPEST) {
        for (Keyword.Property property : members.properties()) {
          if (tests.addAll(tests(prefix + property.name(), property.schema(), depth + 1))) {
            required.remove(property.name());
          }
        }
      } else if (keyword instanceof Keyword.Ref ref && depth < DEEPEST) {
        tests.addAll(tests(path, ref.target(), depth + 1));
      } else if (keyword instanceof Keyword.RuleGives question) {
        tests.add(
            question.rule().rule().name() + " gives " + JsonValues.display(question.expected()));
      } else if (!(keyword instanceof Keyword.Type)) {
        tests.add(subject + " " + test(keyword));
      }
    }
    required.forEach(name -> tests.add(prefix + name + " is set"));
    return tests;
  }

  private static String test(Keyword keyword) {
    if (keyword instanceof Keyword.Const constant) {
      return "is " + JsonValues.display(constant.value());
    } else if (keyword instanceof Keyword.Options options) {
      return "is "
          + Phrases.oneOf(options.lists().get(0).value().stream().map(Option::value).toList());
    } else if (keyword instanceof Keyword.Bound bound) {
      return "meets " + bound.constraint().keyword() + " " + JsonValues.display(bound.limit());
    }
    return keyword instanceof Keyword.Pattern text
        ? "matches " + text.pattern().source()
        : "fits the condition's schema";
  }
}
