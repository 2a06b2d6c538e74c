package dev.formwright.processor.input;

import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.model.SchemaModel;

/**
 * One schema file, linked and ready for generation.
 *
 * @param file its path under the source directory, with forward slashes
 */
public record SchemaUnit(
    String file, SchemaModel model, SchemaOptions schemaOptions, TypeOptions typeOptions) {}
