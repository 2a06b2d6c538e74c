package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.runtime.OpenApiDocument;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.payload.Payload;
import dev.formwright.runtime.payload.PayloadType;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Published OpenAPI documents, and their payloads in both engines. */
class OpenApiCorpusTest {
  private static final String FILE = "api";

  /**
   * The corpus calls null tolerable here. But these are required properties of the payload itself,
   * whose components are never null, so the reading fails as for any other mistyped one.
   */
  private static final Set<String> KNOWN_MISSES =
      Set.of(
          "/components/schemas/LegalEntityAssociation/type",
          "/components/schemas/LegalEntityInfoRequiredType/type",
          "/components/schemas/OnboardingTheme/id",
          "/components/schemas/line_item/quantity");

  /**
   * Compiling these whole takes minutes, so it needs {@code -Dformwright.compileLarge}. Otherwise
   * only the components that their examples reach are compiled.
   */
  private static final Set<String> LARGE =
      Set.of(
          "adyen-checkout.json",
          "adyen-legal-entity-v4.json",
          "box.json",
          "discord.json",
          "paypal-orders.json",
          "xero-payroll-uk.yaml");

  static List<String> documents() {
    return Corpus.list(Corpus.resolve("openapi"), "").stream()
        .map(path -> path.getFileName().toString())
        .filter(name -> !name.endsWith(".cases.json") && !name.equals("drift-pairs.json"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("documents")
  void generatesAndCompilesWithNoConfiguration(String file) {
    Generation generation =
        project(file, Corpus.text(Corpus.resolve("openapi/" + file)), SchemaOptions.defaults())
            .generate("acme");
    assertThat(generation.problems()).noneMatch(Problem::isError);
    if (!LARGE.contains(file) || Boolean.getBoolean("formwright.compileLarge")) {
      compile(generation);
    }
    assertThat(generation.sources())
        .isNotEmpty()
        .noneMatch(source -> source.text().contains("OrOther"));
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return groups("examples.cases.json", SchemaOptions.defaults().withAssertFormats(false));
  }

  @TestFactory
  Stream<DynamicTest> readings() {
    return groups("readings.cases.json", SchemaOptions.defaults());
  }

  private static Stream<DynamicTest> groups(String cases, SchemaOptions options) {
    return StreamSupport.stream(
            ExactJson.read(Corpus.resolve("openapi/" + cases)).spliterator(), false)
        .map(
            group ->
                DynamicTest.dynamicTest(
                    group.path("description").asText(), () -> check(group, options)));
  }

  private static void check(JsonNode group, SchemaOptions options)
      throws ReflectiveOperationException {
    String given = group.path("documentFile").asText();
    String file = FILE + (given.endsWith(".yaml") ? ".yaml" : ".json");
    String text =
        given.isEmpty()
            ? group.path("document").toString()
            : Corpus.text(Corpus.resolve("openapi/" + given));
    OpenApiDocument document = OpenApiDocument.parse(file, Map.of(file, text), options);
    Map<String, String> names = new TreeMap<>();
    group
        .path("tests")
        .forEach(
            test -> names.putIfAbsent(test.path("component").asText(), "Tested" + names.size()));
    List<Choice> choices = new ArrayList<>();
    names.forEach(
        (pointer, name) ->
            choices.add(
                Choice.of(FilePattern.ALL, Parameter.TYPE_NAMES, "#" + pointer + "=" + name)));
    if (!given.isEmpty()) {
      // With one operation, little more than the named components is compiled.
      choices.add(
          Choice.of(
              FilePattern.ALL,
              Parameter.OPERATIONS,
              SourceReader.read(file, text, options.limits())
                  .value()
                  .path("paths")
                  .fieldNames()
                  .next()));
    }
    InMemoryCompiler classes = compile(project(file, text, options).generate("acme", choices));
    List<String> misses = new ArrayList<>();
    for (JsonNode test : group.path("tests")) {
      String pointer = test.path("component").asText();
      Class<?> type = classes.loadClass("acme." + FILE + "." + names.get(pointer));
      String miss =
          missOf(
              test,
              document.component("#" + pointer),
              (PayloadType<?>) type.getField("TYPE").get(null));
      if (!miss.isEmpty()) {
        misses.add(pointer + ": " + miss + " for " + test.path("data"));
      }
    }
    assertThat(misses).isEmpty();
  }

  private static String missOf(JsonNode test, Validator loaded, PayloadType<?> type) {
    JsonNode data = test.path("data");
    ValidationResult result = loaded.validate(data);
    if (result.isValid() != test.path("valid").booleanValue()) {
      return "the verdict " + result;
    }
    if (!type.validator().validate(data).violations().equals(result.violations())) {
      return "the engines differ";
    }
    Payload read;
    try {
      read =
          type.fromJson(data, ValidationOptions.defaults().withTolerantReading(!result.isValid()));
    } catch (ValidationException refused) {
      boolean mayFail =
          !result.isValid()
              && (!test.path("tolerable").booleanValue() || isKnownMiss(test, refused))
              && result.violations().containsAll(refused.result().violations());
      return mayFail ? "" : "refused with " + refused.result();
    }
    if (!RoundTrips.same(data, read.toJson())) {
      return "came back as " + read.toJson();
    }
    String expected = test.path("readAs").asText("");
    return expected.isEmpty() || read.getClass().getName().equals("acme." + FILE + "." + expected)
        ? ""
        : "read as " + read.getClass();
  }

  private static boolean isKnownMiss(JsonNode test, ValidationException refused) {
    String pointer = refused.result().violations().get(0).pointer();
    return test.path("data").at(pointer).isNull()
        && KNOWN_MISSES.contains(test.path("component").asText() + pointer);
  }

  private static InMemoryProject project(String file, String text, SchemaOptions options) {
    return new InMemoryProject(List.of(file), Map.of(file, text), options);
  }

  private static InMemoryCompiler compile(Generation generation) {
    assertThat(generation.problems().stream().filter(Problem::isError)).isEmpty();
    InMemoryCompiler classes = InMemoryCompiler.compile(generation.sources());
    assertThat(classes.complaints()).isEmpty();
    return classes;
  }
}
