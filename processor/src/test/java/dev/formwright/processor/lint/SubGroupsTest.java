package dev.formwright.processor.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubGroupsTest {
  @ParameterizedTest
  @CsvSource({"subGroups, optionValues", "sub_groups, option_values"})
  void warnsOfAValueThatNamesNoTier(String groups, String values) {
    String schema =
        """
        {"oneOf": [{"const": "silver"}, {"const": "no"}],
         "x-jsf-presentation": {"meta": {"%s": [{"id": "solo", "%s": ["no", "silvre"]}]}}}
        """
            .formatted(groups, values);
    Problems problems = new Problems(Set.of());
    FormAdvice.check(
        List.of(
            SchemaLoader.load(
                "b.json",
                Documents.inMemory(Map.of("b.json", schema)),
                SchemaOptions.defaults(),
                problems)),
        problems);
    assertThat(problems.toList())
        .singleElement()
        .asString()
        .contains("unknown-tier", "\"silvre\"", "\"silver\"");
    assertThat(problems.hasErrors()).isFalse();
  }
}
