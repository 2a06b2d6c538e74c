package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports keywords of the wrong shape, and names that look like mistyped keywords. */
final class KeywordLint {
  private static final Set<String> LOOK_ALIKES =
      Set.of(
          "format",
          "type",
          "required",
          "properties",
          "additionalProperties",
          "patternProperties",
          "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "multipleOf",
          "minLength",
          "maxLength",
          "minItems",
          "maxItems",
          "uniqueItems",
          "pattern",
          "items",
          "allOf",
          "anyOf",
          "oneOf");

  private final Problems problems;
  private final Map<String, Optional<String>> hints = new HashMap<>();

  KeywordLint(Problems problems) {
    this.problems = problems;
  }

  boolean fits(String keyword, Located value, Shape shape) {
    if (shape.fits(value.value())) {
      return true;
    }
    String message =
        "\"" + keyword + "\" must be " + shape.description() + ", but is " + show(value);
    problems.add(
        Problem.error("invalid-keyword", value.location(), message)
            .withHint(olderSpelling(keyword, value.value())));
    return false;
  }

  boolean isSchema(Located value) {
    if (Shape.SCHEMA.fits(value.value())) {
      return true;
    }
    String message = "A schema must be an object, true or false, but this is " + show(value);
    problems.add(Problem.error("invalid-keyword", value.location(), message));
    return false;
  }

  void unknown(String name, Located value) {
    if (name.startsWith("__")) {
      DirectiveLint.check(name, value, problems);
      return;
    }
    boolean formKeyword = name.startsWith("x-jsf-");
    String hint = hints.computeIfAbsent(name, KeywordLint::nearMiss).orElse(null);
    if (formKeyword || hint != null) {
      Problem problem =
          Problem.warning(
                  "unknown-keyword",
                  value.location(),
                  "\"" + name + "\" is no keyword, so it would have no effect.")
              .withHint(hint);
      problems.add(formKeyword && hint != null ? problem.withSeverity(Severity.ERROR) : problem);
    }
  }

  private static Optional<String> nearMiss(String name) {
    boolean formLike = name.toLowerCase(Locale.ROOT).matches("x?[-_]?[jsf]{2,3}[-_].*");
    if (!formLike && (name.length() < 4 || LOOK_ALIKES.contains(name))) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        NearMiss.hint(name, formLike ? Vocabulary.FORM.keySet() : LOOK_ALIKES));
  }

  private static String show(Located value) {
    JsonNode json = value.value();
    String text = JsonValues.display(json);
    return (text.length() <= 60
            ? text
            : json.isArray() ? "a list" : json.isObject() ? "an object" : "a long string")
        + ".";
  }

  private static @Nullable String olderSpelling(String keyword, JsonNode value) {
    if (keyword.equals("items") && value.isArray()) {
      return "Use \"prefixItems\", or name an older draft in \"$schema\" or defaultDraft.";
    }
    if (keyword.startsWith("exclusiveM") && value.isBoolean()) {
      return "That is draft 4's spelling: name that draft in \"$schema\" or defaultDraft.";
    }
    return keyword.equals("required") && value.isBoolean()
        ? "List the property in the \"required\" of the object around it."
        : null;
  }
}
