package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.Notes;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.OptionIndex;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.internal.wording.Phrase;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.lang.model.element.Modifier;

/** Writes an enum, or a record with constants where other values are valid too. */
final class OptionsEmitter {
  private static final ClassName STRING = ClassName.get(String.class);

  private final EmittedType site;
  private final TypeBody.Options options;
  private final TypeName valueType;
  private final boolean titled;

  OptionsEmitter(EmittedType site, TypeBody.Options options) {
    this.site = site;
    this.options = options;
    this.valueType = site.names().of(options.valueType());
    this.titled = options.isTitled();
  }

  TypeSpec.Builder emit() {
    return options.open() ? record() : enumeration();
  }

  private TypeSpec.Builder enumeration() {
    TypeSpec.Builder spec =
        TypeSpec.enumBuilder(site.type().name()).addJavadoc(Javadoc.of(site.type().notes()));
    for (TypeBody.Constant constant : options.constants()) {
      CodeBlock arguments =
          titled ? CodeBlock.of("$L,$W$L", literal(constant), title(constant)) : literal(constant);
      spec.addEnumConstant(
          constant.name(),
          TypeSpec.anonymousClassBuilder(arguments)
              .addJavadoc(Javadoc.of(withoutTitle(constant.notes())))
              .addAnnotations(Javadoc.annotations(constant.notes()))
              .build());
    }
    // A tree could be changed, so a constant keeps its value as text.
    boolean tree = options.valueType() == JavaType.Plain.JSON;
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    BiConsumer<TypeName, String> field =
        (type, name) -> {
          spec.addField(type, name, Modifier.PRIVATE, Modifier.FINAL);
          constructor.addParameter(type, name).addStatement("this.$1L = $1L", name);
        };
    spec.addField(
        FieldSpec.builder(
                ParameterizedTypeName.get(ClassName.get(OptionIndex.class), site.self()),
                "BY_VALUE",
                Modifier.PRIVATE,
                Modifier.STATIC,
                Modifier.FINAL)
            .initializer("$Znew $T<>(values(), each -> each.value())", OptionIndex.class)
            .build());
    field.accept(tree ? STRING : valueType, "value");
    if (titled) {
      field.accept(STRING, "title");
    }
    CodeBlock text =
        tree || options.valueType() == JavaType.Plain.STRING
            ? CodeBlock.of("value")
            : CodeBlock.of("$T.valueOf(value)", STRING);
    return spec.addMethod(constructor.build())
        .addMethod(
            EmittedType.method("fromValue", site.self())
                .addJavadoc(
                    "The constant with this value. Throws {@code IllegalArgumentException} if there is none.\n")
                .addModifiers(Modifier.STATIC)
                .addParameter(valueType, "value")
                .addStatement("return BY_VALUE.get(value)")
                .build())
        .addMethod(
            EmittedType.method("value", valueType)
                .addJavadoc("The value in JSON.\n")
                .addStatement(
                    tree
                        ? CodeBlock.of(
                            "return $T.parse(value, $T.defaults())",
                            Payloads.class,
                            ValidationOptions.class)
                        : CodeBlock.of("return value"))
                .build())
        .addMethod(titleMethod().addStatement("return $L", titled ? "title" : text).build())
        .addMethod(
            EmittedType.writeTo()
                .addStatement(tree ? "out.value(value())" : "out.value(value)")
                .build());
  }

  private TypeSpec.Builder record() {
    TypeSpec.Builder spec =
        TypeSpec.recordBuilder(site.type().name())
            .addJavadoc(
                Javadoc.of(
                    site.type()
                        .notes()
                        .with(
                            List.of(
                                Phrase.of(
                                    options.growing()
                                        ? "It also holds options that were added after the build."
                                        : "Other values than the constants can be valid too.")))))
            .recordConstructor(
                MethodSpec.constructorBuilder().addParameter(STRING, "value").build());
    CodeBlock.Builder titles = CodeBlock.builder().add("return switch (value) {\n$>");
    for (TypeBody.Constant constant : options.constants()) {
      spec.addField(field(site, constant, literal(constant)));
      if (JavaText.isConstant(constant.value().asText())) {
        titles.add("case $L -> $L;\n", literal(constant), title(constant));
      }
    }
    return spec.addMethod(
            MethodSpec.compactConstructorBuilder()
                .addModifiers(Modifier.PUBLIC)
                .addStatement("$T.requireNonNull(value, $S)", Objects.class, "value")
                .build())
        .addMethod(isKnown())
        .addMethod(ToString.ofOpenOption(site.type(), options.secret()))
        .addMethod(titleMethod().addCode(titles.add("default -> value;\n$<};\n").build()).build())
        .addMethod(EmittedType.writeTo().addStatement("out.value(value)").build());
  }

  static FieldSpec field(EmittedType site, TypeBody.Constant constant, CodeBlock value) {
    return FieldSpec.builder(
            site.self(), constant.name(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc(Javadoc.of(constant.notes()))
        .addAnnotations(Javadoc.annotations(constant.notes()))
        .initializer("$Znew $T($L)", site.self(), value)
        .build();
  }

  static MethodSpec.Builder isKnownMethod() {
    return EmittedType.method("isKnown", TypeName.BOOLEAN)
        .addJavadoc("Whether this is one of the constants.\n");
  }

  private MethodSpec isKnown() {
    return isKnownMethod()
        .addStatement(
            "return $T.of($L).contains(this)",
            List.class,
            options.constants().stream()
                .map(each -> CodeBlock.of("$L", each.name()))
                .collect(CodeBlock.joining(",$W")))
        .build();
  }

  static MethodSpec.Builder titleMethod() {
    return EmittedType.method("title", STRING)
        .addJavadoc("The title in the schema, or else the value as text.\n");
  }

  /** The title stands in the constant's own line. */
  private static Notes withoutTitle(Notes notes) {
    return new Notes("", notes.description(), notes.remarks(), notes.deprecated());
  }

  static CodeBlock title(TypeBody.Constant constant) {
    String title = constant.notes().title();
    return JavaText.literal(title.isEmpty() ? JsonValues.displayBare(constant.value()) : title);
  }

  private CodeBlock literal(TypeBody.Constant constant) {
    return literal(constant, options.valueType());
  }

  /** A value of any JSON type is given as text. */
  static CodeBlock literal(TypeBody.Constant constant, JavaType.Plain type) {
    JsonNode value = constant.value();
    return switch (type) {
      case STRING -> JavaText.literal(value.textValue());
      case LONG -> CodeBlock.of("$LL", Long.toString(value.longValue()));
      case DECIMAL ->
          CodeBlock.of("new $T($S)", BigDecimal.class, Numbers.decimal(value).toString());
      default -> JavaText.literal(JsonWriter.write(value));
    };
  }
}
