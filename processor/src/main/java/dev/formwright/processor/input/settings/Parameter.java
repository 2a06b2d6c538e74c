package dev.formwright.processor.input.settings;

import java.util.ArrayList;
import java.util.List;

/** A build parameter that can be set for all schema files or for some. */
public enum Parameter {
  DIALECT("dialect"),
  FORM_PROFILE("formProfile"),
  DEFAULT_DRAFT("defaultDraft"),
  ASSERT_FORMATS("assertFormats"),
  APPLY_IGNORED_KEYWORDS("applyIgnoredKeywords"),
  OPEN_API_KEYWORDS("openApiKeywords"),
  OPERATORS("operators"),
  FORMATS("formats"),
  ALLOWED_PROBLEMS("allowedProblems"),
  REF_MAPPINGS("refMappings"),
  LIMITS("limits"),
  BIG_INTEGERS("bigIntegers"),
  DATE_TIMES_AS_TEXT("dateTimesAsText"),
  STAGED_BUILDERS("stagedBuilders"),
  TOLERANT_TYPES("tolerantTypes"),
  DESCRIPTIVE_NAMES("descriptiveNames"),
  TYPE_NAMES("typeNames"),
  MEMBER_NAMES("memberNames"),
  EXISTING_TYPES("existingTypes"),
  OPERATIONS("operations"),
  ALL_DEFINITIONS("allDefinitions"),
  OPEN_OPTIONS("openOptions"),
  FAMILIES("families");

  private final String key;

  Parameter(String key) {
    this.key = key;
  }

  /** The name in a build file and in the annotation, and after {@code formwright.} in an option. */
  public String key() {
    return key;
  }

  /** Whether values may start with {@code FILE#POINTER}. */
  boolean isByPointer() {
    return this == TYPE_NAMES
        || this == MEMBER_NAMES
        || this == EXISTING_TYPES
        || this == OPEN_OPTIONS;
  }

  static Parameter named(String key) {
    List<String> keys = new ArrayList<>();
    for (Parameter parameter : values()) {
      if (parameter.key.equals(key)) {
        return parameter;
      }
      keys.add(parameter.key);
    }
    throw ConfigurationException.notOneOf("The parameter of an override", key, keys);
  }
}
