package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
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
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes the interfaces that make a builder ask for each always-required property in turn. The
 * stage of a property that the builder fills in can be skipped, as it also offers what comes next.
 */
final class Stages {
  // Each skippable stage repeats what comes after it, so a long run would grow quadratically.
  private static final int MOST_SKIPPED = 10;

  private Stages() {}

  /** The properties that have a stage. */
  static List<Component> of(Declaration type) {
    return type.body() instanceof TypeBody.Fields fields && fields.stagedBuilder()
        ? fields.properties().stream().filter(each -> each.is(Component.Trait.REQUIRED)).toList()
        : List.of();
  }

  /** Whether the last stage can be skipped, and so offers all that the builder does. */
  static boolean endWithFixedValue(Declaration type) {
    List<Component> properties = of(type);
    return !properties.isEmpty() && properties.get(properties.size() - 1).fixedValue() != null;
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
    EmittedType inside = site.hiding(names);
    Setters setters = new Setters(site.model(), inside.names());
    IntFunction<ClassName> after =
        i ->
            i + 1 < names.size() ? holder.nestedClass(names.get(i + 1)) : site.companion("Builder");
    TypeSpec.Builder stages =
        TypeSpec.interfaceBuilder(holder)
            .addJavadoc("The steps to a complete builder.\n")
            .addModifiers(Modifier.PUBLIC);
    for (int i = 0; i < properties.size(); i++) {
      TypeSpec.Builder stage =
          TypeSpec.interfaceBuilder(names.get(i)).addModifiers(Modifier.PUBLIC, Modifier.STATIC);
      for (MethodSpec setter : setters.of(properties.get(i), after.apply(i))) {
        stage.addMethod(EmittedType.signature(setter).addModifiers(Modifier.ABSTRACT).build());
      }
      int farthest = Math.min(properties.size(), i + MOST_SKIPPED);
      for (int next = i + 1;
          next <= farthest && properties.get(next - 1).fixedValue() != null;
          next++) {
        List<MethodSpec> offered =
            next == properties.size()
                ? new BuilderEmitter(inside, (TypeBody.Fields) site.type().body()).unstagedMethods()
                : setters.of(properties.get(next), after.apply(next));
        offered.forEach(method -> stage.addMethod(shortcut(method, site)));
      }
      stages.addType(stage.build());
      builder.addSuperinterface(holder.nestedClass(names.get(i)));
    }
    record.addType(stages.build());
  }

  /** A default method, since a new abstract one would break whoever implements the stage. */
  private static MethodSpec shortcut(MethodSpec method, EmittedType site) {
    return EmittedType.signature(method)
        .addModifiers(Modifier.DEFAULT)
        .addStatement(
            "return (($T) this).$L($L)",
            site.companion("Builder"),
            method.name(),
            method.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", ")))
        .build();
  }
}
