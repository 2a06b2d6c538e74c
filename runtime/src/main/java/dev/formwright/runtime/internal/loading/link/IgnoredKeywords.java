package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of keywords that look as if they checked something, but by the specification do not. */
final class IgnoredKeywords {
  private static final String HINT = ", or set applyIgnoredKeywords to true.";

  /** These check nothing anywhere, so nothing is lost where they are ignored. */
  private static final Set<String> PASSIVE =
      Set.of(
          "$schema",
          "$id",
          "id",
          "$anchor",
          "$dynamicAnchor",
          "$recursiveAnchor",
          "$defs",
          "definitions",
          "title",
          "description");

  private static final Map<String, String> PARTNERS =
      Map.of("then", "if", "else", "if", "minContains", "contains", "maxContains", "contains");

  /** Draft 3's keywords, with those that took their place. */
  private static final Map<String, String> RETIRED =
      Map.of("divisibleBy", "multipleOf", "extends", "allOf", "disallow", "not");

  private IgnoredKeywords() {}

  static void warnOf(Subschema schema, Problems problems) {
    Vocabulary vocabulary = schema.resource().vocabulary;
    String draft = "draft " + schema.draft().label();
    Map<String, Located> besideRef = new LinkedHashMap<>();
    schema
        .json()
        .members()
        .forEach(
            (name, value) -> {
              if (PASSIVE.contains(name)) {
                return;
              }
              if (!vocabulary.shapes().containsKey(name)) {
                Shape elsewhere = vocabulary.ofOtherDrafts().get(name);
                if (elsewhere != null && elsewhere.fits(value.value())) {
                  warn(
                      value,
                      quoted(name) + " is no keyword of " + draft + ", so it has no effect.",
                      "Name a draft that has it in \"$schema\"" + HINT,
                      problems);
                } else if (RETIRED.containsKey(name)) {
                  warn(
                      value,
                      quoted(name) + " is a keyword of draft 3, so it has no effect.",
                      "Use \"" + RETIRED.get(name) + "\".",
                      problems);
                }
              } else if (schema.isHiddenByRef(name)) {
                besideRef.put(quoted(name), value);
              } else if (!schema.form()) {
                // A form's branch may find the partner in the field that it is laid over.
                String partner = missingPartner(schema, name, value);
                if (partner != null) {
                  warn(
                      value,
                      quoted(name) + " has no effect without " + partner + ".",
                      null,
                      problems);
                }
              }
            });
    if (!besideRef.isEmpty()) {
      warn(
          besideRef.values().iterator().next(),
          "In "
              + draft
              + ", keywords beside \"$ref\" have no effect: "
              + String.join(", ", besideRef.keySet())
              + ".",
          "Move the \"$ref\" into an \"allOf\"" + HINT,
          problems);
    }
  }

  private static @Nullable String missingPartner(Subschema schema, String name, Located value) {
    if (name.equals("additionalItems")) {
      boolean tuple =
          schema.get("prefixItems") != null || schema.json().value().path("items").isArray();
      boolean demands = value.value().equals(BooleanNode.FALSE) || !value.members().isEmpty();
      return demands && !tuple ? "a list of schemas in \"items\"" : null;
    }
    String partner = PARTNERS.get(name);
    if (name.startsWith("exclusiveM") && value.value().booleanValue()) {
      partner = name.equals("exclusiveMinimum") ? "minimum" : "maximum";
    }
    return partner == null || schema.json().has(partner) ? null : quoted(partner);
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }

  private static void warn(
      Located value, String message, @Nullable String hint, Problems problems) {
    problems.add(Problem.warning("ignored-keyword", value.location(), message).withHint(hint));
  }
}
