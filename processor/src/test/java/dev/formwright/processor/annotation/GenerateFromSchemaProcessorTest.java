package dev.formwright.processor.annotation;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.VersionFile;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.Parameter;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import dev.formwright.runtime.GenerateFromSchema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateFromSchemaProcessorTest {
  private static final String HAS_ADDRESS =
      """
      {"type": "object", "required": ["age"],
       "properties": {"age": {"type": "integer"}, "address": {"$ref": "common/address.json"}}}
      """;

  @TempDir Path resources;

  @BeforeEach
  void writeSchemas() throws IOException {
    write("schemas/customer.json", HAS_ADDRESS);
    write("schemas/supplier.json", HAS_ADDRESS);
    write(
        "schemas/common/address.json",
        "{\"type\": \"object\", \"properties\": {\"city\": {\"type\": \"string\"}}}");
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(resources.resolve(file).getParent());
    Files.writeString(resources.resolve(file), text);
  }

  /** A type whose annotation is on line 2. */
  private static JavaFileObject annotated(String type, String members) {
    int dot = type.lastIndexOf('.');
    return JavaFileObjects.forSourceLines(
        type,
        "package " + type.substring(0, dot) + ";",
        "@dev.formwright.runtime.GenerateFromSchema(" + members + ")",
        "class " + type.substring(dot + 1) + " {}");
  }

  private static Compiler javac(String... options) {
    return Compiler.javac()
        .withProcessors(new GenerateFromSchemaProcessor(), new GeneratedCodeProcessor())
        .withOptions(
            Stream.concat(Stream.of("-Xlint:all", "-Werror"), Stream.of(options)).toList());
  }

  private String directoryOption() {
    return "-Aformwright.sourceDirectory=" + resources;
  }

  private static String text(Compilation compilation, String type) throws IOException {
    return compilation.generatedSourceFile(type).orElseThrow().getCharContent(true).toString();
  }

  @Test
  void writesWhatThePluginWrites() throws IOException {
    write("schemas/customer.json.version", VersionFile.content("7"));
    Compilation compilation =
        javac(directoryOption())
            .compile(
                JavaFileObjects.forSourceString(
                    "com.acme.package-info",
                    """
                    @dev.formwright.runtime.GenerateFromSchema({"schemas/supplier.json",
                        "schemas/common/address.json", "/schemas/customer.json"})
                    package com.acme;
                    """));

    assertThat(compilation).succeededWithoutWarnings();
    SchemaDirectory schemas =
        SchemaDirectory.scan(resources.resolve("schemas"), List.of(), List.of());
    List<SourceFile> expected =
        Pipeline.generate(
                new GenerationRequest(
                    schemas, new Configuration(List.of(), Path::of), "com.acme", Api.NONE),
                step -> {})
            .sources();
    then(compilation.generatedSourceFiles()).isNotEmpty().hasSameSizeAs(expected);
    then(text(compilation, "com.acme.CustomerForm")).contains("VERSION = \"7\"");
    for (SourceFile source : expected) {
      then(text(compilation, source.packageName() + "." + source.simpleName()))
          .isEqualTo(source.text());
    }
  }

  @Test
  void annotationsShareAReferenceAndKeepTheirOwnChoices() throws IOException {
    Compilation compilation =
        javac(directoryOption(), "-Aformwright.bigIntegers")
            .compile(
                annotated("com.acme.A", "value = \"schemas/customer.json\", bigIntegers = false"),
                annotated("com.acme.B", "\"schemas/supplier.json\""),
                annotated("com.acme.C", "\"schemas/supplier.json\""),
                annotated("org.other.D", "\"schemas/customer.json\""));

    assertThat(compilation).succeededWithoutWarnings();
    then(text(compilation, "com.acme.Customer")).contains("long age");
    then(text(compilation, "com.acme.Supplier")).contains("BigInteger age");
    then(text(compilation, "org.other.Customer")).contains("BigInteger age");
  }

  @Test
  void opensOptionsByPointer() throws IOException {
    write(
        "schemas/plan.json",
        "{\"type\": \"object\", \"properties\": {\"tier\": {\"enum\": [\"a\"]}}}");
    Compilation compilation =
        javac(directoryOption())
            .compile(
                annotated(
                    "com.acme.A",
                    "value = \"schemas/plan.json\", openOptions = \"plan.json#/properties/tier\""));

    assertThat(compilation).succeededWithoutWarnings();
    then(text(compilation, "com.acme.Plan")).contains("record Tier(String value)");
  }

  @Test
  void schemasInDifferentFoldersShareAReference() throws IOException {
    write("schemas/hr/employee.json", HAS_ADDRESS.replace("common/", "../common/"));
    write("schemas/sales/lead.json", HAS_ADDRESS.replace("common/", "../common/"));

    Compilation compilation =
        javac(directoryOption())
            .compile(
                annotated("com.acme.A", "\"schemas/hr/employee.json\""),
                annotated("com.acme.B", "\"schemas/sales/lead.json\""),
                annotated("com.acme.C", "\"schemas/customer.json\""));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).generatedSourceFile("com.acme.Employee");
    assertThat(compilation).generatedSourceFile("com.acme.Lead");
  }

  @Test
  void findsSchemasOnTheClassPath() {
    List<File> classPath = new ArrayList<>(List.of(resources.toFile()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(new File(entry));
    }

    Compilation compilation =
        javac("-Xlint:-path")
            .withClasspath(classPath)
            .compile(
                annotated(
                    "com.acme.A",
                    "value = \"schemas/customer.json\", root = \"\", targetPackage = \"org.api\""));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).generatedSourceFile("org.api.schemas.Customer");
  }

  @Test
  void eachErrorSitsOnItsOwnAnnotation() throws IOException {
    write("schemas/broken.json", "{\n\n  \"required\": 3}");
    JavaFileObject broken = annotated("com.acme.A", "\"schemas/broken.json\"");
    JavaFileObject missing = annotated("com.acme.B", "\"schemas/absent.json\"");
    JavaFileObject misspelt =
        annotated("com.acme.C", "value = \"schemas/customer.json\", limits = \"nestin=3\"");
    JavaFileObject unmatched =
        annotated("com.acme.D", "value = \"schemas/customer.json\", typeNames = \"x.json#=X\"");

    Compilation compilation =
        javac(directoryOption()).compile(broken, missing, misspelt, unmatched);

    assertThat(compilation).hadErrorCount(4);
    assertThat(compilation)
        .hadErrorContaining(resources.resolve("schemas/broken.json") + ":3:")
        .inFile(broken)
        .onLine(2);
    assertThat(compilation)
        .hadErrorContaining(resources + "), CLASS_OUTPUT, SOURCE_PATH and CLASS_PATH")
        .inFile(missing)
        .onLine(2);
    assertThat(compilation).hadErrorContaining("\"nesting\"?").inFile(misspelt).onLine(2);
    assertThat(compilation).hadErrorContaining("matches no schema").inFile(unmatched).onLine(2);
  }

  @Test
  void misspeltOptionIsAnError() {
    assertThat(
            javac(directoryOption(), "-Aformwright.dialect=from")
                .compile(annotated("com.acme.A", "\"schemas/customer.json\"")))
        .hadErrorContaining("Did you mean \"form\"?");
  }

  @Test
  void schemaWarningDoesNotTripWerror() throws IOException {
    write("form.json", "{\"type\": \"string\", \"x-jsf-presentation\": {}}");

    Compilation compilation =
        javac(directoryOption())
            .compile(
                annotated(
                    "com.acme.A",
                    "value = \"form.json\", dialect = dev.formwright.runtime.config.Dialect.STANDARD,"
                        + " defaultDraft = dev.formwright.runtime.config.Draft.DRAFT_7"));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).hadNoteContaining("warning: " + resources.resolve("form.json"));
  }

  @Test
  void clashWithAHandWrittenTypeSaysWhatToDo() {
    assertThat(
            javac(directoryOption())
                .compile(annotated("com.acme.Customer", "\"schemas/customer.json\"")))
        .hadErrorContaining("Choose another targetPackage");
  }

  @Test
  void annotationOffersEveryParameter() {
    then(GenerateFromSchema.class.getDeclaredMethods())
        .extracting(method -> method.getName())
        .containsAll(Stream.of(Parameter.values()).map(Parameter::key).toList());
  }

  @Test
  void familiesComeFromAMemberOrAnOption() throws IOException {
    Compilation compilation =
        javac(directoryOption(), "-Aformwright.families=schemas/*.json=Party")
            .compile(
                annotated(
                    "com.acme.A",
                    """
          value = {"schemas/customer.json", "schemas/supplier.json"}, families = "s*.json=Vendor"
          """));

    assertThat(compilation).succeededWithoutWarnings();
    then(text(compilation, "com.acme.Party")).contains("permits Customer, Supplier", "long age();");
    then(text(compilation, "com.acme.Vendor")).contains("permits Supplier {");
  }
}
