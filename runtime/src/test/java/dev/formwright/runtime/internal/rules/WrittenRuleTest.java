package dev.formwright.runtime.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.limit.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class WrittenRuleTest {
  private static final String RULE =
      """
      {"if": [
        {"missing_some": [1, ["a", "b.c"]]},
        {"some": [{"var": "list"},
          {"odd": {"var": ["n", {"var": "zero"}]}}]},
        [{"var": {"cat": ["x", "y"]}}, {"var": ""}, {"var": 0}, {"var": "d", "more": 1}]]}
      """;
  private static final List<WrittenRule> PARTS =
      WrittenRule.partsOf(SourceReader.read("rule.json", RULE, Limits.defaults()));

  @Test
  void findsEachWrittenPathWithItsLineAndItsData() {
    assertThat(
            PARTS.stream()
                .flatMap(
                    part ->
                        part.reads().stream()
                            .map(
                                read ->
                                    read.path()
                                        + ":"
                                        + read.location().line()
                                        + (part.onItem() ? " of an item" : ""))))
        .containsExactly("a:2", "b.c:2", "list:3", "n:4 of an item", "zero:4 of an item");
  }

  @Test
  void placesAnOperatorAtItsName() {
    assertThat(PARTS)
        .filteredOn(part -> part.term() instanceof Term.Custom)
        .extracting(part -> part.location().pointer())
        .containsExactly("/if/1/some/1/odd");
  }
}
