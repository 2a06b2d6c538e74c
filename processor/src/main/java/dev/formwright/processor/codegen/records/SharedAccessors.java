package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.SharedProperty;
import dev.formwright.processor.typemodel.SharedProperty.Access;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the accessors that a union or family declares, and those that a record needs for it. */
final class SharedAccessors {
  private final EmittedType site;
  private final TypeModel model;
  private final Map<String, SharedProperty> inherited = new LinkedHashMap<>();

  SharedAccessors(EmittedType site) {
    this.site = site;
    this.model = site.model();
    for (Declaration supertype : model.supertypesOf(site.type())) {
      model
          .sharedBy(supertype)
          .forEach(each -> inherited.putIfAbsent(each.accessor().name(), each));
    }
  }

  List<MethodSpec> methods() {
    TypeBody body = site.type().body();
    if (body instanceof TypeBody.Fields) {
      return inherited.values().stream()
          .filter(each -> each.access() != Access.DIRECT)
          .map(each -> implementation(each, body, each.name()))
          .toList();
    } else if (body instanceof TypeBody.Wrapper wrapper
        && wrapper.value().type() instanceof JavaType.Declared carried) {
      return inherited.values().stream()
          .map(
              each ->
                  implementation(
                      each, model.get(carried.key()).body(), "value." + each.name() + "()"))
          .toList();
    }
    return model.sharedBy(site.type()).stream().map(each -> declaration(each.accessor())).toList();
  }

  private MethodSpec declaration(Component accessor) {
    MethodSpec.Builder method =
        EmittedType.method(accessor.name(), site.names().of(accessor))
            .addJavadoc(Javadoc.brief(accessor, model))
            .addAnnotations(Javadoc.annotations(accessor.notes()))
            .addModifiers(Modifier.ABSTRACT);
    return (inherited.containsKey(accessor.name()) ? method.addAnnotation(Override.class) : method)
        .build();
  }

  /** Its type depends on the record alone, so that it suits each interface that asks for it. */
  private MethodSpec implementation(SharedProperty property, TypeBody record, String source) {
    Component own =
        record.components().stream()
            .filter(each -> each.name().equals(property.name()))
            .findFirst()
            .orElseThrow();
    TypeName plain = site.names().of(property.accessor().type());
    TypeName result =
        switch (property.access()) {
          case DIRECT -> site.names().of(own);
          case OR_NULL -> TypeNames.nullable(site.names().of(own.type()));
          case VALUE -> own.isCertain() ? plain : TypeNames.nullable(plain);
        };
    return EmittedType.method(property.accessor().name(), result)
        .addAnnotation(Override.class)
        .addAnnotations(Javadoc.annotations(own.notes()))
        .addStatement("return $L", value(property.access(), own, source))
        .build();
  }

  private static CodeBlock value(Access access, Component own, String source) {
    if (access != Access.DIRECT && own.isThreeState()) {
      return CodeBlock.of(
          "$L.hasValue() ? $L : null", source, converted(access, own, source + ".get()"));
    }
    CodeBlock value = converted(access, own, source);
    return own.isCertain() || value.toString().equals(source)
        ? value
        : CodeBlock.of("$L == null ? null : $L", source, value);
  }

  private static CodeBlock converted(Access access, Component own, String source) {
    if (access != Access.VALUE) {
      return CodeBlock.of("$L", source);
    } else if (own.type() == JavaType.Plain.LONG) {
      return CodeBlock.of("$T.valueOf($L)", BigDecimal.class, source);
    } else if (own.type() == JavaType.Plain.BIG_INTEGER) {
      return CodeBlock.of("new $T($L)", BigDecimal.class, source);
    }
    return CodeBlock.of(own.type() instanceof JavaType.Declared ? "$L.value()" : "$L", source);
  }
}
