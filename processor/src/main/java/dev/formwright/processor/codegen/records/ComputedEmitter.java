package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.Computation;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.logic.Rule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the typed view of the values that a record's rules compute. */
final class ComputedEmitter {
  private ComputedEmitter() {}

  static void addTo(
      TypeSpec.Builder record, EmittedType site, List<TypeBody.ComputedValue> values) {
    if (values.isEmpty()) {
      return;
    }
    ClassName view = site.companion("ComputedValues");
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(view)
            .addJavadoc(
                "What the schema's rules give. A result is null where a rule has nothing to go on.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addField(Computation.class, "computation", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(JsonNode.class, "json")
                    .addParameter(ValidationOptions.class, "options")
                    .addStatement("this.computation = new $T(json, options)", Computation.class)
                    .build());
    Map<String, String> constants =
        NameScope.ofMembers(Set.of())
            .settle(
                values.stream()
                    .map(
                        each ->
                            new NameScope.Claim(
                                each.key(), 0, List.of(JavaNames.constant(each.name()) + "_RULE")))
                    .toList());
    for (TypeBody.ComputedValue value : values) {
      String constant = Objects.requireNonNull(constants.get(value.key()));
      TypeName type = site.names().of(value.type());
      spec.addField(
              FieldSpec.builder(
                      Rule.class, constant, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                  .initializer(
                      "$T.parse($Z$L,$W$L)",
                      Rule.class,
                      JavaText.literal(value.rule().name()),
                      JavaText.literal(JsonWriter.write(value.rule().json())))
                  .build())
          .addMethod(
              EmittedType.method(
                      value.name(),
                      value.type() == JavaType.Plain.JSON ? type : TypeNames.nullable(type))
                  .addStatement("return computation.$L($L)", Reading.method(value.type()), constant)
                  .build());
    }
    spec.addMethod(
        ToString.ofComputedValues(
            values, value -> Objects.requireNonNull(constants.get(value.key()))));
    record.addMethods(accessors(site)).addType(spec.build());
  }

  /** The methods that give the view, for a record and for its builder. */
  static List<MethodSpec> accessors(EmittedType site) {
    ClassName view = site.companion("ComputedValues");
    return List.of(
        EmittedType.method("computedValues", view)
            .addJavadoc("What the schema's rules compute from these values.\n")
            .addStatement("return computedValues($T.defaults())", ValidationOptions.class)
            .build(),
        EmittedType.method("computedValues", view)
            .addJavadoc("The same, with the application's own operators.\n")
            .addParameter(ValidationOptions.class, "options")
            .addStatement("return new $T(toJson(), options)", view)
            .build());
  }
}
