package dev.formwright.processor.input;

import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.List;

/**
 * One schema file, linked and ready for generation.
 *
 * @param file its path under the source directory, with forward slashes
 * @param sources the files of the model as they were written, its own first
 */
public record SchemaUnit(
    String file,
    SchemaModel model,
    SchemaOptions schemaOptions,
    TypeOptions typeOptions,
    List<Located> sources) {}
