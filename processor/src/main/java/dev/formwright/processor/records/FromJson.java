package dev.formwright.processor.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.Decoder;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the factories of a root type. */
final class FromJson {
  private FromJson() {}

  static List<MethodSpec> methods(Site site, ClassName validator) {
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

  private static MethodSpec.Builder start(Site site, Class<?> source) {
    return Site.method("fromJson", site.self())
        .addJavadoc(
            "Validates and reads the JSON, or throws a {@link $T} with all violations.\n",
            ValidationException.class)
        .addModifiers(Modifier.STATIC)
        .addParameter(source, "json");
  }
}
