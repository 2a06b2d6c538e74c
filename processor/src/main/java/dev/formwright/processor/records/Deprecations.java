package dev.formwright.processor.records;

import com.palantir.javapoet.AnnotationSpec;
import dev.formwright.processor.types.Declaration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the compiler from warning about generated code that has to name deprecated types. */
final class Deprecations {
  private Deprecations() {}

  /** Only a use outside a type's own top-level class draws a warning. */
  static List<AnnotationSpec> suppression(Readers readers, Declaration root, boolean outsideRoot) {
    Set<String> documents =
        readers.typesOf(root.document()).stream()
            .flatMap(readers::used)
            .map(Declaration::document)
            .collect(Collectors.toCollection(HashSet::new));
    documents.remove(root.document());
    if (outsideRoot) {
      documents.add(root.document());
    }
    boolean needed =
        documents.stream()
            .flatMap(document -> readers.typesOf(document).stream())
            .anyMatch(type -> type.notes().deprecated());
    return needed
        ? List.of(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "deprecation")
                .build())
        : List.of();
  }
}
