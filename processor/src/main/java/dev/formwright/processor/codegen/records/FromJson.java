package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.binding.JacksonInput;
import dev.formwright.runtime.payload.PayloadType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the factories that read JSON. */
final class FromJson {
  private FromJson() {}

  static List<MethodSpec> methods(EmittedType site, ClassName validator) {
    List<MethodSpec> methods = new ArrayList<>();
    for (Class<?> source : List.of(JsonNode.class, String.class, byte[].class)) {
      methods.add(
          start(site, source)
              .addStatement("return fromJson(json, $T.defaults())", ValidationOptions.class)
              .build());
      CodeBlock read =
          source == JsonNode.class
              ? CodeBlock.of(
                  "$T.read($Zjson,$W$T.INSTANCE,$Woptions,$W$L)",
                  Decoder.class,
                  validator,
                  site.reader())
              : CodeBlock.of("fromJson($T.parse(json, options), options)", Payloads.class);
      methods.add(
          start(site, source)
              .addParameter(ValidationOptions.class, "options")
              .addStatement("return $L", read)
              .build());
    }
    return methods;
  }

  /** The constant through which generic code reaches a root. */
  static FieldSpec typeConstant(EmittedType site, ClassName validator) {
    Declaration root = site.type();
    ClassName payloadType = site.names().of(ClassName.get(PayloadType.class));
    CodeBlock arguments =
        Stream.of(
                CodeBlock.of("$T.class", site.self()),
                JavaText.literal(root.document()),
                JavaText.literal(root.notes().title()),
                JavaText.literal(root.notes().description()),
                CodeBlock.of("$T.INSTANCE", validator),
                site.reader(),
                site.liveForm()
                    ? CodeBlock.of("$T::schema", site.names().of(RootNames.form(root.name())))
                    : CodeBlock.of("null"))
            .collect(CodeBlock.joining(",\n"));
    return FieldSpec.builder(
            ParameterizedTypeName.get(payloadType, site.self()),
            typeConstantName(site.model(), root),
            Modifier.PUBLIC,
            Modifier.STATIC,
            Modifier.FINAL)
        .addJavadoc(
            "Reads, validates and describes these payloads, for code that handles any schema's.\n")
        .initializer("new $T<>(\n$>$>$L$<$<)", payloadType, arguments)
        .build();
  }

  /** The constant gives way to all that the schema names. */
  static String typeConstantName(TypeModel model, Declaration root) {
    Set<String> taken = new HashSet<>();
    root.body().components().forEach(each -> taken.add(each.name()));
    root.nested().forEach(key -> taken.add(model.get(key).name().simpleName()));
    if (root.body() instanceof TypeBody.Options options) {
      options.constants().forEach(each -> taken.add(each.name()));
    }
    return JavaNames.clearOf(taken, "TYPE");
  }

  /** The factory that a mapper of Jackson 2 or 3 finds, on any type. */
  static MethodSpec forJackson(EmittedType site) {
    ClassName validator = site.validator();
    return MethodSpec.methodBuilder("fromJackson")
        .addAnnotation(
            AnnotationSpec.builder(JsonCreator.class)
                .addMember("mode", "$T.DELEGATING", JsonCreator.Mode.class)
                .build())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(site.self())
        .addParameter(JacksonInput.class, "json")
        .addStatement(
            validator == null
                ? CodeBlock.of("return json.read($L)", site.reader())
                : CodeBlock.of("return json.read($T.INSTANCE,$W$L)", validator, site.reader()))
        .build();
  }

  private static MethodSpec.Builder start(EmittedType site, Class<?> source) {
    return EmittedType.method("fromJson", site.self())
        .addJavadoc(
            "Validates and reads the JSON, or throws a {@link $T} with all violations.\n",
            ValidationException.class)
        .addModifiers(Modifier.STATIC)
        .addParameter(source, "json");
  }
}
