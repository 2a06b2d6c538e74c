package dev.formwright.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.conformance.CaseGroup;
import dev.formwright.conformance.Engines;
import dev.formwright.example.hr.EmploymentContract;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
  private static final String SCHEMA =
      """
      {"type": "object",
       "$defs": {"pin": {"type": "string", "enum": ["1", "2"]}},
       "properties": {
         "user": {"type": "string"},
         "plan": {"enum": ["small", "large"]},
         "tan": {"enum": ["1"], "writeOnly": true, "x-jsf-errorMessage": {"enum": "No such TAN"},
                 "x-jsf-logic-computedAttrs": {"x-jsf-errorMessage": {"enum": {"rule": ""}}}},
         "password": {"type": "string", "format": "password", "minLength": 3},
         "typed": {"type": "string", "x-jsf-presentation": {"inputType": "password"},
                   "anyOf": [{"minLength": 20}, {"maxLength": 1}]},
         "pin": {"$ref": "#/$defs/pin", "writeOnly": true},
         "code": {"type": "string", "allOf": [{"writeOnly": true}, {"oneOf": [{"const": "a"}, {"const": "b"}]}]},
         "fixed": {"type": "integer", "writeOnly": true, "const": 777},
         "keys": {"type": "array", "items": {"type": "string", "writeOnly": true}},
         "byHost": {"type": "object", "additionalProperties": {"type": "string", "writeOnly": true}},
         "pair": {"type": "array", "prefixItems": [{"type": "string"}, {"type": "string", "writeOnly": true}]},
         "either": {"type": ["string", "integer"], "writeOnly": true},
         "loose": {"minLength": 1, "writeOnly": true},
         "vault": {"type": "object", "writeOnly": true, "properties": {
           "inner": {"type": "object", "properties": {"word": {"type": "string"}, "kind": {"enum": ["x"]}}}}},
         "login": {"type": "object", "properties": {"name": {"type": "string"}, "token": {"type": "string", "writeOnly": true}},
                   "anyOf": [{"required": ["name"]}, {"required": ["id"]}]},
         "repeated": {"type": "string", "x-jsf-logic-computedAttrs": {"const": "same"}},
         "hint": {"type": "string", "x-jsf-logic-validations": ["differs"]},
         "note": {"type": "string", "maxLength": 1,
                  "x-jsf-logic-computedAttrs": {"x-jsf-errorMessage": {"maxLength": "Not {{same}}"}}}},
       "x-jsf-logic": {
         "computedValues": {"same": {"rule": {"var": "password"}}},
         "validations": {"differs": {"errorMessage": "{{user}} gave away {{password}}",
                                     "rule": {"!=": [{"var": "hint"}, {"var": "password"}]}}}}}
      """;
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static Engines engines;

  @BeforeAll
  static void build() {
    engines = Engines.of(CaseGroup.of("secrets", SCHEMA, SchemaOptions.defaults(), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"typed": "hunter2"}                          | /typed: The option "***" is not valid. (/typed: Please insert at least 20 characters)
          {"pin": "hunter2"}                            | /pin: The option "***" is not valid.
          {"tan": "hunter2"}                            | /tan: No such TAN
          {"code": "hunter2"}                           | /code: The option "***" is not valid.
          {"fixed": 1}                                  | /fixed: The only accepted value is ***.
          {"vault": {"inner": {"kind": "hunter2"}}}     | /vault/inner/kind: The option "***" is not valid.
          {"login": {"token": "hunter2"}}               | /login: The option "***" is not valid. (/login/name: Required field)
          {"password": "hunter2", "repeated": "x"}      | /repeated: The only accepted value is ***.
          {"password": "hunter2", "note": "xx"}         | /note: Not ***
          {"user": "ana", "password": "hunter2", "hint": "hunter2"} | /hint: ana gave away ***
          {"password": "h2"}                            | /password: Please insert at least 3 characters
          {"plan": "huge"}                              | /plan: The option "huge" is not valid.
          """)
  void bothEnginesKeepSecretsOutOfMessages(String payload, String expected) throws Exception {
    ValidationResult result = engines.generated().validate(payload);

    assertThat(result.violations()).map(Violation::toString).containsExactly(expected);
    assertThat(engines.evaluated().validate(payload)).isEqualTo(result);
  }

  @Test
  void recordsShowAllButTheirSecrets() throws Exception {
    Object record =
        engines.fromJson(
            MAPPER.readTree(
                """
                {"user": "ana", "password": "hunter2", "keys": ["hunter2"], "byHost": {"a": "hunter2"},
                 "pair": ["left", "hunter2"], "either": "hunter2", "loose": ["hunter2"], "fixed": 777,
                 "vault": {"inner": {"word": "hunter2"}}, "login": {"name": "bo", "token": "hunter2"}}
                """));

    assertThat(record.toString())
        .startsWith("Subject[user=ana, plan=null, tan=***, password=***, ")
        .contains("name=bo, token=***")
        .doesNotContain("hunter2", "777");
    assertThat(
            List.of(
                part(record, "toBuilder"),
                part(record, "either"),
                part(record, "pair"),
                part(record, "vault"),
                part(part(record, "vault"), "inner")))
        .allSatisfy(part -> assertThat(part.toString()).doesNotContain("hunter2"));
    assertThat(part(record, "password")).isEqualTo("hunter2");
  }

  @Test
  void aValueThatItsTypeRefusesIsNotQuoted() {
    assertThatThrownBy(() -> MAPPER.readValue("\"hunter2\"", EmploymentContract.WorkSchedule.class))
        .hasCauseInstanceOf(ValidationException.class)
        .hasMessageNotContaining("hunter2");
  }

  private static Object part(Object record, String accessor) throws ReflectiveOperationException {
    return record.getClass().getMethod(accessor).invoke(record);
  }
}
