package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Field maps and directives are compared by meaning, as schemas are. */
class FieldMapDriftTest {
  private static final String CITY =
      """
      {'fields': {
        'via': {'type': 'string', 'choices': ['post', 'van', 'mail']},
        'to': {'type': 'object', 'properties': {'city': {'type': 'string', 'label': '%s',
          'required': {'conditions': [{'fieldKey': 'via', 'operator': 'is', 'value': %s}]}}}}}}
      """;
  private static final String HEAD =
      """
      {'type': 'object', 'properties': {
        'owner': {'type': 'string', '__metadata': {'__enumFor': 'adults'}},
        'tenant': {'type': 'string'},
        'head': {'type': 'string', '__metadata': {%s}}}}
      """;

  @Test
  void aWiderConditionBreaksSendersOnly() {
    List<Finding> findings =
        Versions.of(CITY.formatted("City", "'post'"), CITY.formatted("City", "['post', 'van']"))
            .findings();

    assertThat(Versions.gravest(findings, Direction.SEND)).isEqualTo(Impact.BREAKING);
    assertThat(Versions.gravest(findings, Direction.RECEIVE)).isEqualTo(Impact.INFO);
  }

  @Test
  void rewordingAFieldMapRaisesNoAlarm() {
    assertThat(
            Versions.of(CITY.formatted("City", "'post'"), CITY.formatted("Town", "['post']"))
                .alarms())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "'__enumFrom': ['tenant']", "'__enumFrom': ['owner', 'tenant']"})
  void fewerOptionsBreakSenders(String before) {
    List<Finding> findings =
        Versions.of(HEAD.formatted(before), HEAD.formatted("'__enumFrom': ['owner']")).findings();

    assertThat(Versions.gravest(findings, Direction.SEND))
        .as("%s", findings)
        .isEqualTo(Impact.BREAKING);
  }

  @Test
  void respellingEnumFromRaisesNoAlarm() {
    assertThat(
            Versions.of(
                    HEAD.formatted("'__enumFrom': 'adults'"),
                    HEAD.formatted("'__enumFrom': ['owner']"))
                .alarms())
        .isEmpty();
  }
}
