package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Holds both engines, and the generated records, to the expected results of case groups. */
public final class Conformance {
  private Conformance() {}

  /** One test for each group. */
  public static Stream<DynamicTest> of(List<CaseGroup> groups) {
    return Engines.build(groups).stream()
        .map(engines -> dynamicTest(engines.group().description(), () -> check(engines)));
  }

  public static void check(Engines engines) throws ReflectiveOperationException {
    engines.assertBuilt();
    CaseGroup group = engines.group();
    Validator evaluated = engines.evaluated();
    Validator generated = engines.generated();
    assertThat(group.tests()).isNotEmpty();
    for (JsonNode test : group.tests()) {
      JsonNode data = test.get("data");
      boolean valid = test.get("valid").asBoolean();
      String label =
          group.description()
              + " "
              + test.path("description").asText()
              + " "
              + JsonValues.display(data);
      ValidationResult result = evaluated.validate(data, group.validation());
      assertThat(result.isValid()).as("%s gave %s", label, result).isEqualTo(valid);
      assertThat(evaluated.isValid(data, group.validation()))
          .as("%s evaluated", label)
          .isEqualTo(valid);
      assertThat(generated.isValid(data, group.validation()))
          .as("%s generated", label)
          .isEqualTo(valid);
      assertThat(generated.validate(data, group.validation()))
          .as("%s generated", label)
          .isEqualTo(result);
      assertThat(explanation(generated.validate(data, group.validation())))
          .as("%s reasons and causes", label)
          .isEqualTo(explanation(result));
      if (test.has("cause")) {
        assertThat(pointers(result.violations()))
            .as("%s", label)
            .contains(test.get("cause").asText());
      }
      if (test.has("causes")) {
        assertThat(result.violations().get(0).causes().stream().map(Violation::toString))
            .as("%s", label)
            .containsExactlyElementsOf(
                test.get("causes").valueStream().map(JsonNode::asText).toList());
      }
      if (test.has("errors")) {
        checkErrors(label, test.get("errors"), result.formErrors());
      }
      if (valid) {
        checkRecord(label, engines, test);
      }
    }
  }

  private static String explanation(ValidationResult result) {
    return new ValidationException(result).getMessage();
  }

  private static Stream<String> pointers(List<Violation> violations) {
    return violations.stream()
        .flatMap(each -> Stream.concat(Stream.of(each.pointer()), pointers(each.causes())));
  }

  private static void checkErrors(String label, JsonNode expected, JsonNode formErrors) {
    Map<String, String> actual = new TreeMap<>();
    flatten("", formErrors, actual);
    Map<String, String> wanted = new TreeMap<>();
    expected
        .properties()
        .forEach(
            error ->
                wanted.put(
                    error.getKey(),
                    error.getValue().isNull()
                        ? actual.getOrDefault(error.getKey(), "any text")
                        : error.getValue().asText()));
    assertThat(actual).as("%s", label).isEqualTo(wanted);
  }

  private static void flatten(String pointer, JsonNode errors, Map<String, String> flat) {
    if (errors.isTextual()) {
      flat.put(pointer.equals("/") ? "" : pointer, errors.textValue());
    }
    errors
        .properties()
        .forEach(
            member -> flatten(Pointers.append(pointer, member.getKey()), member.getValue(), flat));
    for (int i = 0; errors.isArray() && i < errors.size(); i++) {
      flatten(pointer + "/" + i, errors.get(i), flat);
    }
  }

  private static void checkRecord(String label, Engines engines, JsonNode test)
      throws ReflectiveOperationException {
    JsonNode data = test.get("data");
    Object record;
    try {
      record = engines.fromJson(data);
    } catch (ValidationException refused) {
      assertThat(RoundTrips.mayNotFit(data))
          .as("%s was refused: %s", label, refused.result())
          .isTrue();
      assertThat(refused.result().violations())
          .as("%s", label)
          .allMatch(violation -> violation.keyword().equals("javaType"));
      return;
    }
    if (engines.group().roundTrips()) {
      JsonNode tree = (JsonNode) engines.rootType().getMethod("toJson").invoke(record);
      JsonNode text =
          ExactJson.parse((String) engines.rootType().getMethod("toJsonString").invoke(record));
      assertThat(RoundTrips.same(data, tree)).as("%s came back as %s", label, tree).isTrue();
      assertThat(RoundTrips.same(data, text)).as("%s was written as %s", label, text).isTrue();
    }
  }
}
