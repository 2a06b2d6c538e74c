package dev.formwright.processor.codegen.machines;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.MachineNames;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** Writes the enums of states, events and roles. */
final class NameEnums {
  private NameEnums() {}

  static TypeSpec emit(MachineNames.Group group, String summary) {
    ClassName self = group.type();
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(self).addModifiers(Modifier.PUBLIC).addJavadoc("$L\n", summary);
    group
        .members()
        .forEach(
            (written, name) ->
                type.addEnumConstant(
                    name, TypeSpec.anonymousClassBuilder(JavaText.literal(written)).build()));
    return type.addField(String.class, "value", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(String.class, "value")
                .addStatement("this.value = value")
                .build())
        .addMethod(fromValue(self))
        .addMethod(accessor("value").addJavadoc("The name in the workflow file.\n").build())
        .addMethod(accessor("toString").addAnnotation(Override.class).build())
        .build();
  }

  private static MethodSpec fromValue(ClassName self) {
    return MethodSpec.methodBuilder("fromValue")
        .addJavadoc(
            "The constant with this value. Throws {@code IllegalArgumentException} if there is none.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(self)
        .addParameter(String.class, "value")
        .beginControlFlow("for ($T constant : values())", self)
        .beginControlFlow("if (constant.value.equals(value))")
        .addStatement("return constant")
        .endControlFlow()
        .endControlFlow()
        .addStatement(
            "throw new $T($S + value)",
            IllegalArgumentException.class,
            "Unknown " + self.simpleName().toLowerCase(Locale.ROOT) + ": ")
        .build();
  }

  private static MethodSpec.Builder accessor(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .returns(String.class)
        .addStatement("return value");
  }
}
