package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;

/** The usual Java validator. */
record Networknt(Schema schema) {
  /** For many verdicts: preloaded, and stopping at the first error. */
  static Networknt forVerdicts(Subject subject) throws IOException {
    return preloaded(subject, true);
  }

  static Networknt forMessages(Subject subject) throws IOException {
    return preloaded(subject, false);
  }

  /** For one verdict, which comes sooner if only what the payload reaches is loaded. */
  static Networknt lazy(String schema, boolean assertFormats) {
    return load(
        schema,
        SchemaRegistryConfig.builder()
            .formatAssertionsEnabled(assertFormats)
            .failFast(true)
            .preloadSchema(false)
            .build());
  }

  private static Networknt preloaded(Subject subject, boolean failFast) throws IOException {
    Networknt loaded =
        load(
            subject.schema(),
            SchemaRegistryConfig.builder()
                .formatAssertionsEnabled(subject.group().assertsFormats())
                .failFast(failFast)
                .preloadSchema(true)
                .cacheRefs(true)
                .build());
    loaded.schema.initializeValidators();
    return loaded;
  }

  private static Networknt load(String schema, SchemaRegistryConfig config) {
    return new Networknt(
        SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12,
                registry -> registry.schemaRegistryConfig(config))
            .getSchema(schema));
  }

  boolean isValid(JsonNode payload) {
    return schema.validate(payload, OutputFormat.BOOLEAN);
  }
}
