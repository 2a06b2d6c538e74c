package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.runtime.binding.EqualityKey;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes an {@code equals} and a {@code hashCode} for which {@code 25} is {@code 25.0}. */
final class EqualityMethods {
  private EqualityMethods() {}

  /** None where a record's own methods will do, as no component holds a number with a scale. */
  static List<MethodSpec> ofRecord(EmittedType site) {
    List<Component> components = site.type().body().components();
    if (components.stream().noneMatch(each -> hasScale(each.type()))) {
      return List.of();
    }
    return comparing(
        site,
        components.stream()
            .map(each -> CodeBlock.of("$L", each.name()))
            .collect(CodeBlock.joining(",$W")));
  }

  /** For the record of a list of options. */
  static List<MethodSpec> ofOptions(EmittedType site, JavaType valueType) {
    return hasScale(valueType) ? comparing(site, CodeBlock.of("value")) : List.of();
  }

  private static boolean hasScale(JavaType type) {
    return type.leaf() == JavaType.Plain.DECIMAL || type.leaf() == JavaType.Plain.JSON;
  }

  /** For a class that stands in for a record. */
  static List<MethodSpec> ofWideClass(EmittedType site) {
    return comparing(site, CodeBlock.of("toJson()"));
  }

  private static List<MethodSpec> comparing(EmittedType site, CodeBlock values) {
    // The schema's own types and components keep their names.
    ClassName key = site.names().of(ClassName.get(EqualityKey.class));
    Set<String> taken =
        site.type().body().components().stream().map(Component::name).collect(Collectors.toSet());
    String method = "equalityKey";
    while (taken.contains(method)) {
      method += "_";
    }
    return List.of(
        EmittedType.method("equals", TypeName.BOOLEAN)
            .addAnnotation(Override.class)
            .addParameter(TypeNames.nullable(ClassName.OBJECT), "other")
            .addStatement(
                "return other instanceof $1T that &&$W$2L().equals(that.$2L())",
                site.self(),
                method)
            .build(),
        EmittedType.method("hashCode", TypeName.INT)
            .addAnnotation(Override.class)
            .addStatement("return $L().hashCode()", method)
            .build(),
        MethodSpec.methodBuilder(method)
            .addModifiers(Modifier.PRIVATE)
            .returns(key)
            .addStatement("return new $T($L)", key, values)
            .build());
  }
}
