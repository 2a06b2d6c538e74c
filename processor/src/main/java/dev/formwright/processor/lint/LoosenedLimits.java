package dev.formwright.processor.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds branches that allow what an earlier keyword refused. A form lets the branch win, while a
 * standard validator on the receiving side holds the payload to both.
 */
final class LoosenedLimits {
  private static final Set<Constraint> LOWER =
      EnumSet.of(
          Constraint.MINIMUM,
          Constraint.EXCLUSIVE_MINIMUM,
          Constraint.MIN_GRAPHEMES,
          Constraint.MIN_TRIMMED_LENGTH,
          Constraint.MIN_ITEMS,
          Constraint.MIN_PROPERTIES);
  private static final Set<Constraint> UPPER =
      EnumSet.of(
          Constraint.MAXIMUM,
          Constraint.EXCLUSIVE_MAXIMUM,
          Constraint.MAX_GRAPHEMES,
          Constraint.MAX_TRIMMED_LENGTH,
          Constraint.MAX_ITEMS,
          Constraint.MAX_PROPERTIES);

  private LoosenedLimits() {}

  static void check(Clause clause, Problems problems) {
    List<Guarded<Keyword>> chain = clause.chain();
    for (int i = 1; i < chain.size(); i++) {
      Guarded<Keyword> later = chain.get(i);
      for (Guarded<Keyword> earlier : chain.subList(0, i)) {
        String change = loosening(earlier.value(), later.value());
        if (change != null && canCoincide(earlier.guard(), later.guard())) {
          warn(later.location(), "This branch " + change, earlier, problems);
          break;
        }
      }
    }
    Clause.Computed computed = clause.computed();
    if (computed != null
        && (LOWER.contains(computed.constraint()) || UPPER.contains(computed.constraint()))) {
      for (Guarded<Operand> later : computed.results()) {
        chain.stream()
            .filter(
                earlier ->
                    canCoincide(earlier.guard(), later.guard()) && !cancels(earlier, computed))
            .findFirst()
            .ifPresent(
                earlier ->
                    warn(
                        later.location(),
                        "This computed value may loosen the " + computed.constraint().keyword(),
                        earlier,
                        problems));
      }
    }
  }

  /** Whether the keyword is a later branch's, which holds in place of the computed value. */
  private static boolean cancels(Guarded<Keyword> written, Clause.Computed computed) {
    return computed.chain().stream()
        .anyMatch(
            link ->
                link.value() instanceof Operand.None && link.location().equals(written.location()));
  }

  private static void warn(
      Location location, String change, Guarded<Keyword> earlier, Problems problems) {
    problems.add(
        Problem.warning("loosened-limit", location, change + " set at " + earlier.location() + ".")
            .withHint(
                "A standard validator applies both, so it will reject payloads that the form accepts."));
  }

  /** How the later keyword lets through more, or null if it does not. */
  private static @Nullable String loosening(Keyword earlier, Keyword later) {
    if (earlier instanceof Keyword.Bound before && later instanceof Keyword.Bound after) {
      return isLooser(before, after)
          ? "loosens to "
              + JsonValues.display(after.limit())
              + " the "
              + after.constraint().keyword()
              + " of "
              + JsonValues.display(before.limit())
          : null;
    }
    if (earlier instanceof Keyword.Type before && later instanceof Keyword.Type after) {
      return after.types().stream()
          .filter(
              type ->
                  !before.types().contains(type)
                      && !(type == JsonType.INTEGER && before.types().contains(JsonType.NUMBER)))
          .findFirst()
          .map(type -> "adds " + type.keyword() + " to the type")
          .orElse(null);
    }
    if (earlier instanceof Keyword.Const before && later instanceof Keyword.Const after) {
      return JsonValues.equal(before.value(), after.value()) ? null : "replaces the const";
    }
    if (earlier instanceof Keyword.UniqueItems && later instanceof Keyword.Anything) {
      return "lifts the uniqueItems";
    }
    return earlier instanceof Keyword.Pattern && !earlier.equals(later)
        ? "replaces, and so may loosen, the pattern"
        : null;
  }

  private static boolean isLooser(Keyword.Bound before, Keyword.Bound after) {
    Constraint constraint = after.constraint();
    if (constraint == Constraint.MULTIPLE_OF) {
      return !Numbers.isMultipleOf(after.limit(), before.limit());
    }
    return (LOWER.contains(constraint) && Numbers.compare(after.limit(), before.limit()) < 0)
        || (UPPER.contains(constraint) && Numbers.compare(after.limit(), before.limit()) > 0);
  }

  /** False where the guards ask for opposite sides, or for different values of one property. */
  private static boolean canCoincide(Guard first, Guard second) {
    Map<String, JsonNode> firstValues = selections(first);
    return !first.excludes(second)
        && selections(second).entrySet().stream()
            .allMatch(
                each ->
                    JsonValues.equal(
                        each.getValue(), firstValues.getOrDefault(each.getKey(), each.getValue())));
  }

  private static Map<String, JsonNode> selections(Guard guard) {
    Map<String, JsonNode> values = new HashMap<>();
    guard.outcomes().stream()
        .filter(Guard.Outcome::holds)
        .flatMap(outcome -> outcome.condition().test().keywords(Keyword.Members.class).stream())
        .flatMap(members -> members.value().properties().stream())
        .forEach(
            property ->
                property
                    .schema()
                    .keywords(Keyword.Const.class)
                    .forEach(constant -> values.put(property.name(), constant.value().value())));
    return values;
  }
}
