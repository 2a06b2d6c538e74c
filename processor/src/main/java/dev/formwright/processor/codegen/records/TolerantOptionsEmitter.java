package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.Frozen;
import dev.formwright.runtime.binding.KnownOptions;
import dev.formwright.runtime.internal.wording.Phrase;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes a record that holds any option, with its constants and an enum to switch over. */
final class TolerantOptionsEmitter {
  private final EmittedType site;
  private final TypeBody.Options options;
  private final TypeName valueType;
  private final boolean tree;
  private final Set<String> constantNames;
  private final ClassName mirror;

  TolerantOptionsEmitter(EmittedType site, TypeBody.Options options) {
    this.site = site;
    this.options = options;
    this.valueType = site.names().of(options.valueType());
    this.tree = options.valueType() == JavaType.Plain.JSON;
    this.constantNames =
        options.constants().stream().map(TypeBody.Constant::name).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>(constantNames);
    taken.addAll(site.type().name().simpleNames());
    site.type().nested().forEach(key -> taken.add(site.model().get(key).name().simpleName()));
    this.mirror = TypeNames.verbatim(List.of(JavaNames.clearOf(taken, "Constant")));
  }

  TypeSpec.Builder emit() {
    Phrase remark = Phrase.of("It also holds values that have no constant.");
    TypeSpec.Builder spec =
        TypeSpec.recordBuilder(site.type().name())
            .addJavadoc(Javadoc.of(site.type().notes().with(List.of(remark))))
            .recordConstructor(
                MethodSpec.constructorBuilder().addParameter(valueType, "value").build());
    TypeSpec.Builder enumeration = TypeSpec.enumBuilder(mirror).addModifiers(Modifier.PUBLIC);
    for (TypeBody.Constant constant : options.constants()) {
      spec.addField(OptionsEmitter.field(site, constant, value(constant)));
      enumeration.addEnumConstant(constant.name());
    }
    String unknown = JavaNames.clearOf(constantNames, "UNRECOGNIZED");
    if (!valueType.isPrimitive()) {
      spec.addMethod(constructor());
    }
    return spec.addField(index())
        .addMethod(
            EmittedType.method("fromValue", site.self())
                .addJavadoc("The constant with this value, or else an unknown option.\n")
                .addModifiers(Modifier.STATIC)
                .addParameter(valueType, "value")
                .addStatement("return BY_VALUE.constantOr(new $T(value))", site.self())
                .build())
        .addMethod(
            EmittedType.method("asEnum", mirror)
                .addJavadoc("For a {@code switch}. An unknown option is {@code $L}.\n", unknown)
                .addStatement("return BY_VALUE.asEnum(this)")
                .build())
        .addMethod(
            OptionsEmitter.isKnownMethod().addStatement("return BY_VALUE.contains(this)").build())
        .addMethod(OptionsEmitter.titleMethod().addStatement("return BY_VALUE.title(this)").build())
        .addMethods(EqualityMethods.ofOptions(site, options.valueType()))
        .addMethod(ToString.ofTolerantOption(site.type(), options.secret()))
        .addMethod(EmittedType.writeTo().addStatement("out.value(value)").build())
        .addType(enumeration.addEnumConstant(unknown).build());
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor =
        MethodSpec.compactConstructorBuilder()
            .addModifiers(Modifier.PUBLIC)
            .addStatement("$T.requireNonNull(value, $S)", Objects.class, "value");
    return (tree ? constructor.addStatement("value = $T.copy(value)", Frozen.class) : constructor)
        .build();
  }

  private CodeBlock value(TypeBody.Constant constant) {
    CodeBlock literal = OptionsEmitter.literal(constant, options.valueType());
    return tree
        ? CodeBlock.of(
            "$T.parse($L, $T.defaults())", Payloads.class, literal, ValidationOptions.class)
        : literal;
  }

  private FieldSpec index() {
    // A schema may have a type of its own with this name, which is left to it.
    ClassName index = site.names().of(ClassName.get(KnownOptions.class));
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "new $T<>($Z$T.values(),$W$T::value,$W$T.of($L))",
                index,
                mirror,
                site.self(),
                List.class,
                each(constant -> CodeBlock.of("$L", constant.name())));
    if (options.isTitled() || tree) {
      code.add("$Z.titled($L)", each(OptionsEmitter::title));
    }
    return FieldSpec.builder(
            ParameterizedTypeName.get(index, site.self(), mirror),
            "BY_VALUE",
            Modifier.PRIVATE,
            Modifier.STATIC,
            Modifier.FINAL)
        .initializer(code.build())
        .build();
  }

  private CodeBlock each(Function<TypeBody.Constant, CodeBlock> code) {
    return options.constants().stream().map(code).collect(CodeBlock.joining(",$W"));
  }
}
