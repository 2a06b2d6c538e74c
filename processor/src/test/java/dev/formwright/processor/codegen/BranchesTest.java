package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BranchesTest {
  @TempDir Path directory;

  /** Error Prone refuses a test whose outcome is known. */
  @Test
  void doesNotAskAgainWhatAnEarlierBranchRuledOut() throws Exception {
    Build build =
        Build.of(
            """
            {'properties': {'a': {}, 'b': {}, 'hours': {'maximum': 9}, 'pay': {}, 'note': {},
               'days': {'minimum': 2}},
             'if': {'required': ['a']},
             'then': {'properties': {'hours': {'maximum': 3}, 'days': {'minimum': 4},
                 'pay': {'x-jsf-logic-computedAttrs': {'const': 'low'}}},
               'if': {'required': ['b']}, 'else': {'properties': {'note': false}}},
             'else': {'properties': {'hours': {'maximum': 5}, 'note': false,
               'days': {'x-jsf-errorMessage': {'minimum': 'Too few'}},
               'pay': {'x-jsf-logic-computedAttrs': {'const': 'high'}}}},
             'x-jsf-logic': {'computedValues': {'low': {'rule': 1}, 'high': {'rule': 2}}}}
            """);

    assertThat(
            build.run(
                directory,
                """
                String values = "'hours': 4, 'pay': 1, 'note': 0, 'days': 3}";
                refused(() -> Order.fromJson(json("{" + values)));
                refused(() -> Order.fromJson(json("{'a': 0, " + values)));
                refused(() -> Order.fromJson(json("{'a': 0, 'b': 0, " + values)));
                see(OrderValidator.INSTANCE.validate(json("{'days': 1}")).formErrors());
                """))
        .containsExactly(
            "[/note forbidden, /pay const]",
            "[/days minimum, /hours maximum, /note forbidden]",
            "[/days minimum, /hours maximum]",
            "{'days':'Too few'}");
    assertThat(directory.resolve("acme/OrderValidator.java"))
        .content()
        .contains("if (!ifHasA) {")
        .doesNotContainPattern("(else if \\(|: )!?ifHasA\\b")
        .doesNotContainPattern("\\? \"Too few\"");
  }

  @Test
  void makesNoChoiceBetweenTheSameCode() throws Exception {
    String branch =
        "{'properties': {'n': {'maximum': 3, 'x-jsf-errorMessage': {'minimum': 'Low'}}}}";
    String both = "'if': {'required': ['a']}, 'then': " + branch + ", 'else': " + branch;
    Build build =
        Build.of(
            "{'properties': {'a': {}, 'n': {'minimum': 1}, 'other': {'not': {%s}}}, %s}"
                .formatted(both, both));

    assertThat(
            build.run(
                directory,
                """
                see(OrderValidator.INSTANCE.validate(json("{'n': 0}")).formErrors());
                refused(() -> Order.fromJson(json("{'other': {'n': 4}}")));
                refused(() -> Order.fromJson(json("{'other': {'a': 0, 'n': 3}}")));
                """))
        .containsExactly("{'n':'Low'}", "accepted", "[/other not]");
    assertThat(directory.resolve("acme/OrderValidator.java"))
        .content()
        .doesNotContain("? \"Low\"")
        .containsOnlyOnce("} else {");
  }

  @Test
  void compilesAFieldThatBothBranchesHide() throws Exception {
    Build build =
        Build.of(
            """
            {'x-jsf-order': [], 'properties': {'a': {}, 'note': {'type': 'string'}},
             'if': {'required': ['a']},
             'then': {'properties': {'note': false}}, 'else': {'properties': {'note': false}}}
            """);

    assertThat(build.run(directory, "refused(() -> Order.fromJson(json(\"{'note': 'x'}\")));"))
        .containsExactly("[/note forbidden]");
    assertThat(directory.resolve("acme/OrderValidator.java")).content().doesNotContain("else if");
  }

  @Test
  void doesNotAskAgainWhetherAFieldIsHidden() throws Exception {
    Build build =
        Build.of(
            """
            {'x-jsf-order': [], 'properties': {'a': {}, 'b': {}, 'size': {}},
             'if': {'required': ['a']},
             'then': {'if': {'required': ['b']},
               'then': {'properties': {'size': false}},
               'else': {'properties': {'size': {'enum': [1, 2]}}}}}
            """);

    assertThat(
            build.run(
                directory,
                """
                refused(() -> Order.fromJson(json("{'size': 3}")));
                refused(() -> Order.fromJson(json("{'a': 0, 'size': 3}")));
                refused(() -> Order.fromJson(json("{'a': 0, 'b': 0, 'size': 1}")));
                """))
        .containsExactly("accepted", "[/size enum]", "[/size forbidden]");
    assertThat(directory.resolve("acme/OrderValidator.java")).content().doesNotContain("!ifHasB");
  }
}
