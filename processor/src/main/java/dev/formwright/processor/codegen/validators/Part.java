package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** One class of a validator, with its constants and methods. */
final class Part {
  private final ClassName name;
  private final Map<String, FieldSpec> constants = new LinkedHashMap<>();
  private final InternalNames constantNames = new InternalNames();
  private final List<MethodSpec> methods = new ArrayList<>();

  private final Set<String> exported = new HashSet<>();

  Part(ClassName name) {
    this.name = name;
  }

  ClassName name() {
    return name;
  }

  void add(MethodSpec method) {
    methods.add(method);
  }

  /** Notes that a validator in another package calls the method. */
  void export(String method) {
    exported.add(method);
  }

  /** The name of a constant with this value, which is added unless there is one. */
  CodeBlock constant(Class<?> type, String words, String suffix, CodeBlock value) {
    FieldSpec field =
        constants.computeIfAbsent(
            Statement.textOf(value),
            unused ->
                FieldSpec.builder(
                        type,
                        constantNames.constant(words, suffix),
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer("$Z$L", value)
                    .build());
    return CodeBlock.of("$N", field);
  }

  TypeSpec build(TypeSpec.Builder type) {
    for (MethodSpec method : methods) {
      type.addMethod(
          exported.contains(method.name())
              ? method.toBuilder()
                  .addJavadoc("For generated code only.\n")
                  .addModifiers(Modifier.PUBLIC)
                  .build()
              : method);
    }
    if (!exported.isEmpty()) {
      type.addModifiers(Modifier.PUBLIC);
    }
    return type.addFields(constants.values()).build();
  }
}
