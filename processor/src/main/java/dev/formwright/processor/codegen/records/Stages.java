package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the interfaces that make a builder ask for each always-required property in turn. */
final class Stages {
  private Stages() {}

  /** The properties that have a stage. */
  static List<Component> of(Declaration type) {
    return type.body() instanceof TypeBody.Fields fields && fields.stagedBuilder()
        ? fields.properties().stream().filter(each -> each.is(Component.Trait.REQUIRED)).toList()
        : List.of();
  }

  static ClassName type(EmittedType site, int index) {
    return site.companion("Stages").nestedClass(names(site.type()).get(index));
  }

  static List<String> names(Declaration type) {
    List<NameScope.Claim> claims =
        of(type).stream()
            .map(
                each ->
                    new NameScope.Claim(
                        each.key(),
                        0,
                        List.of(JavaNames.suffixed(JavaNames.type(each.name()), "Stage"))))
            .toList();
    Map<String, String> names =
        NameScope.ofTypes(Set.copyOf(type.name().simpleNames())).settle(claims);
    return claims.stream().map(claim -> Objects.requireNonNull(names.get(claim.key()))).toList();
  }

  static void addTo(TypeSpec.Builder record, TypeSpec.Builder builder, EmittedType site) {
    List<Component> properties = of(site.type());
    List<String> names = names(site.type());
    ClassName holder = site.companion("Stages");
    Setters setters = new Setters(site.model(), site.names().hiding(names));
    TypeSpec.Builder stages =
        TypeSpec.interfaceBuilder(holder)
            .addJavadoc("The steps to a complete builder.\n")
            .addModifiers(Modifier.PUBLIC);
    for (int i = 0; i < properties.size(); i++) {
      ClassName next =
          i + 1 < names.size() ? holder.nestedClass(names.get(i + 1)) : site.companion("Builder");
      TypeSpec.Builder stage =
          TypeSpec.interfaceBuilder(names.get(i)).addModifiers(Modifier.PUBLIC, Modifier.STATIC);
      for (MethodSpec setter : setters.of(properties.get(i), next)) {
        stage.addMethod(
            EmittedType.method(setter.name(), next)
                .addJavadoc(setter.javadoc())
                .addAnnotations(setter.annotations())
                .addModifiers(Modifier.ABSTRACT)
                .addParameters(setter.parameters())
                .build());
      }
      stages.addType(stage.build());
      builder.addSuperinterface(holder.nestedClass(names.get(i)));
    }
    record.addType(stages.build());
  }
}
