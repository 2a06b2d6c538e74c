package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.AnnotationSpec;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Silences the warnings that a schema forces on its generated code. */
final class Suppressions {
  private Suppressions() {}

  /** For a root type, or for its reader, which lies outside it. */
  static List<AnnotationSpec> of(Readers readers, Declaration root, boolean outsideRoot) {
    List<String> warnings = new ArrayList<>();
    if (namesDeprecatedTypes(readers, root, outsideRoot)) {
      warnings.add("deprecation");
    }
    if (outsideRoot
        && readers.typesOf(root.document()).stream()
            .flatMap(type -> type.body().components().stream())
            .anyMatch(each -> holdsNulls(each.type()))) {
      // NullAway loses the nullness of a list's items when it infers a method's result.
      warnings.add("NullAway");
    }
    if (!outsideRoot) {
      // Error Prone's checks of names, which are the schema's to choose.
      warnings.addAll(
          List.of("InconsistentCapitalization", "JavaLangClash", "SameNameButDifferent"));
      if (readers.typesOf(root.document()).stream().anyMatch(Suppressions::hasNamesakeConstant)) {
        warnings.add("VariableNameSameAsType");
      }
    }
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    warnings.forEach(warning -> annotation.addMember("value", "$S", warning));
    return warnings.isEmpty() ? List.of() : List.of(annotation.build());
  }

  private static boolean hasNamesakeConstant(Declaration type) {
    return type.body() instanceof TypeBody.Options options
        && options.constants().stream()
            .anyMatch(each -> each.name().equals(type.name().simpleName()));
  }

  private static boolean holdsNulls(JavaType type) {
    if (type instanceof JavaType.ListOf list) {
      return list.nullable() || holdsNulls(list.element());
    }
    return type instanceof JavaType.MapOf map && (map.nullable() || holdsNulls(map.element()));
  }

  /** Only a use outside a type's own top-level class draws a warning. */
  private static boolean namesDeprecatedTypes(
      Readers readers, Declaration root, boolean outsideRoot) {
    Stream<String> used =
        readers.typesOf(root.document()).stream()
            .flatMap(readers::named)
            .map(Declaration::document)
            .filter(document -> !document.equals(root.document()));
    return Stream.concat(used, Stream.ofNullable(outsideRoot ? root.document() : null))
        .distinct()
        .flatMap(document -> readers.typesOf(document).stream())
        .anyMatch(type -> type.notes().deprecated());
  }
}
