package dev.formwright.maven;

import static dev.formwright.processor.input.settings.Parameter.ALLOWED_PROBLEMS;
import static dev.formwright.processor.input.settings.Parameter.ALL_DEFINITIONS;
import static dev.formwright.processor.input.settings.Parameter.APPLY_IGNORED_KEYWORDS;
import static dev.formwright.processor.input.settings.Parameter.ASSERT_FORMATS;
import static dev.formwright.processor.input.settings.Parameter.BIG_INTEGERS;
import static dev.formwright.processor.input.settings.Parameter.DATE_TIMES_AS_TEXT;
import static dev.formwright.processor.input.settings.Parameter.DEFAULT_DRAFT;
import static dev.formwright.processor.input.settings.Parameter.DESCRIPTIVE_NAMES;
import static dev.formwright.processor.input.settings.Parameter.DIALECT;
import static dev.formwright.processor.input.settings.Parameter.EXISTING_TYPES;
import static dev.formwright.processor.input.settings.Parameter.FAMILIES;
import static dev.formwright.processor.input.settings.Parameter.FORMATS;
import static dev.formwright.processor.input.settings.Parameter.FORM_PROFILE;
import static dev.formwright.processor.input.settings.Parameter.LIMITS;
import static dev.formwright.processor.input.settings.Parameter.MEMBER_NAMES;
import static dev.formwright.processor.input.settings.Parameter.OPEN_API_KEYWORDS;
import static dev.formwright.processor.input.settings.Parameter.OPEN_OPTIONS;
import static dev.formwright.processor.input.settings.Parameter.OPERATIONS;
import static dev.formwright.processor.input.settings.Parameter.OPERATORS;
import static dev.formwright.processor.input.settings.Parameter.REF_MAPPINGS;
import static dev.formwright.processor.input.settings.Parameter.STAGED_BUILDERS;
import static dev.formwright.processor.input.settings.Parameter.TOLERANT_TYPES;
import static dev.formwright.processor.input.settings.Parameter.TYPE_NAMES;

import dev.formwright.maven.artifact.ArtifactSchemas;
import dev.formwright.maven.artifact.SchemaArtifact;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.goals.SchemaProject;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of every goal that reads schemas. Switches are declared as text, since Maven would
 * take a misspelt boolean for false.
 */
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // Maven sets the fields.
abstract class AbstractSchemaMojo extends AbstractGoalMojo {
  static final String MAIN_SCHEMAS = "src/main/schemas";

  @Inject private RepositorySystem repositories;

  /**
   * Maven artifacts whose schemas count as files of the source directory. Each {@code
   * schemaArtifact} has a {@code groupId} and an {@code artifactId}, and may have a {@code
   * version}, a {@code classifier}, an {@code extension} and a {@code directory}, by default {@code
   * schemas}. Or it is the text {@code GROUP:ARTIFACT[:VERSION][/DIRECTORY]}.
   */
  @Parameter(property = "formwright.schemaArtifacts")
  private List<SchemaArtifact> schemaArtifacts = List.of();

  /**
   * Patterns of the files to read, under the source directory: {@code *} stays within a folder and
   * {@code **} crosses folders. By default, every JSON and YAML file that is not hidden.
   */
  @Parameter(property = "formwright.includes")
  private List<String> includes = List.of();

  /** Patterns of the files to leave out. Other schemas can still refer to them by path. */
  @Parameter(property = "formwright.excludes")
  private List<String> excludes = List.of();

  /**
   * {@code form}, {@code standard}, or {@code auto}, which is {@code form} where the schema has any
   * {@code x-jsf-*} keyword.
   */
  @Parameter(property = "formwright.dialect", defaultValue = "auto")
  private @Nullable String dialect;

  /**
   * Whose verdict forms follow: {@code library} for json-schema-form's, or {@code remote} to also
   * refuse what Remote's own apps refuse.
   */
  @Parameter(property = "formwright.formProfile", defaultValue = "library")
  private @Nullable String formProfile;

