package dev.formwright.runtime;

import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the compiler compare a hand-written record, bean or enum with a schema: its properties, their
 * types and nullness, and the values of enums. Needs {@code formwright-processor} on the processor
 * path.
 *
 * <p>The members after {@code value} mean the same as in {@link GenerateFromSchema}.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.CLASS) // Gradle's incremental processing reads it from class files.
public @interface ConformsTo {
  /**
   * The schema file, looked for as by {@link GenerateFromSchema#value}. A fragment names a part of
   * it: {@code order.json#/$defs/address}, or {@code order.json#anchor}.
   */
  String value();

  /** Whether the schema is a form or plain JSON Schema. */
  Dialect dialect() default Dialect.AUTO;

  /** The draft of schemas without {@code $schema}. */
  Draft defaultDraft() default Draft.DRAFT_2020_12;

  /** When false, {@code format} has no bearing on types. */
  boolean assertFormats() default true;

  /**
   * Applies keywords that a schema's draft ignores: those of other drafts, and those beside {@code
   * $ref} up to draft 7.
   */
  boolean applyIgnoredKeywords() default false;

  /** The names of the JsonLogic operators that the application supplies. */
  String[] operators() default {};

  /** The names of the formats that the application supplies. */
  String[] formats() default {};

  /** The ids of errors to report as warnings: the schema's, and those of this check. */
  String[] allowedProblems() default {};

  /** Folders that stand in for URIs, each as {@code PREFIX=DIRECTORY}. */
  String[] refMappings() default {};

  /** Limits on reading schemas, each as {@code NAME=NUMBER}. */
  String[] limits() default {};
}
