package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.form.FormState;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the methods by which a payload's type works with a schema at run time. */
final class LiveMethods {
  private static final CodeBlock DEFAULTS = CodeBlock.of("$T.defaults()", ValidationOptions.class);

  private final EmittedType site;
  private final ClassName schema;
  private final ClassName form;

  LiveMethods(EmittedType site) {
    this.site = site;
    // Schemas often have types of their own with these names, which are left to them.
    this.schema = site.names().of(ClassName.get(Schema.class));
    this.form = site.names().of(RootNames.form(site.type().name().topLevelClassName()));
  }

  List<MethodSpec> ofRoot() {
    List<MethodSpec> methods = new ArrayList<>();
    for (Class<?> source : List.of(JsonNode.class, String.class)) {
      MethodSpec.Builder start =
          againstFresh("fromJson", "Reads the JSON")
              .addModifiers(Modifier.STATIC)
              .addParameter(source, "json")
              .addParameter(schema, "schema");
      methods.add(
          start.build().toBuilder()
              .addStatement("return fromJson(json, schema, $L)", DEFAULTS)
              .build());
      CodeBlock read =
          source == JsonNode.class
              ? CodeBlock.of(
                  "$T.read($Zjson,$Wschema,$Woptions,$W$L)", Decoder.class, site.reader())
              : CodeBlock.of("fromJson($T.parse(json, options), schema, options)", Payloads.class);
      methods.add(withOptions(start).addStatement("return $L", read).build());
    }
    if (site.liveForm()) {
      methods.add(
          EmittedType.method("schema", schema)
              .addJavadoc("The schema that this type was generated from, loaded on first use.\n")
              .addModifiers(Modifier.STATIC)
              .addStatement("return $T.schema()", form)
              .build());
      if (!(site.type().body() instanceof TypeBody.Union)) {
        methods.addAll(formState());
      }
    }
    return methods;
  }

  List<MethodSpec> ofBuilder() {
    MethodSpec.Builder build =
        againstFresh("build", "Builds the record").addParameter(schema, "schema");
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        build.build().toBuilder().addStatement("return build(schema, $L)", DEFAULTS).build());
    methods.add(
        withOptions(build)
            .addStatement("return json.build($Zschema,$Woptions,$W$L)", site.reader())
            .build());
    if (site.liveForm()) {
      methods.addAll(
          edit(
              "withForcedValues",
              "fillForcedValues",
              "Sets each field that the form fixes, given the values so far, replacing any other value."));
      methods.addAll(
          edit(
              "withoutHiddenValues",
              "dropHiddenValues",
              "Removes the value of each field that the form hides, given the values so far."));
      methods.addAll(formState());
    }
    return methods;
  }

  private MethodSpec.Builder againstFresh(String name, String action) {
    return EmittedType.method(name, site.self())
        .addJavadoc(
            "$L against a fresh schema in place of the compiled one. A valid value that\n", action)
        .addJavadoc("this type cannot hold is a violation too, and is never dropped.\n");
  }

  private List<MethodSpec> formState() {
    MethodSpec.Builder start =
        EmittedType.method("formState", site.names().of(ClassName.get(FormState.class)))
            .addJavadoc("The form's fields as they stand for these values.\n");
    return List.of(
        start.build().toBuilder().addStatement("return formState($L)", DEFAULTS).build(),
        withOptions(start)
            .addStatement("return $T.schema().formState(toJson(), options)", form)
            .build());
  }

  private List<MethodSpec> edit(String name, String operation, String javadoc) {
    MethodSpec start =
        EmittedType.method(name, site.companion("Builder")).addJavadoc("$L\n", javadoc).build();
    return List.of(
        start.toBuilder().addStatement("return $L($L)", name, DEFAULTS).build(),
        withOptions(start.toBuilder())
            .addStatement("return $L($T.schema(), options)", name, form)
            .build(),
        withOptions(start.toBuilder().addParameter(schema, "schema"))
            .addStatement("json.replaceWith(schema.$L(toJson(), options))", operation)
            .addStatement("return this")
            .build());
  }

  private static MethodSpec.Builder withOptions(MethodSpec.Builder method) {
    return method.addParameter(ValidationOptions.class, "options");
  }
}