  /** The draft of schemas without {@code $schema}: 4, 6, 7, 2019-09 or 2020-12. */
  @Parameter(property = "formwright.defaultDraft", defaultValue = "2020-12")
  private @Nullable String defaultDraft;

  /** When false, {@code format} checks nothing and formatted strings stay {@code String}. */
  @Parameter(property = "formwright.assertFormats", defaultValue = "true")
  private @Nullable String assertFormats;

  /**
   * Applies keywords that a schema's draft ignores: those of other drafts, and those beside {@code
   * $ref} up to draft 7.
   */
  @Parameter(property = "formwright.applyIgnoredKeywords", defaultValue = "false")
  private @Nullable String applyIgnoredKeywords;

  /**
   * When true, {@code nullable} and {@code discriminator} count in plain schemas as in OpenAPI
   * documents.
   */
  @Parameter(property = "formwright.openApiKeywords", defaultValue = "false")
  private @Nullable String openApiKeywords;

  /** The names of the JsonLogic operators that the application supplies. */
  @Parameter(property = "formwright.operators")
  private List<String> operators = List.of();

  /** The names of the formats that the application supplies. */
  @Parameter(property = "formwright.formats")
  private List<String> formats = List.of();

  /** The ids of build errors to report as warnings, for schemas that you cannot edit. */
  @Parameter(property = "formwright.allowedProblems")
  private List<String> allowedProblems = List.of();

  /**
   * Folders that stand in for URIs, since generation never uses the network. Each {@code
   * refMapping} has a {@code prefix} and a {@code directory}, or is the text {@code
   * PREFIX=DIRECTORY}.
   */
  @Parameter(property = "formwright.refMappings")
  private List<RefMapping> refMappings = List.of();

  /** Limits on reading schemas, each as {@code NAME=NUMBER}, such as {@code nesting=512}. */
  @Parameter(property = "formwright.limits")
  private List<String> limits = List.of();

  /** When true, every integer is a {@code BigInteger}. */
  @Parameter(property = "formwright.bigIntegers", defaultValue = "false")
  private @Nullable String bigIntegers;

  /** When true, {@code date-time} values stay {@code String}. */
  @Parameter(property = "formwright.dateTimesAsText", defaultValue = "false")
  private @Nullable String dateTimesAsText;

  /** When true, leaving out an always-required property is a compile error. */
  @Parameter(property = "formwright.stagedBuilders", defaultValue = "false")
  private @Nullable String stagedBuilders;

  /** When true, types have a place for what a tolerant reading accepts against the schema. */
  @Parameter(property = "formwright.tolerantTypes", defaultValue = "false")
  private @Nullable String tolerantTypes;

  /** When true, names come from titles, {@code javaName} and the like, where those say more. */
  @Parameter(property = "formwright.descriptiveNames", defaultValue = "false")
  private @Nullable String descriptiveNames;

  /**
   * The operations of OpenAPI documents to generate types for: ids, tags, or path patterns such as
   * {@code /orders/*}. By default, all.
   */
  @Parameter(property = "formwright.operations")
  private List<String> operations = List.of();

  /** When true, definitions that nothing refers to get types too. */
  @Parameter(property = "formwright.allDefinitions", defaultValue = "false")
  private @Nullable String allDefinitions;

  /** Names for generated types, each as {@code FILE#POINTER=Name}. */
  @Parameter(property = "formwright.typeNames")
  private List<String> typeNames = List.of();

  /** Names for record components and enum constants, each as {@code FILE#POINTER=name}. */
  @Parameter(property = "formwright.memberNames")
  private List<String> memberNames = List.of();

  /** Classes to use in place of generated ones, each as {@code FILE#POINTER=com.acme.Name}. */
  @Parameter(property = "formwright.existingTypes")
  private List<String> existingTypes = List.of();

