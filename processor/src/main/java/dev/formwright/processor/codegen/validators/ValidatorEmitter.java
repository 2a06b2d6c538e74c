package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.codegen.source.RuntimeLevel;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.runtime.AbstractValidator;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the validator of one schema file, and the tests by which its unions tell their cases. */
public final class ValidatorEmitter {
  final ClassName className;
  final @Nullable SchemaUnit unit;
  final Parts parts;
  final InternalNames identifiers = new InternalNames();
  private final Map<SchemaNode, MethodName> matchers = new LinkedHashMap<>();

  /** The unit is null for the unions of a file that has no validator of its own. */
  ValidatorEmitter(ClassName className, @Nullable SchemaUnit unit) {
    this.className = className;
    this.unit = unit;
    this.parts = new Parts(className);
  }

  /** An expression, for use in the same package, that tests a value against the node. */
  public CodeBlock matches(SchemaNode node, CodeBlock jsonNode, CodeBlock context) {
    MethodName method =
        matchers.computeIfAbsent(
            node, unused -> new MethodName(parts.reserve(1), identifiers.method("is", node)));
    return CodeBlock.of("$T.$L($L, $L)", method.part().name(), method.name(), jsonNode, context);
  }

  /** The nodes at which validation can start here. */
  List<SchemaNode> entries() {
    return Stream.concat(
            Stream.ofNullable(unit).map(each -> each.model().root()), matchers.keySet().stream())
        .toList();
  }

  /**
   * The class with its entry points, which name the methods that are still to be written.
   *
   * @param sharing whether it has checks in common with other validators
   */
  TypeSpec.Builder declare(NodeMethods methods, boolean sharing) {
    TypeSpec.Builder main = TypeSpec.classBuilder(className).addModifiers(Modifier.FINAL);
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    main.addMethod(
        (unit == null ? constructor : constructor.addStatement(RuntimeLevel.check())).build());
    if (unit == null) {
      main.addJavadoc("Tells which case of a union a value is.\n");
    } else {
      declareValidator(main, unit, methods, sharing);
    }
    matchers.forEach(
        (node, name) -> {
          MethodBody body = MethodBody.entry(methods, name);
          CodeBlock test = methods.test(node, MethodBody.VALUE, body).code();
          name.part()
              .add(body.declare(TypeName.BOOLEAN, CodeBlock.of("return $L;\n", test)).build());
        });
    return main;
  }

  private void declareValidator(
      TypeSpec.Builder type, SchemaUnit source, NodeMethods methods, boolean sharing) {
    MethodBody body = MethodBody.entry(methods, new MethodName(parts.first(), "check"));
    type.addModifiers(Modifier.PUBLIC)
        .superclass(AbstractValidator.class)
        .addJavadoc(
            "Validates payloads against <code>$L</code>.\n\n", JavaText.javadoc(source.id()))
        .addJavadoc(
            "<p>Each method checks one part of the schema and returns whether to go on. A context that only\n")
        .addJavadoc(
            "wants the verdict stops at the first failure; one that collects violations never does.\n")
        .addField(
            FieldSpec.builder(
                    className, "INSTANCE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("The validator, which any number of threads may share.\n")
                .initializer("new $T()", className)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("check")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(boolean.class)
                .addParameter(JsonNode.class, "value")
                .addParameter(Context.class, "context")
                .addCode(
                    sharing && source.part() == null
                        ? CodeBlock.of(
                            "context.setRootFile($L);\n", JavaText.literal(source.file()))
                        : CodeBlock.of(""))
                .addStatement(
                    "return $L",
                    methods
                        .call(source.model().root(), MethodBody.VALUE, MethodBody.CONTEXT, body)
                        .code())
                .build());
  }
}
