package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.SharedProperty;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.runtime.ValidationOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/**
 * The methods that a family declares beside its accessors. They are spelt for one site: the
 * family's own, or that of a member which implements them.
 */
final class FamilyMethods {
  private final EmittedType site;
  private final Declaration family;
  private final TypeBody.Family body;
  private final ClassName builder;

  FamilyMethods(EmittedType site, Declaration family) {
    this.family = family;
    this.body = (TypeBody.Family) family.body();
    this.site =
        new EmittedType(
            site.model(), site.readers(), site.type(), site.names(), site.validator(), body.form());
    this.builder = site.companion("Builder");
  }

  /** The builder of a family or a record. */
  static ClassName builderOf(Declaration type, TypeNames names) {
    return names.of(type.name()).nestedClass(TypeNames.companion(type, "Builder"));
  }

  List<MethodSpec> ofRecord() {
    return body.form()
        ? new LiveMethods(site)
            .ofRoot().stream().filter(each -> !each.modifiers().contains(Modifier.STATIC)).toList()
        : List.of();
  }

  /** Each has the code that a member needs if it lacks the method. */
  List<MethodSpec> setters() {
    Setters setters = new Setters(site.model(), site.names());
    List<MethodSpec> methods = new ArrayList<>();
    for (SharedProperty property : site.model().sharedBy(family)) {
      if (property.setter() != null) {
        methods.addAll(setters.of(property.setter(), builder));
      } else if (property.filler() != null) {
        methods.add(filler(property, property.filler()));
      }
      if (property.remover() != null) {
        methods.add(BuilderEmitter.remover(property.remover(), property.accessor(), builder));
      }
    }
    return methods;
  }

  /** The rest of a builder, which every member has already. */
  List<MethodSpec> ofEveryBuilder() {
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        method("without", builder, "Makes a property absent, by its name in JSON or in Java.")
            .addParameter(String.class, "name")
            .build());
    methods.add(
        method(
                "withDefaults",
                builder,
                "Gives the schema's default to each property that has no value yet.")
            .build());
    methods.add(
        method("toJson", ClassName.get(JsonNode.class), "The values so far, unchecked.").build());
    MethodSpec build =
        method(
                "build",
                site.self(),
                "Builds the member that this builder is for, which checks the values as usual.")
            .build();
    methods.add(build);
    if (family.name().enclosingClassName() == null) {
      methods.add(build.toBuilder().addParameter(ValidationOptions.class, "options").build());
      methods.addAll(new LiveMethods(site).ofBuilder());
    }
    return methods;
  }

  /** Java cannot overload the member's own setter with a consumer of another type. */
  private MethodSpec filler(SharedProperty property, String name) {
    MethodSpec.Builder method =
        EmittedType.method(name, builder)
            .addJavadoc(
                "Sets {@code $L} to what the action puts into a new builder.\n", property.name())
            .addParameter(
                ParameterizedTypeName.get(
                    ClassName.get(Consumer.class), builderOf(property.accessor())),
                "action");
    for (Component own : site.type().body().components()) {
      if (own.name().equals(property.name())) {
        method
            .addStatement("$1T nested = new $1T()", builderOf(own))
            .addStatement("action.accept(nested)")
            .addStatement("json.set($L, nested.toJson())", JavaText.literal(own.jsonName()))
            .addStatement("return this");
      }
    }
    return method.build();
  }

  private ClassName builderOf(Component fieldset) {
    return builderOf(site.model().get(((JavaType.Declared) fieldset.type()).key()), site.names());
  }

  private static MethodSpec.Builder method(String name, TypeName result, String javadoc) {
    return EmittedType.method(name, result).addJavadoc("$L\n", javadoc);
  }
}
