package dev.formwright.maven;

import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of {@code overrides}. Maven fills the fields from the elements of the same names. */
@SuppressWarnings("FieldCanBeFinal")
public final class FileOverride {
  private @Nullable String shortForm;
  private @Nullable String file;
  private @Nullable String dialect;
  private @Nullable String formProfile;
  private @Nullable String defaultDraft;
  private @Nullable String assertFormats;
  private @Nullable String applyIgnoredKeywords;
  private @Nullable String openApiKeywords;
  private List<String> operators = List.of();
  private List<String> formats = List.of();
  private List<String> allowedProblems = List.of();
  private List<RefMapping> refMappings = List.of();
  private List<String> limits = List.of();
  private @Nullable String bigIntegers;
  private @Nullable String dateTimesAsText;
  private @Nullable String stagedBuilders;
  private @Nullable String tolerantTypes;
  private @Nullable String descriptiveNames;
  private List<String> operations = List.of();
  private @Nullable String allDefinitions;
  private List<String> typeNames = List.of();
  private List<String> memberNames = List.of();
  private List<String> existingTypes = List.of();
  private List<String> openOptions = List.of();
  private List<String> families = List.of();

  /** Maven calls this for the short form, {@code FILES:PARAMETER=VALUE}. */
  public void set(String text) {
    shortForm = text;
  }

  List<Choice> choices() {
    if (shortForm != null) {
      return List.of(Choice.parseOverride(shortForm));
    }
    if (file == null) {
      throw new ConfigurationException(
          "An <override> names no file. Add <file> with a path or pattern under sourceDirectory.");
    }
    return new SchemaParameters()
        .one(Parameter.DIALECT, dialect)
        .one(Parameter.FORM_PROFILE, formProfile)
        .one(Parameter.DEFAULT_DRAFT, defaultDraft)
        .one(Parameter.ASSERT_FORMATS, assertFormats)
        .one(Parameter.APPLY_IGNORED_KEYWORDS, applyIgnoredKeywords)
        .one(Parameter.OPEN_API_KEYWORDS, openApiKeywords)
        .all(Parameter.OPERATORS, operators)
        .all(Parameter.FORMATS, formats)
        .all(Parameter.ALLOWED_PROBLEMS, allowedProblems)
        .all(Parameter.REF_MAPPINGS, refMappings)
        .all(Parameter.LIMITS, limits)
        .one(Parameter.BIG_INTEGERS, bigIntegers)
        .one(Parameter.DATE_TIMES_AS_TEXT, dateTimesAsText)
        .one(Parameter.STAGED_BUILDERS, stagedBuilders)
        .one(Parameter.TOLERANT_TYPES, tolerantTypes)
        .one(Parameter.DESCRIPTIVE_NAMES, descriptiveNames)
        .all(Parameter.OPERATIONS, operations)
        .one(Parameter.ALL_DEFINITIONS, allDefinitions)
        .all(Parameter.TYPE_NAMES, typeNames)
        .all(Parameter.MEMBER_NAMES, memberNames)
        .all(Parameter.EXISTING_TYPES, existingTypes)
        .all(Parameter.OPEN_OPTIONS, openOptions)
        .all(Parameter.FAMILIES, families)
        .choicesFor(new FilePattern(file));
  }
}
