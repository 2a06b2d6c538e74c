package dev.formwright.processor.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.runtime.OpenApiDocument;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.model.SchemaDocument;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class that carries a schema into the application, for form state and benefits. */
final class FormEmitter {
  private static final TypeName TEXTS =
      ParameterizedTypeName.get(Map.class, String.class, String.class);

  private final SchemaUnit unit;
  private final ClassName name;
  private final @Nullable String version;

  FormEmitter(SchemaUnit unit, ClassName name, @Nullable String version) {
    this.unit = unit;
    this.name = name;
    this.version = version;
  }

  /** Forms, and what else has a use for form state: field maps and schemas with directives. */
  static Set<String> dueFor(List<SchemaUnit> units) {
    Map<SchemaDocument, Boolean> withDirectives = new HashMap<>();
    Set<String> due = new HashSet<>();
    for (SchemaUnit unit : units) {
      List<SchemaDocument> files = unit.model().files().get();
      if (unit.model().form()
          || (unit.part() == null
              && (FieldMap.isOne(unit.file(), files.get(0).content())
                  || files.stream()
                      .anyMatch(
                          file ->
                              withDirectives.computeIfAbsent(file, FormEmitter::hasDirectives))))) {
        due.add(unit.id());
      }
    }
    return due;
  }

  private static boolean hasDirectives(SchemaDocument file) {
    return file.content().findValue("__metadata") != null;
  }

  /** Writes the class, given an expression for the texts of its files. */
  TypeSpec.Builder emit(CodeBlock texts) {
    Map<String, JsonNode> documents = unit.model().documents();
    Map.Entry<String, JsonNode> root = documents.entrySet().iterator().next();
    CodeBlock file = JavaText.literal(unit.file());
    return TypeSpec.classBuilder(name)
        .addJavadoc(
            "The schema $L as a live form. Validators do not use it.\n",
            JavaText.javadoc(unit.id()))
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addFields(constants())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(
            method("schema", Schema.class, "The compiled schema, loaded on first use.")
                .addStatement("return Loaded.SCHEMA")
                .build())
        .addMethod(
            method(
                    "parse",
                    Schema.class,
                    "Loads a fresh version of the schema, with the build's options and other files.")
                .addParameter(String.class, "json")
                .addStatement("$T files = new $T<>(files())", TEXTS, HashMap.class)
                .addStatement("files.put($L, json)", file)
                .addStatement("return $L", parsing("files"))
                .build())
        .addMethod(
            method(
                    "isCurrent",
                    boolean.class,
                    "Whether a schema equals the compiled one, key order and white space aside.")
                .addParameter(Schema.class, "live")
                .addStatement("return live.fingerprint().equals(FINGERPRINT)")
                .build())
        .addMethod(
            method(
                    "isCurrent",
                    boolean.class,
                    "Whether JSON equals the compiled schema's own file. Loads neither schema.")
                .addParameter(JsonNode.class, "live")
                .addStatement(
                    "return $T.fingerprintOf(live)$Z.equals($L)",
                    Schema.class,
                    documents.size() == 1
                        ? "FINGERPRINT"
                        : JavaText.literal(Schema.fingerprintOf(root.getValue())))
                .build())
        .addMethod(
            own("options", ClassName.get(SchemaOptions.class))
                .addStatement("return $L", options())
                .build())
        .addMethod(own("files", TEXTS).addCode("return $L;\n", texts).build())
        .addType(
            TypeSpec.classBuilder("Loaded")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(
                    FieldSpec.builder(Schema.class, "SCHEMA", Modifier.STATIC, Modifier.FINAL)
                        .initializer("$Z$L", parsing("files()"))
                        .build())
                .build());
  }

  private CodeBlock parsing(String files) {
    CodeBlock arguments = CodeBlock.of("$L, $L, options()", JavaText.literal(unit.file()), files);
    SchemaRoot root = unit.root();
    return unit.part() == null
        ? CodeBlock.of("$T.parse($L)", Schema.class, arguments)
        : CodeBlock.of(
            "$T.parse($L)$Z.component($L)",
            OpenApiDocument.class,
            arguments,
            JavaText.literal(root.document() + "#" + root.pointer()));
  }

  private List<FieldSpec> constants() {
    FieldSpec fingerprint =
        constant(
            "FINGERPRINT", unit.model().fingerprint(), "The fingerprint of the compiled schema.");
    return version == null
        ? List.of(fingerprint)
        : List.of(
            fingerprint,
            constant(
                "VERSION",
                version,
                "The version that the vendor gave this schema when it was fetched. Send it with each payload,\nas Remote's {@code json_schema_version}, so that the vendor checks it against the same schema."));
  }

  private static FieldSpec constant(String name, String value, String javadoc) {
    return FieldSpec.builder(String.class, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("$L\n", javadoc)
        .initializer("$Z$L", JavaText.literal(value))
        .build();
  }

  private static MethodSpec.Builder method(String name, Class<?> result, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", javadoc)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(result);
  }

  private static MethodSpec.Builder own(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(result);
  }

  /** Mapped folders are left out, since the files that came from them are embedded too. */
  private CodeBlock options() {
    SchemaOptions options = unit.schemaOptions();
    SchemaOptions usual = SchemaOptions.defaults();
    CodeBlock.Builder code = CodeBlock.builder().add("$T.defaults()", SchemaOptions.class);
    if (options.dialect() != usual.dialect()) {
      code.add("\n.withDialect($T.$L)", Dialect.class, options.dialect().name());
    }
    if (options.formProfile() != usual.formProfile()) {
      code.add("\n.withFormProfile($T.$L)", FormProfile.class, options.formProfile().name());
    }
    if (options.defaultDraft() != usual.defaultDraft()) {
      code.add("\n.withDefaultDraft($T.$L)", Draft.class, options.defaultDraft().name());
    }
    if (!options.assertFormats()) {
      code.add("\n.withAssertFormats(false)");
    }
    if (options.applyIgnoredKeywords()) {
      code.add("\n.withApplyIgnoredKeywords(true)");
    }
    if (options.openApiKeywords()) {
      code.add("\n.withOpenApiKeywords(true)");
    }
    addNames(code, "withOperators", options.operators());
    addNames(code, "withFormats", options.formats());
    addNames(code, "withAllowedProblems", options.allowedProblems());
    // A lowered limit was met by the files as written, which the embedded text need not be.
    List<CodeBlock> raised =
        Stream.of(Limit.values())
            .filter(limit -> options.limits().get(limit) > limit.defaultValue())
            .map(
                limit ->
                    CodeBlock.of(
                        "$Z.with($T.$L, $L)",
                        Limit.class,
                        limit.name(),
                        Integer.toString(options.limits().get(limit))))
            .toList();
    if (!raised.isEmpty()) {
      code.add("\n.withLimits($T.defaults()$L)", Limits.class, CodeBlock.join(raised, ""));
    }
    return code.build();
  }

  private static void addNames(CodeBlock.Builder code, String method, Set<String> names) {
    if (!names.isEmpty()) {
      code.add(
          "\n.$L($T.of($L))",
          method,
          List.class,
          names.stream().map(JavaText::literal).collect(CodeBlock.joining(",$W")));
    }
  }
}
