package dev.formwright.runtime.config;

/** Whether a schema is read as a form or as plain JSON Schema. */
public enum Dialect {
  /** {@link #FORM} where the schema has any {@code x-jsf-*} keyword. */
  AUTO,
  FORM,
  STANDARD
}
