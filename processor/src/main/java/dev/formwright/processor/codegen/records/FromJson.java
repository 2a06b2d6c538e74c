package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.binding.JacksonInput;
import java.util.ArrayList;
import java.util.List;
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
