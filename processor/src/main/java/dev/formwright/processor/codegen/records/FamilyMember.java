package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeBody;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Fits a record and its builder to the families that it is in, if any. */
final class FamilyMember {
  private static final AnnotationSpec OVERRIDE = AnnotationSpec.builder(Override.class).build();

  private final EmittedType site;
  private final List<Declaration> families;

  FamilyMember(EmittedType site) {
    this.site = site;
    this.families =
        site.type().interfaces().stream()
            .map(site.model()::get)
            .filter(each -> each.body() instanceof TypeBody.Family family && family.buildable())
            .toList();
  }

  List<AnnotationSpec> annotationsOfToBuilder() {
    return families.isEmpty() ? List.of() : List.of(OVERRIDE);
  }

  /** The record's methods, with those marked that a family declares. */
  List<MethodSpec> markOverrides(List<MethodSpec> methods) {
    return marked(methods, declared(FamilyMethods::ofRecord).keySet());
  }

  /** The builder, made to implement those of the families. */
  TypeSpec join(TypeSpec builder) {
    if (families.isEmpty()) {
      return builder;
    }
    Map<String, MethodSpec> setters = declared(FamilyMethods::setters);
    Set<String> overridden = new HashSet<>(setters.keySet());
    overridden.addAll(declared(FamilyMethods::ofEveryBuilder).keySet());
    builder.methodSpecs().forEach(own -> setters.remove(signature(own)));
    List<MethodSpec> methods = new ArrayList<>(builder.methodSpecs());
    methods.addAll(setters.values());
    // JavaPoet cannot change a method once it is added, so the class is put together anew.
    return TypeSpec.classBuilder(builder.name())
        .addJavadoc(builder.javadoc())
        .addAnnotations(builder.annotations())
        .addModifiers(builder.modifiers().toArray(Modifier[]::new))
        .addSuperinterfaces(builder.superinterfaces())
        .addSuperinterfaces(
            families.stream().map(each -> FamilyMethods.builderOf(each, site.names())).toList())
        .addFields(builder.fieldSpecs())
        .addMethods(marked(methods, overridden))
        .addTypes(builder.typeSpecs())
        .build();
  }

  private Map<String, MethodSpec> declared(Function<FamilyMethods, List<MethodSpec>> part) {
    Map<String, MethodSpec> methods = new LinkedHashMap<>();
    for (Declaration family : families) {
      part.apply(new FamilyMethods(site, family))
          .forEach(each -> methods.putIfAbsent(signature(each), each));
    }
    return methods;
  }

  private static List<MethodSpec> marked(List<MethodSpec> methods, Set<String> overridden) {
    return methods.stream()
        .map(
            each ->
                !overridden.isEmpty()
                        && overridden.contains(signature(each))
                        && !each.annotations().contains(OVERRIDE)
                    ? each.toBuilder().addAnnotation(OVERRIDE).build()
                    : each)
        .toList();
  }

  private static String signature(MethodSpec method) {
    return method.name()
        + method.parameters().stream()
            .map(ParameterSpec::type)
            .map(
                type ->
                    (type instanceof ParameterizedTypeName generic ? generic.rawType() : type)
                        .withoutAnnotations())
            .toList();
  }
}
