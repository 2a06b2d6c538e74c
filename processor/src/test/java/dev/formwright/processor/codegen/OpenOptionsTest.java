package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.processor.typemodel.TypeBody;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenOptionsTest {
  private static final String SCHEMA =
      """
      {'type': 'object', '$defs': {'tier': {'enum': ['a', 'b']}},
       'properties': {'first': {'$ref': '#/$defs/tier'}, 'size': {'enum': [1, 2]}, 'colour': {'enum': ['red']},
         'plans': {'type': 'array', 'items': {'$ref': '#/$defs/tier'}}}}
      """;

  private static Build build(String... entries) {
    return Build.of(SCHEMA)
        .set(Stream.of(entries).map("openOptions="::concat).toArray(String[]::new));
  }

  private static List<String> open(String... entries) {
    return build(entries).model().declarations().stream()
        .filter(type -> type.body() instanceof TypeBody.Options options && options.open())
        .map(type -> type.name().simpleName())
        .toList();
  }

  @Test
  void opensTheTextOptionsThatAPlaceLeadsTo() {
    assertThat(open("order.schema.json#/properties/plans")).containsExactly("Tier");
    assertThatThrownBy(() -> open("other.json#/properties/plans"))
        .hasMessageContaining("matches no schema file");
    assertThat(open("all")).containsExactlyInAnyOrder("Tier", "Colour");
    assertThat(open("all", "none")).isEmpty();
  }

  @Test
  void onlyTheOpenTypesTakeNewValues(@TempDir Path directory) throws Exception {
    assertThat(
            build("#/properties/plans")
                .run(
                    directory,
                    """
                    see(Order.fromJson(json("{'plans': ['a', 'c']}")).toJsonString());
                    refused(() -> Order.fromJson(json("{'colour': 'blue'}")));
                    """))
        .containsExactly("{'plans':['a','c']}", "[/colour enum]");
  }

  @Test
  void refusesWhatOpensNothing() {
    Build build = build("#/properties/color");
    build.model();
    assertThat(build.problems.toList())
        .singleElement()
        .asString()
        .contains("unmatched-override", "/properties/colour");
    assertThatThrownBy(() -> open("/properties/colour")).hasMessageContaining("FILE#POINTER");
  }
}
