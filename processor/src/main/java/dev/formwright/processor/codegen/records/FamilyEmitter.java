package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.Notes;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.runtime.internal.wording.Phrase;
import dev.formwright.runtime.payload.PayloadType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the interface of a family, with that of its builders. */
final class FamilyEmitter {
  private final EmittedType site;
  private final TypeBody.Family family;
  private final List<Declaration> members;
  private final FamilyMethods methods;

  FamilyEmitter(EmittedType site, TypeBody.Family family) {
    this.site = site;
    this.family = family;
    this.members = family.members().stream().map(site.model()::get).toList();
    this.methods = new FamilyMethods(site, site.type());
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder spec =
        start(site.type().name(), each -> site.names().of(each.name())).addJavadoc(javadoc());
    if (site.type().name().enclosingClassName() == null) {
      spec.addMethod(payloadTypes());
    }
    if (family.buildable()) {
      spec.addMethod(
              EmittedType.method("toBuilder", site.companion("Builder"))
                  .addJavadoc("A builder for the same member that starts with these values.\n")
                  .addModifiers(Modifier.ABSTRACT)
                  .build())
          .addMethods(declarations(methods.ofRecord()))
          .addType(builder());
    }
    return spec;
  }

  private TypeSpec builder() {
    return start(site.companion("Builder"), each -> FamilyMethods.builderOf(each, site.names()))
        .addJavadoc(
            "The setters that the members' builders share. Each member checks its own limits and\nconditions when it is built.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addMethods(declarations(methods.setters()))
        .addMethods(declarations(methods.ofEveryBuilder()))
        .build();
  }

  private TypeSpec.Builder start(ClassName name, Function<Declaration, ClassName> implementation) {
    TypeSpec.Builder spec = TypeSpec.interfaceBuilder(name);
    return family.sealed()
        ? spec.addModifiers(Modifier.SEALED)
            .addPermittedSubclasses(members.stream().map(implementation).toList())
        : spec;
  }

  private CodeBlock javadoc() {
    String names =
        members.stream()
            .map(each -> String.join(".", each.name().simpleNames()))
            .distinct()
            .collect(Collectors.joining(", "));
    List<String> apart = propertiesApart();
    List<Phrase> remarks =
        apart.isEmpty()
            ? List.of()
            : List.of(
                Phrase.of(
                    "All members have these properties too, but with types or names that differ: "
                        + String.join(", ", apart)
                        + "."));
    return Javadoc.of(
        new Notes(
            "What these have in common: " + names,
            "Each member documents its own limits and conditions.",
            remarks,
            false));
  }

  private List<String> propertiesApart() {
    Map<String, String> names = new LinkedHashMap<>();
    members.get(0).body().components().forEach(each -> names.put(each.jsonName(), each.name()));
    members.forEach(
        member ->
            names
                .keySet()
                .retainAll(
                    member.body().components().stream()
                        .map(Component::jsonName)
                        .collect(Collectors.toSet())));
    names.remove("");
    site.model().sharedBy(site.type()).forEach(each -> names.remove(each.accessor().jsonName()));
    return List.copyOf(names.values());
  }

  /** A constant would be inherited, and would have the members initialise each other. */
  private MethodSpec payloadTypes() {
    Set<String> taken =
        site.model().sharedBy(site.type()).stream()
            .map(each -> each.accessor().name())
            .collect(Collectors.toSet());
    TypeName element =
        ParameterizedTypeName.get(
            site.names().of(ClassName.get(PayloadType.class)),
            WildcardTypeName.subtypeOf(site.self()));
    CodeBlock constants =
        members.stream()
            .map(
                each ->
                    CodeBlock.of(
                        "$T.$L",
                        site.names().of(each.name()),
                        FromJson.typeConstantName(site.model(), each)))
            .collect(CodeBlock.joining(",\n"));
    return EmittedType.method(
            JavaNames.clearOf(taken, "payloadTypes"),
            ParameterizedTypeName.get(ClassName.get(List.class), element))
        .addJavadoc("The type of each member, in the order of their files.\n")
        .addModifiers(Modifier.STATIC)
        .addStatement("return $T.of(\n$L)", List.class, constants)
        .build();
  }

  private static List<MethodSpec> declarations(List<MethodSpec> methods) {
    return methods.stream()
        .map(each -> EmittedType.signature(each).addModifiers(Modifier.ABSTRACT).build())
        .toList();
  }
}
