package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** One class of a validator, with its constants and methods. */
final class Part {
  private final ClassName name;
  private final Map<String, FieldSpec> constants = new LinkedHashMap<>();
  private final InternalNames constantNames = new InternalNames();
  private final List<MethodSpec> methods = new ArrayList<>();

  Part(ClassName name) {
    this.name = name;
  }

  ClassName name() {
    return name;
  }

  void add(MethodSpec method) {
    methods.add(method);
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
    return type.addFields(constants.values()).addMethods(methods).build();
  }
}
