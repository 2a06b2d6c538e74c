package dev.formwright.processor.input.settings;

import dev.formwright.runtime.config.SchemaOptions;
import java.util.Set;

/**
 * The options in force for one schema file.
 *
 * @param operations the ids, tags and path patterns of the operations to take from an OpenAPI
 *     document; none for all
 * @param allDefinitions whether definitions that nothing refers to get types too
 */
public record FileSettings(
    SchemaOptions schemaOptions,
    TypeOptions typeOptions,
    Set<String> operations,
    boolean allDefinitions) {
  public FileSettings(SchemaOptions schemaOptions, TypeOptions typeOptions) {
    this(schemaOptions, typeOptions, Set.of(), false);
  }
}
