package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaLimitsTest {
  @TempDir Path directory;

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(","));
  }

  @Test
  void wideObjectsLongEnumsAndLongTextsCompile() throws Exception {
    Build build =
        Build.of(
            "{'type': 'object', 'description': '%s', 'properties': {%s, 'part': {'enum': [%s]}, 'place': {'enum': [%s]}}}"
                .formatted(
                    "Long text. ".repeat(7_000),
                    each(300, i -> "'f" + i + "': {'type': 'integer'}"),
                    each(3_300, i -> "'p" + i + "'"),
                    each(5_000, i -> "'p" + i + "'")));
    assertThat(
            build.run(
                directory,
                """
                Order order = Order.builder().f299(1).part(Order.Part.P3299).place("p4999").build();
                see(order.f299() + " " + order.equals(Order.fromJson(order.toJsonString())) + " " + order);
                """))
        .singleElement()
        .asString()
        .startsWith("1 true Order[f0=null, ")
        .contains("f299=1, part=P3299, place=p4999");
    assertThat(build.problems.toList()).extracting(Problem::id).containsExactly("too-many-options");
  }

  @Test
  void deepNestingKeepsFileNamesShort() throws Exception {
    String name = "averyLongNameOfAPropertyThatGoesOnAndOnAndOnAndOnAndOn";
    String schema =
        ("{'type': 'object', 'required': ['" + name + "'], 'properties': {'" + name + "':")
                .repeat(20)
            + "{}"
            + "}}".repeat(20);
    Build build = Build.of(schema).set("stagedBuilders=true");
    assertThat(build.compile(directory)).isEmpty();
  }

  @Test
  void longChainsOfReferencesUseNoStack() {
    List<String> links =
        List.of(
            "{'$ref': '#/$defs/d%d'}",
            "{'anyOf': [{'$ref': '#/$defs/d%d'}, {'type': 'null'}]}",
            "{'type': 'array', 'items': {'$ref': '#/$defs/d%d'}}");
    for (String link : links) {
      String definitions = each(3_000, i -> "'d" + i + "':" + link.formatted(i + 1));
      Build build =
          Build.of(
              "{'type': 'object', 'properties': {'a': {'$ref': '#/$defs/d0'}}, '$defs': {"
                  + definitions
                  + ", 'd3000': {'enum': ['x']}}}");
      assertThat(build.model().names()).containsValue("D3000");
    }
  }

  @Test
  void heavilySharedSchemasGiveFewTypes() {
    for (String keyword : List.of("allOf", "oneOf")) {
      String link =
          "'d%1$d': {'type': 'object', 'properties': {'p%1$d': {'$ref': '#/$defs/d%2$d'}}, '%3$s': [{'$ref': '#/$defs/d%2$d'}, {'$ref': '#/$defs/d%2$d', 'properties': {'q%1$d': {'type': 'string'}}}]}";
      String definitions = each(30, i -> link.formatted(i, i + 1, keyword));
      Build build =
          Build.of(
              "{'$ref': '#/$defs/d0', '$defs': {" + definitions + ", 'd30': {'type': 'object'}}}");
      assertThat(build.model().declarations()).hasSizeLessThan(500);
    }
  }
}
