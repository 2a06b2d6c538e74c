package dev.formwright.processor.input.settings;

import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Lays choices over the defaults, one after another, checking each value. */
final class SettingsReader {
  private final Function<String, Path> directories;
  private final Set<String> operators = new TreeSet<>();
  private final Set<String> formats = new TreeSet<>();
  private final Set<String> allowedProblems = new TreeSet<>();
  private final Map<String, String> typeNames = new TreeMap<>();
  private final Map<String, String> memberNames = new TreeMap<>();
  private final Map<String, String> existingTypes = new TreeMap<>();
  private final Set<String> openOptions = new TreeSet<>();
  private final Set<String> families = new TreeSet<>();
  private SchemaOptions schema = SchemaOptions.defaults();
  private final Set<String> operations = new TreeSet<>();
  private boolean allDefinitions;
  private boolean bigIntegers;
  private boolean dateTimesAsText;
  private boolean stagedBuilders;
  private boolean tolerantTypes;
  private boolean descriptiveNames;

  SettingsReader(Function<String, Path> directories) {
    this.directories = directories;
  }

  void read(Choice choice) {
    Value value = new Value(choice.parameter().key(), choice.value());
    switch (choice.parameter()) {
      case DIALECT -> schema = schema.withDialect(value.asOneOf(Dialect.values()));
      case FORM_PROFILE -> schema = schema.withFormProfile(value.asOneOf(FormProfile.values()));
      case DEFAULT_DRAFT -> schema = schema.withDefaultDraft(value.asDraft());
      case ASSERT_FORMATS -> schema = schema.withAssertFormats(value.asBoolean());
      case APPLY_IGNORED_KEYWORDS -> schema = schema.withApplyIgnoredKeywords(value.asBoolean());
      case OPEN_API_KEYWORDS -> schema = schema.withOpenApiKeywords(value.asBoolean());
      case OPERATORS -> operators.addAll(value.asNames());
      case FORMATS -> formats.addAll(value.asNames());
      case ALLOWED_PROBLEMS -> allowedProblems.addAll(value.asNames());
      case REF_MAPPINGS -> readRefMapping(value);
      case LIMITS -> schema = schema.withLimits(value.asLimitIn(schema.limits()));
      case BIG_INTEGERS -> bigIntegers = value.asBoolean();
      case DATE_TIMES_AS_TEXT -> dateTimesAsText = value.asBoolean();
      case STAGED_BUILDERS -> stagedBuilders = value.asBoolean();
      case TOLERANT_TYPES -> tolerantTypes = value.asBoolean();
      case DESCRIPTIVE_NAMES -> descriptiveNames = value.asBoolean();
      case TYPE_NAMES -> value.putJavaName(typeNames, false);
      case MEMBER_NAMES -> value.putJavaName(memberNames, false);
      case EXISTING_TYPES -> value.putJavaName(existingTypes, true);
      case OPERATIONS -> operations.add(value.text());
      case ALL_DEFINITIONS -> allDefinitions = value.asBoolean();
      case OPEN_OPTIONS -> value.addPlace(openOptions);
      case FAMILIES -> families.add(value.asFamilyName());
    }
  }

  FileSettings settings() {
    return new FileSettings(
        schema.withOperators(operators).withFormats(formats).withAllowedProblems(allowedProblems),
        new TypeOptions(
            bigIntegers,
            dateTimesAsText,
            stagedBuilders,
            tolerantTypes,
            descriptiveNames,
            Collections.unmodifiableMap(typeNames),
            Collections.unmodifiableMap(memberNames),
            Collections.unmodifiableMap(existingTypes),
            Collections.unmodifiableSet(openOptions),
            Collections.unmodifiableSet(families)),
        Collections.unmodifiableSet(operations),
        allDefinitions);
  }

  private void readRefMapping(Value value) {
    Map.Entry<String, String> mapping = value.asPair("a prefix and a directory, URI=DIR");
    Path directory;
    try {
      directory = directories.apply(mapping.getValue());
    } catch (InvalidPathException e) {
      throw new ConfigurationException("refMappings names no valid path: " + e.getMessage());
    }
    if (!Files.isDirectory(directory)) {
      throw new ConfigurationException(
          "refMappings maps %s to %s, which is no folder. Create it or correct the path."
              .formatted(mapping.getKey(), directory));
    }
    schema = schema.withRefMapping(mapping.getKey(), directory);
  }
}
