package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.form.Field;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The schemas that generated code carries with it. */
class EmbeddedFormsTest {
  private static final String ALLOWANCE = "working_hours_exemption_allowance";

  @Test
  void aBuilderFillsInTheAllowanceOfThePortugueseContract() throws ReflectiveOperationException {
    CaseGroup group =
        CaseGroup.read(
                Corpus.resolve("forms/contract-portugal.cases.json"),
                CaseGroup.FORM,
                ValidationOptions.defaults())
            .get(0);
    Engines engines = Engines.of(group);
    List<JsonNode> payloads =
        group.tests().stream()
            .filter(test -> test.path("valid").asBoolean() && test.path("data").has(ALLOWANCE))
            .map(test -> test.path("data"))
            .toList();
    assertThat(payloads).isNotEmpty();
    for (JsonNode payload : payloads) {
      Object builder = call(engines.fromJson(payload), "toBuilder");
      builder.getClass().getMethod("without", String.class).invoke(builder, ALLOWANCE);
      assertThat(((JsonNode) call(builder, "toJson")).has(ALLOWANCE)).isFalse();
      JsonNode built = (JsonNode) call(call(call(builder, "withForcedValues"), "build"), "toJson");
      assertThat(built.path(ALLOWANCE).decimalValue())
          .isEqualByComparingTo(payload.path(ALLOWANCE).decimalValue());
    }
  }

  @Test
  void awkwardTextSurvivesInSmallAndLargeSchemas() throws ReflectiveOperationException {
    String awkward = "\\\"\\\"\\\" \\\\u0041 \\\\ $L */ \\ud800 \\n \\u2028 \\u0085 é😀 ";
    List<CaseGroup> groups =
        Stream.of(awkward, awkward.repeat(3_000))
            .map(
                title ->
                    """
                    {"title": "%s", "properties": {"schema": {"properties": {"a": {"const": 1.10e400}}},
                      "form_state": {"enum": ["a"]}, "subject_form": {"enum": ["b"]}}}
                    """
                        .formatted(title))
            .map(schema -> CaseGroup.of("awkward", schema, CaseGroup.FORM, List.of()))
            .toList();
    for (Engines engines : Engines.build(groups)) {
      engines.assertBuilt();
      Schema embedded = (Schema) engines.rootType().getMethod("schema").invoke(null);
      assertThat(embedded.fingerprint()).isEqualTo(engines.evaluated().fingerprint());
    }
  }

  @Test
  void otherFilesAndOptionsComeAlong() throws ReflectiveOperationException {
    Map<String, String> files =
        Map.of(
            "hr/leave.yaml",
                "properties:\n  days:\n    $ref: ../days.yaml\n    x-jsf-logic-computedAttrs: {maximum: {rule: {cap: []}}}",
            "days.yaml", "title: Days\ntype: integer");
    SchemaOptions options = SchemaOptions.defaults().withOperators(List.of("cap"));
    InMemoryCompiler classes =
        InMemoryCompiler.compile(
            new InMemoryProject(List.of("hr/leave.yaml"), files, options)
                .generate("embedded")
                .sources());
    assertThat(classes.complaints()).isEmpty();
    Class<?> form = classes.loadClass("embedded.hr.LeaveForm");
    Schema schema = (Schema) form.getMethod("schema").invoke(null);

    Field days =
        schema
            .formState(
                ExactJson.parse("{}"),
                ValidationOptions.defaults().withOperator("cap", none -> IntNode.valueOf(25)))
            .field("/days");
    assertThat(days.label()).isEqualTo("Days");
    assertThat(days.maximum()).isEqualByComparingTo("25");
    assertThat(schema.fingerprint()).isEqualTo(form.getField("FINGERPRINT").get(null));
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
