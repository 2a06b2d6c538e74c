package dev.formwright.processor.typemodel;

import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Words the conditions of a guard, as far as they are about the values of members. */
final class GuardWords {
  private static final int MOST_LISTED = 5;

  private GuardWords() {}

  /** Such as {@code Required when plan is "custom".} */
  static String sentence(String statement, Guard guard) {
    if (guard.isAlways()) {
      return statement + ".";
    }
    return guard.outcomes().stream()
        .sorted(Comparator.comparing(each -> !each.holds()))
        .map(each -> (each.holds() ? " when " : " unless ") + describe(each.condition().test()))
        .collect(Collectors.joining(", and", statement, "."));
  }

  private static String describe(SchemaNode test) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (Guarded<Keyword> link : test.keywords(Keyword.class)) {
      if (link.value() instanceof Keyword.Required required) {
        parts.putIfAbsent(required.name(), "is given");
      } else if (link.value() instanceof Keyword.Members members) {
        members.properties().forEach(each -> parts.put(each.name(), demand(each.schema())));
      } else if (!(link.value() instanceof Keyword.Type)) {
        parts.clear();
        break;
      }
    }
    return parts.isEmpty() || parts.containsValue("")
        ? "the condition at #" + test.location().pointer() + " holds"
        : parts.entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue())
            .collect(Collectors.joining(" and "));
  }

  /** Empty where a few words cannot say it. */
  private static String demand(SchemaNode schema) {
    List<Keyword> keywords =
        schema.keywords(Keyword.class).stream()
            .map(Guarded::value)
            .filter(each -> !(each instanceof Keyword.Type))
            .toList();
    if (keywords.size() != 1) {
      return "";
    } else if (keywords.get(0) instanceof Keyword.Const constant) {
      return "is " + JsonValues.display(constant.value());
    } else if (keywords.get(0) instanceof Keyword.Bound bound) {
      return "meets a " + bound.constraint().keyword() + " of " + JsonValues.display(bound.limit());
    } else if (keywords.get(0) instanceof Keyword.Options options
        && options.lists().get(0).value().size() <= MOST_LISTED) {
      return options.lists().get(0).value().stream()
          .map(each -> JsonValues.display(each.value()))
          .collect(Collectors.joining(" or ", "is ", ""));
    }
    return "";
  }
}