  /**
   * Option lists whose types also hold values added after the build: {@code all}, or {@code
   * FILE#POINTER} for those at or below a place.
   */
  @Parameter(property = "formwright.openOptions")
  private List<String> openOptions = List.of();

  /**
   * Sealed interfaces over the roots of several files, each as {@code PATTERN=Name}. One has the
   * accessors and setters that its members share, and one enum for each list of options that they
   * repeat.
   */
  @Parameter(property = "formwright.families")
  private List<String> families = List.of();

  /**
   * Values for single files. Each {@code override} has a {@code file}, which is a path or pattern,
   * and any of the parameters from {@code dialect} to {@code families}; or it is the text {@code
   * FILES:PARAMETER=VALUE}. Entries of lists are added to the shared ones.
   */
  @Parameter(property = "formwright.overrides")
  private List<FileOverride> overrides = List.of();

  /**
   * The baseline that {@code lock} writes. Where it exists, generated names stay as it has them.
   */
  @Parameter(property = "formwright.lockFile", defaultValue = LockFile.USUAL_NAME)
  private File lockFile;

  final SchemaProject schemaProject(File sourceDirectory) throws IOException {
    Path sources = sourceDirectory.toPath().normalize();
    return new SchemaProject(
        baseDirectory(),
        scan(sources),
        expectation(sources),
        choices(),
        lockFile.toPath().normalize());
  }

  String usualSourceDirectory() {
    return MAIN_SCHEMAS;
  }

  private SchemaProject.Expectation expectation(Path sources) {
    if (project.getPackaging().equals("pom")) {
      return SchemaProject.Expectation.UNLIKELY;
    }
    return sources.equals(baseDirectory().resolve(usualSourceDirectory()).normalize())
        ? SchemaProject.Expectation.LIKELY
        : SchemaProject.Expectation.CERTAIN;
  }

  private SchemaDirectory scan(Path sourceDirectory) throws IOException {
    Map<String, Path> borrowed =
        new ArtifactSchemas(project, session, repositories)
            .of(Entries.given(schemaArtifacts()), sourceDirectory);
    return SchemaDirectory.scan(sourceDirectory, borrowed, patterns(includes), patterns(excludes));
  }

  List<SchemaArtifact> schemaArtifacts() {
    return schemaArtifacts;
  }

  private List<Choice> choices() {
    List<Choice> choices =
        new SchemaParameters()
            .one(DIALECT, dialect)
            .one(FORM_PROFILE, formProfile)
            .one(DEFAULT_DRAFT, defaultDraft)
            .one(ASSERT_FORMATS, assertFormats)
            .one(APPLY_IGNORED_KEYWORDS, applyIgnoredKeywords)
            .one(OPEN_API_KEYWORDS, openApiKeywords)
            .all(OPERATORS, operators)
            .all(FORMATS, formats)
            .all(ALLOWED_PROBLEMS, allowedProblems)
            .all(REF_MAPPINGS, refMappings)
            .all(LIMITS, limits)
            .one(BIG_INTEGERS, bigIntegers)
            .one(DATE_TIMES_AS_TEXT, dateTimesAsText)
            .one(STAGED_BUILDERS, stagedBuilders)
            .one(TOLERANT_TYPES, tolerantTypes)
            .one(DESCRIPTIVE_NAMES, descriptiveNames)
            .all(OPERATIONS, operations)
            .one(ALL_DEFINITIONS, allDefinitions)
            .all(TYPE_NAMES, typeNames)
            .all(MEMBER_NAMES, memberNames)
            .all(EXISTING_TYPES, existingTypes)
            .all(OPEN_OPTIONS, openOptions)
            .all(FAMILIES, families)
            .choicesFor(FilePattern.ALL);
    for (FileOverride override : Entries.given(overrides)) {
      choices.addAll(override.choices());
    }
    return choices;
  }

  private static List<FilePattern> patterns(List<String> texts) {
    return Entries.given(texts).stream().map(FilePattern::new).toList();
  }
}
