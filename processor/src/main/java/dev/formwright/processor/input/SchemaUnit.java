package dev.formwright.processor.input;

import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One root, linked and ready for generation. Its model may share nodes with those of other units.
 *
 * @param sources the files of the model as they were written, its own first
 * @param part set where the root belongs to an OpenAPI document
 * @param definitions those of the file that get a type whether or not the root refers to them
 */
public record SchemaUnit(
    SchemaRoot root,
    SchemaModel model,
    SchemaOptions schemaOptions,
    TypeOptions typeOptions,
    List<Located> sources,
    @Nullable ApiPart part,
    List<SchemaUnit> definitions) {

  /**
   * The path under the source directory, with forward slashes, of the schema file or OpenAPI
   * document.
   */
  public String file() {
    return part == null ? root.document() : part.document();
  }

  /**
   * Tells it from the other units of a build: its file, and for a part of one a {@code #} and more.
   */
  public String id() {
    if (part != null) {
      return part.id();
    }
    return root.pointer().isEmpty() ? file() : file() + "#" + root.pointer();
  }
}
