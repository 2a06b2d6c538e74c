package dev.formwright.runtime.config;

/** Whose verdict a form follows. It has no effect on schemas in the standard dialect. */
public enum FormProfile {
  /** The verdict of the json-schema-form library, version 1. */
  LIBRARY,
  /**
   * Also refuses what Remote's own apps refuse, such as {@code null} or empty text for a required
   * field. Use it for payloads that go to Remote's API.
   */
  REMOTE
}
