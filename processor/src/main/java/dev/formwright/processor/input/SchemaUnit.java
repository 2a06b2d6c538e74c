package dev.formwright.processor.input;

import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.List;

/**
 * One root, linked and ready for generation. Its model may share nodes with those of other units.
 *
 * @param sources the files of the model as they were written, its own first
 */
public record SchemaUnit(
    SchemaRoot root,
    SchemaModel model,
    SchemaOptions schemaOptions,
    TypeOptions typeOptions,
    List<Located> sources) {
  /** The path of the root's file under the source directory, with forward slashes. */
  public String file() {
    return root.document();
  }
}
