package dev.formwright.processor.codegen.machines;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.MachineNames;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.Precondition;
import dev.formwright.runtime.workflow.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the methods that list the transitions of each workflow. */
final class DefinitionCode {
  /** Keeps a method well under Java's 64 KB. */
  private static final int TRANSITIONS_PER_METHOD = 150;

  private final MachineNames names;

  DefinitionCode(MachineNames names) {
    this.names = names;
  }

  /** Fixes the type arguments, which a chain of calls on a diamond could not infer. */
  MethodSpec transitionFactory() {
    return method("transition", typed(Transition.class))
        .addParameter(names.states.type(), "from")
        .addParameter(names.events.type(), "event")
        .addParameter(names.states.type(), "to")
        .addParameter(int.class, "sequence")
        .addStatement("return new $T<>(from, event, to, sequence)", Transition.class)
        .build();
  }

  List<MethodSpec> methods(Definition<String, String, String> workflow) {
    String name = Objects.requireNonNull(names.definitionMethods.get(workflow.id()));
    List<Transition<String, String, String>> all = workflow.transitions();
    List<MethodSpec> parts = all.size() > TRANSITIONS_PER_METHOD ? parts(name, all) : List.of();
    MethodSpec definition =
        method(name, typed(Definition.class))
            .addCode(
                "return new $T<>($>$>\nnew $T<>($L, $L, $L),\n$L);$<$<\n",
                Definition.class,
                Position.class,
                names.idConstants.get(workflow.id()),
                names.states.constant(workflow.start().state()),
                workflow.start().sequence(),
                parts.isEmpty() ? list(all) : concatenation(parts))
            .build();
    return Stream.concat(Stream.of(definition), parts.stream()).toList();
  }

  private List<MethodSpec> parts(String name, List<Transition<String, String, String>> all) {
    TypeName listType =
        ParameterizedTypeName.get(ClassName.get(List.class), typed(Transition.class));
    List<MethodSpec> parts = new ArrayList<>();
    for (int from = 0; from < all.size(); from += TRANSITIONS_PER_METHOD) {
      int to = Math.min(all.size(), from + TRANSITIONS_PER_METHOD);
      // The name starts with "workflow", whose first letter becomes a capital here.
      parts.add(
          method("part" + (parts.size() + 1) + "OfW" + name.substring(1), listType)
              .addCode("return $L;\n", list(all.subList(from, to)))
              .build());
    }
    return parts;
  }

  private static CodeBlock concatenation(List<MethodSpec> parts) {
    CodeBlock calls =
        parts.stream().map(part -> CodeBlock.of("$N()", part)).collect(CodeBlock.joining(",$W"));
    return CodeBlock.of("$T.of($L).flatMap($T::stream).toList()", Stream.class, calls, List.class);
  }

  private CodeBlock list(List<Transition<String, String, String>> transitions) {
    return CodeBlock.of(
        "$T.of($>$>\n$L)$<$<",
        List.class,
        transitions.stream().map(this::code).collect(CodeBlock.joining(",\n")));
  }

  private CodeBlock code(Transition<String, String, String> transition) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "transition($L, $L, $L, $L)$>$>",
                names.states.constant(transition.state()),
                names.events.constant(transition.event()),
                names.states.constant(transition.transitionInto()),
                transition.sequence());
    if (transition.downgradeSequence() >= 0) {
      code.add("\n.withDowngradeSequence($L)", transition.downgradeSequence());
    }
    if (transition.isOpenToAnyone()) {
      code.add("\n.withAnyCaller()");
    }
    if (!transition.roles().isEmpty()) {
      code.add(
          "\n.withRoles($T.of($L))", List.class, joined(transition.roles(), names.roles::constant));
    }
    Precondition condition = transition.condition();
    if (condition != null) {
      code.add(
          "\n.withCondition($T.$L($L))",
          Precondition.class,
          condition.logic() == null ? "guards" : "rule",
          JavaText.literal(condition.toString()));
    }
    if (!transition.requiredParameters().isEmpty()) {
      code.add(
          "\n.withRequiredParameters($L)",
          joined(transition.requiredParameters(), JavaText::literal));
    }
    List<String> hooks = List.of(transition.beforeHook(), transition.afterHook());
    if (!hooks.equals(List.of("", ""))) {
      code.add("\n.withHooks($L)", joined(hooks, JavaText::literal));
    }
    if (!transition.metadata().isEmpty()) {
      code.add("\n.withMetadata($L)", JavaText.literal(JsonWriter.write(transition.metadata())));
    }
    return code.add("$<$<").build();
  }

  private static CodeBlock joined(List<String> values, Function<String, CodeBlock> code) {
    return values.stream().map(code).collect(CodeBlock.joining(",$W"));
  }

  private TypeName typed(Class<?> generic) {
    return ParameterizedTypeName.get(
        ClassName.get(generic), names.states.type(), names.events.type(), names.roles.type());
  }

  private static MethodSpec.Builder method(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(result);
  }
}
