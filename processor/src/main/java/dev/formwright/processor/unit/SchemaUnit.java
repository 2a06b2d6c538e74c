package dev.formwright.processor.unit;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.model.SchemaModel;

/**
 * One schema file, linked and ready for generation.
 *
 * @param file its path under the source directory, with forward slashes
 */
public record SchemaUnit(
    String file, SchemaModel model, SchemaOptions schemaOptions, TypeOptions typeOptions) {}
