package dev.formwright.runtime.internal.loading.link;

import dev.formwright.runtime.config.Draft;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The keywords that a schema resource may use.
 *
 * @param assertsFormats whether its metaschema demands that formats are checked
 * @param refHidesSiblings whether keywords beside {@code $ref} have no effect
 */
record Vocabulary(
    Draft draft, Map<String, Shape> shapes, boolean assertsFormats, boolean refHidesSiblings) {
  static final Map<String, Shape> FORM =
      Map.of(
          "x-jsf-presentation", Shape.OBJECT,
          "x-jsf-errorMessage", Shape.TEXTS,
          "x-jsf-order", Shape.STRINGS,
          "x-jsf-fieldsets", Shape.OBJECT,
          "x-jsf-logic", Shape.OBJECT,
          "x-jsf-logic-validations", Shape.STRINGS,
          "x-jsf-requiredValidations", Shape.STRINGS,
          "x-jsf-logic-computedAttrs", Shape.OBJECT,
          "x-jsf-computedAttributes", Shape.OBJECT);

  private static final List<String> STANDARD_PARTS =
      List.of("applicator", "validation", "unevaluated");

  private static final Map<Draft, Map<String, Shape>> OF_OTHER_DRAFTS = new ConcurrentHashMap<>();

  static Vocabulary of(Draft draft) {
    return of(draft, STANDARD_PARTS);
  }

  /** The keywords of the named standard vocabularies, such as {@code validation}. */
  static Vocabulary of(Draft draft, Collection<String> parts) {
    Map<String, Shape> shapes = new HashMap<>();
    addCore(draft, shapes);
    if (parts.contains("validation")) {
      addValidation(draft, shapes);
    }
    if (parts.contains("applicator")) {
      addApplicators(draft, shapes);
    }
    if (draft.isAtLeast(Draft.DRAFT_2019_09)
        && parts.contains(draft == Draft.DRAFT_2019_09 ? "applicator" : "unevaluated")) {
      add(shapes, Shape.SCHEMA, "unevaluatedProperties", "unevaluatedItems");
    }
    return new Vocabulary(
        draft, shapes, parts.contains("format-assertion"), !draft.isAtLeast(Draft.DRAFT_2019_09));
  }

  /** The keywords that only other drafts have, apart from the two names for an identifier. */
  Map<String, Shape> ofOtherDrafts() {
    return OF_OTHER_DRAFTS.computeIfAbsent(draft, Vocabulary::missingFrom);
  }

  /** This vocabulary, but with those keywords too, and with the keywords beside {@code $ref}. */
  Vocabulary applyingIgnoredKeywords() {
    Map<String, Shape> all = new HashMap<>(ofOtherDrafts());
    all.putAll(shapes);
    return new Vocabulary(draft, all, assertsFormats, false);
  }

  private static Map<String, Shape> missingFrom(Draft draft) {
    Map<String, Shape> missing = new HashMap<>();
    for (Draft other : Draft.values()) {
      missing.putAll(of(other).shapes);
    }
    missing.keySet().removeAll(of(draft).shapes.keySet());
    missing.keySet().removeAll(Set.of("id", "$id"));
    return Map.copyOf(missing);
  }

  /** The draft that a standard metaschema's URI stands for. */
  static @Nullable Draft draftOf(String uri) {
    return switch (UriReferences.withoutFragment(uri)
        .replaceFirst("^https?://json-schema.org/", "")) {
      case "draft-04/schema" -> Draft.DRAFT_4;
      case "draft-06/schema" -> Draft.DRAFT_6;
      case "draft-07/schema" -> Draft.DRAFT_7;
      case "draft/2019-09/schema" -> Draft.DRAFT_2019_09;
      case "draft/2020-12/schema" -> Draft.DRAFT_2020_12;
      default -> null;
    };
  }

  String idKeyword() {
    return draft == Draft.DRAFT_4 ? "id" : "$id";
  }

  private static void addCore(Draft draft, Map<String, Shape> shapes) {
    add(shapes, Shape.STRING, "$schema", "$ref", "title", "description", "format");
    add(shapes, Shape.STRING, draft == Draft.DRAFT_4 ? "id" : "$id");
    add(shapes, Shape.SCHEMAS_BY_NAME, "definitions", "$defs");
    if (draft == Draft.DRAFT_2019_09) {
      add(shapes, Shape.STRING, "$anchor", "$recursiveRef");
      add(shapes, Shape.BOOLEAN, "$recursiveAnchor");
    } else if (draft == Draft.DRAFT_2020_12) {
      add(shapes, Shape.STRING, "$anchor", "$dynamicRef", "$dynamicAnchor");
    }
  }

  private static void addValidation(Draft draft, Map<String, Shape> shapes) {
    add(shapes, Shape.TYPES, "type");
    add(shapes, Shape.LIST, "enum");
    add(shapes, Shape.STRINGS, "required");
    add(shapes, Shape.STRING, "pattern");
    add(shapes, Shape.BOOLEAN, "uniqueItems");
    add(shapes, Shape.POSITIVE, "multipleOf");
    add(shapes, Shape.NUMBER, "minimum", "maximum");
    add(
        shapes,
        draft == Draft.DRAFT_4 ? Shape.BOOLEAN : Shape.NUMBER,
        "exclusiveMinimum",
        "exclusiveMaximum");
    add(
        shapes,
        Shape.COUNT,
        "minLength",
        "maxLength",
        "minItems",
        "maxItems",
        "minProperties",
        "maxProperties");
    if (draft.isAtLeast(Draft.DRAFT_6)) {
      add(shapes, Shape.ANY, "const");
    }
    if (draft.isAtLeast(Draft.DRAFT_2019_09)) {
      add(shapes, Shape.COUNT, "minContains", "maxContains");
      add(shapes, Shape.STRINGS_BY_NAME, "dependentRequired");
    }
  }

  private static void addApplicators(Draft draft, Map<String, Shape> shapes) {
    add(shapes, Shape.SCHEMAS_BY_NAME, "properties", "patternProperties");
    add(shapes, Shape.SCHEMA, "additionalProperties", "not");
    add(shapes, Shape.SCHEMAS, "allOf", "anyOf", "oneOf");
    add(shapes, Shape.DEPENDENCIES, "dependencies");
    if (draft.isAtLeast(Draft.DRAFT_6)) {
      add(shapes, Shape.SCHEMA, "contains", "propertyNames");
    }
    if (draft.isAtLeast(Draft.DRAFT_7)) {
      add(shapes, Shape.SCHEMA, "if", "then", "else");
    }
    if (draft.isAtLeast(Draft.DRAFT_2019_09)) {
      add(shapes, Shape.SCHEMAS_BY_NAME, "dependentSchemas");
    }
    if (draft == Draft.DRAFT_2020_12) {
      add(shapes, Shape.SCHEMA, "items");
      add(shapes, Shape.SCHEMAS, "prefixItems");
    } else {
      add(shapes, Shape.SCHEMA_OR_SCHEMAS, "items");
      add(shapes, Shape.SCHEMA, "additionalItems");
    }
  }

  private static void add(Map<String, Shape> shapes, Shape shape, String... keywords) {
    for (String keyword : keywords) {
      shapes.put(keyword, shape);
    }
  }
}
