package dev.formwright.processor.settings;

import dev.formwright.processor.unit.TypeOptions;
import dev.formwright.runtime.config.SchemaOptions;

/** The options in force for one schema file. */
public record Settings(SchemaOptions schemaOptions, TypeOptions typeOptions) {}
