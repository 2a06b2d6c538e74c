package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import java.math.BigDecimal;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Writes the setters of a builder, with overloads for the values that callers have at hand. */
final class Setters {
  private final TypeModel model;
  private final TypeNames names;

  Setters(TypeModel model, TypeNames names) {
    this.model = model;
    this.names = names;
  }

  List<MethodSpec> of(Component property, ClassName result) {
    JavaType type = property.type();
    boolean takesNull = property.nullable() || !property.is(Component.Trait.REQUIRED);
    TypeName plain = names.of(type);
    List<MethodSpec> setters = new ArrayList<>();
    BiConsumer<TypeName, CodeBlock> add =
        (parameter, value) ->
            setters.add(storing(start(property, parameter, result), property, value));
    CodeBlock value = names.encodable(type, "value");
    add.accept(takesNull ? TypeNames.nullable(plain) : plain, value);
    if (type == JavaType.Plain.DECIMAL
        || type == JavaType.Plain.BIG_INTEGER
        || (type == JavaType.Plain.LONG && takesNull)) {
      add.accept(TypeName.LONG, value);
    }
    if (type == JavaType.Plain.DECIMAL) {
      add.accept(TypeName.DOUBLE, CodeBlock.of("$T.valueOf(value)", BigDecimal.class));
    }
    // A second kind of reference would make a plain null ambiguous.
    if (property.nullable()) {
      return setters;
    }
    if (property.is(Component.Trait.UUID_TEXT) || property.is(Component.Trait.URI_TEXT)) {
      add.accept(
          ClassName.get(property.is(Component.Trait.UUID_TEXT) ? UUID.class : URI.class), value);
    }
    if (type instanceof JavaType.Declared declared
        && model.get(declared.key()).body() instanceof TypeBody.Fields) {
      Declaration nested = model.get(declared.key());
      ClassName builder =
          names.of(nested.name()).nestedClass(TypeNames.companion(nested, "Builder"));
      add.accept(builder, CodeBlock.of("value.toJson()"));
      if (Stages.of(nested).isEmpty()) {
        MethodSpec.Builder lambda =
            start(
                    property,
                    ParameterizedTypeName.get(ClassName.get(Consumer.class), builder),
                    result)
                .addStatement("$1T nested = new $1T()", builder)
                .addStatement("value.accept(nested)");
        setters.add(storing(lambda, property, CodeBlock.of("nested.toJson()")));
      }
    }
    return setters;
  }

  MethodSpec ofRest(JavaType.MapOf rest, ClassName result) {
    return EmittedType.method("additionalProperty", result)
        .addJavadoc("Sets a property that has no setter of its own.\n")
        .addParameter(String.class, "name")
        .addParameter(
            rest.nullable()
                ? TypeNames.nullable(names.of(rest.element()))
                : names.of(rest.element()),
            "value")
        .addStatement("json.setNullable(name, $L)", names.encodable(rest.element(), "value"))
        .addStatement("return this")
        .build();
  }

  private MethodSpec.Builder start(Component property, TypeName parameter, ClassName result) {
    return EmittedType.method(property.name(), result)
        .addJavadoc(Javadoc.brief(property, model))
        .addAnnotations(Javadoc.annotations(property.notes()))
        .addParameter(parameter, "value");
  }

  private static MethodSpec storing(
      MethodSpec.Builder setter, Component property, CodeBlock value) {
    return setter
        .addStatement(
            "json.$L($L, $L)",
            property.nullable() ? "setNullable" : "set",
            JavaText.literal(property.jsonName()),
            value)
        .addStatement("return this")
        .build();
  }
}
