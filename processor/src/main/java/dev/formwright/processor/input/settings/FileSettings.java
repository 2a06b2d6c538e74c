package dev.formwright.processor.input.settings;

import dev.formwright.runtime.config.SchemaOptions;

/** The options in force for one schema file. */
public record FileSettings(SchemaOptions schemaOptions, TypeOptions typeOptions) {}
