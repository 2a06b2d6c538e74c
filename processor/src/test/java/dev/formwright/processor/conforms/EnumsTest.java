package dev.formwright.processor.conforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EnumsTest extends ConformsFixture {
  @BeforeEach
  void writeSchema() throws IOException {
    schema(
        """
        {'properties': {
          'size': {'oneOf': [{'const': 'small', 'title': 'S'},
                             {'const': 'large', 'title': 'L'}]},
          'level': {'enum': [-1, 2, null]},
          'text': {'type': 'string'}}}
        """);
  }

  @Test
  void constantsLackOrAddValues() {
    check(
        """
        enum Right { @JsonProperty("small") S, large, @JsonEnumDefaultValue UNKNOWN }
        enum Wrong { small, HUGE }
        @ConformsTo("s.json") record A(Right size) {}
        @ConformsTo("s.json") record B(
            Wrong size, // missing-enum-value lacks "large" // undeclared-enum-value adds "HUGE"
            Wrong text) {} // wrong-type lists no values
        @ConformsTo("s.json#/properties/size") enum C { // missing-enum-value s.json:3:
          small,
          tiny // undeclared-enum-value
        }
        """);
  }

  @Test
  void jsonValueIsReadFromTheSource() {
    check(
        """
        @ConformsTo("s.json#/properties/size") enum A { // missing-enum-value "large"
          S(1, "small"),
          L(2, "big"); // undeclared-enum-value "big"
          private final String code;
          A(int rank, String text) { this.code = text; }
          @JsonValue String code() { return code; }
        }
        @ConformsTo("s.json#/properties/level") enum B {
          LOW(-1), HIGH(2);
          @JsonValue final int n;
          B(int level) { n = level; }
        }
        @ConformsTo("s.json#/properties/size") enum C {
          SMALL, L { @Override String json() { return "large"; } };
          @JsonValue String json() { return name().toLowerCase(Locale.ROOT); }
        }
        """);
  }

  @Test
  void saysWhenItCannotSeeTheValues() {
    var compilation =
        check(
            """
            @ConformsTo("s.json#/properties/size") enum A { // not-checked A.S
              S("SMALL");
              @JsonValue final String code;
              A(String code) { this.code = code.toLowerCase(); }
            }
            @ConformsTo("s.json") record B(dev.formwright.processor.conforms.Library.Size size) {} // not-checked
            """);

    assertThat(compilation.errors()).isEmpty();
  }

  @Test
  void generatedEnumsAreSeenToo() throws IOException {
    Files.writeString(
        folder.resolve("size.json"), "{\"enum\": [\"small\", \"medium\", \"large\"]}");
    check(
        """
        @GenerateFromSchema("size.json") class Anchor {}
        @ConformsTo("s.json") record A(Size size) {} // undeclared-enum-value "medium"
        """);
  }
}
