package dev.formwright.benchmark;

/** The documents of a schema that a workload runs on. */
enum Sample {
  ALL,
  /** Accepted by every validator. */
  VALID,
  /** Rejected by Formwright and by networknt. */
  INVALID,
  /** Valid, and read by the generated record and by Jackson. */
  BINDABLE,
  /** Only the schema itself. */
  SCHEMA
}
