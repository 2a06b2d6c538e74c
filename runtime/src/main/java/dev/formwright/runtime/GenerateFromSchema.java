package dev.formwright.runtime;

import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.FormProfile;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates records, builders and validators from schema files, in the package of the annotated
 * element. Needs {@code formwright-processor} on the processor path.
 *
 * <p>Members mean the same as the Maven plugin's parameters. One that is left out takes the value
 * of the compiler option {@code -Aformwright.NAME}, if that is given.
 */
@Target({ElementType.PACKAGE, ElementType.TYPE})
@Retention(RetentionPolicy.CLASS) // Gradle's incremental processing reads it from class files.
public @interface GenerateFromSchema {
  /**
   * The schema files. Each is looked for under {@code -Aformwright.sourceDirectory}, then in the
   * class output (where Maven copies resources), on the source path and on the class path.
   */
  String[] value();

  /**
   * The folder whose subfolders become subpackages. By default, the deepest that holds all files.
   */
  String root() default "";

  /** The package to generate into, in place of the annotated element's. */
  String targetPackage() default "";

  /** Whether the schemas are forms or plain JSON Schema. */
  Dialect dialect() default Dialect.AUTO;

  /** Whose verdict forms follow. */
  FormProfile formProfile() default FormProfile.LIBRARY;

  /** The draft of schemas without {@code $schema}. */
  Draft defaultDraft() default Draft.DRAFT_2020_12;

  /** When false, {@code format} checks nothing and formatted strings stay {@code String}. */
  boolean assertFormats() default true;

  /**
   * Applies keywords that a schema's draft ignores: those of other drafts, and those beside {@code
   * $ref} up to draft 7.
   */
  boolean applyIgnoredKeywords() default false;

  /**
   * Makes {@code nullable} and {@code discriminator} count in plain schemas as in OpenAPI
   * documents.
   */
  boolean openApiKeywords() default false;

  /** The names of the JsonLogic operators that the application supplies. */
  String[] operators() default {};

  /** The names of the formats that the application supplies. */
  String[] formats() default {};

  /** The ids of errors to report as warnings. */
  String[] allowedProblems() default {};

  /** Folders that stand in for URIs, each as {@code PREFIX=DIRECTORY}. */
  String[] refMappings() default {};

  /** Limits on reading schemas, each as {@code NAME=NUMBER}. */
  String[] limits() default {};

  /** Uses {@code BigInteger} for every integer. */
  boolean bigIntegers() default false;

  /** Keeps {@code date-time} values as {@code String}. */
  boolean dateTimesAsText() default false;

  /** Makes leaving out an always-required property a compile error. */
  boolean stagedBuilders() default false;

  /** Gives types a place for what a tolerant reading accepts against the schema. */
  boolean tolerantTypes() default false;

  /** Takes names from titles, {@code javaName} and the like, where those say more. */
  boolean descriptiveNames() default false;

  /**
   * The operations of OpenAPI documents to generate types for: ids, tags or path patterns. By
   * default, all.
   */
  String[] operations() default {};

  /** Gives types also to definitions that nothing refers to. */
  boolean allDefinitions() default false;

  /** Names for generated types, each as {@code FILE#POINTER=Name}. */
  String[] typeNames() default {};

  /** Names for components and enum constants, each as {@code FILE#POINTER=name}. */
  String[] memberNames() default {};

  /** Classes to use in place of generated ones, each as {@code FILE#POINTER=com.acme.Name}. */
  String[] existingTypes() default {};

  /**
   * Option lists whose types also hold values added after the build: {@code all}, or {@code
   * FILE#POINTER} for those at or below a place.
   */
  String[] openOptions() default {};

  /** Sealed interfaces over the roots of several files, each as {@code PATTERN=Name}. */
  String[] families() default {};

  /** Values for some of the files, each as {@code FILES:MEMBER=VALUE}. */
  String[] overrides() default {};
}
