package dev.formwright.processor.codegen.machines;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.codegen.source.RuntimeLevel;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.typemodel.MachineNames;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Machine;
import dev.formwright.runtime.workflow.Move;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.Setup;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the typed machine of one workflow file. */
final class MachineEmitter {
  private final WorkflowUnit unit;
  private final MachineNames names;
  private final ClassName payload;

  MachineEmitter(WorkflowUnit unit, MachineNames names, ClassName payload) {
    this.unit = unit;
    this.names = names;
    this.payload = payload;
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.machine)
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addJavadoc("The machine of <code>$L</code>.\n", JavaText.javadoc(unit.file()))
            .superclass(typed(Machine.class, names.machine));
    names.idConstants.forEach((id, name) -> type.addField(idConstant(id, name)));
    type.addField(typed(Setup.class), "SETUP", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addStaticBlock(setup())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(typed(Setup.class), "setup")
                .addStatement("super(setup)")
                .build())
        .addMethod(factory())
        .addMethod(
            MethodSpec.methodBuilder("with")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(names.machine)
                .addParameter(typed(Setup.class), "changed")
                .addStatement("return new $T(changed)", names.machine)
                .build());
    if (names.idConstants.size() == 1) {
      type.addMethod(start());
    }
    DefinitionCode definitions = new DefinitionCode(names);
    for (Definition<String, String, String> workflow : unit.workflows()) {
      type.addMethods(definitions.methods(workflow));
    }
    type.addMethod(definitions.transitionFactory())
        .addType(NameEnums.emit(names.states, "Where a payload can be."))
        .addType(NameEnums.emit(names.events, "What a caller can fire."))
        .addType(NameEnums.emit(names.roles, "Who a caller can be."));
    if (!names.guards.members().isEmpty()) {
      type.addType(callbacks(names.guards, "conditions", TypeName.BOOLEAN, payload, "payload"));
    }
    if (!names.hooks.members().isEmpty()) {
      type.addType(callbacks(names.hooks, "transitions", TypeName.VOID, typed(Move.class), "move"));
    }
    return type;
  }

  private static FieldSpec idConstant(String id, String name) {
    return FieldSpec.builder(String.class, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("The id of a workflow, for {@link #start(String)}.\n")
        .initializer(JavaText.literal(id))
        .build();
  }

  private CodeBlock setup() {
    CodeBlock workflows =
        names.definitionMethods.values().stream()
            .map(method -> CodeBlock.of("$L()", method))
            .collect(CodeBlock.joining(",$W"));
    return CodeBlock.builder()
        .addStatement(RuntimeLevel.check())
        .addStatement(
            "SETUP = new $T<>(\n$T.of($L),\n$T.INSTANCE,\n$T::toJson)",
            Setup.class,
            List.class,
            workflows,
            RootNames.validator(payload),
            payload)
        .build();
  }

  /** Takes every guard and named hook, so that leaving one out does not compile. */
  private MethodSpec factory() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("create")
            .addJavadoc("A machine, which any number of threads may share.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(names.machine);
    CodeBlock.Builder supplied = CodeBlock.builder();
    supply(method, supplied, names.guards, "guards", "withGuard");
    supply(method, supplied, names.hooks, "hooks", "withHook");
    return method.addStatement("return new $T(SETUP$L)", names.machine, supplied.build()).build();
  }

  private MethodSpec start() {
    return MethodSpec.methodBuilder("start")
        .addJavadoc("The initial position of the only workflow.\n")
        .addModifiers(Modifier.PUBLIC)
        .returns(ParameterizedTypeName.get(ClassName.get(Position.class), names.states.type()))
        .addStatement("return start($L)", names.idConstants.values().iterator().next())
        .build();
  }

  private static void supply(
      MethodSpec.Builder method,
      CodeBlock.Builder calls,
      MachineNames.Group group,
      String parameter,
      String call) {
    if (!group.members().isEmpty()) {
      method.addParameter(group.type(), parameter);
    }
    group
        .members()
        .forEach(
            (written, name) ->
                calls.add("\n.$L($L, $L::$L)", call, JavaText.literal(written), parameter, name));
  }

  private static TypeSpec callbacks(
      MachineNames.Group group,
      String users,
      TypeName result,
      TypeName argument,
      String parameter) {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(group.type())
            .addJavadoc("The application's code that $L name.\n", users)
            .addModifiers(Modifier.PUBLIC);
    group
        .members()
        .forEach(
            (written, name) ->
                type.addMethod(
                    MethodSpec.methodBuilder(name)
                        .addJavadoc("Stands for <code>$L</code>.\n", JavaText.javadoc(written))
                        .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                        .returns(result)
                        .addParameter(argument, parameter)
                        .build()));
    return type.build();
  }

  private TypeName typed(Class<?> generic, TypeName... further) {
    List<TypeName> arguments =
        new ArrayList<>(
            List.of(names.states.type(), names.events.type(), names.roles.type(), payload));
    arguments.addAll(List.of(further));
    return ParameterizedTypeName.get(ClassName.get(generic), arguments.toArray(new TypeName[0]));
  }
}
