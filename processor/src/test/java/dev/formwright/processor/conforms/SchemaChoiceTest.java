package dev.formwright.processor.conforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class SchemaChoiceTest extends ConformsFixture {
  @Test
  void fragmentIsAPointerOrAnAnchor() throws IOException {
    schema("{'$defs': {'a b': {'$anchor': 'home', 'properties': {'zip': {'type': 'string'}}}}}");
    check(
        """
        @ConformsTo("s.json#/$defs/a b") record A(Long zip) {} // wrong-type s.json:1:
        @ConformsTo("s.json#/$defs/a%20b") record B(String zip) {}
        @ConformsTo("s.json#home") record C(Long zip) {} // wrong-type
        @ConformsTo("s.json#hoem") record D() {} // unresolved-ref Did you mean "home"?
        @ConformsTo("t.json") record E() {} // error Looked in
        """);
  }

  @Test
  void partOfAFormKeepsTheRulesAroundIt() throws IOException {
    schema(
        """
        {'properties': {'pay': {'properties': {'net': {'type': 'integer', 'x-jsf-logic-validations': ['some']}}}},
         'x-jsf-logic': {'validations': {'some': {'rule': {'>': [{'var': 'pay.net'}, 0]}}}}}
        """);
    check("@ConformsTo(\"s.json#/properties/pay\") record A(String net) {} // wrong-type");
  }

  @Test
  void fieldMapServesAsASchema() throws IOException {
    schema(
        "{'fields': {'name': {'type': 'string', 'required': true}, 'tags': {'type': 'string', 'multiple': true}}}");
    check(
        """
        @ConformsTo("s.json") record A(String name, List<String> tags) {}
        @ConformsTo("s.json") record B(String tags) {} // missing-property // wrong-type
        """);
  }

  @Test
  void optionsAreThoseOfGeneration() throws IOException {
    schema(
        "{'properties': {'n': {'minimum': 0, 'exclusiveMinimum': true}, 'at': {'format': 'time'}}}");
    options.add("-Aformwright.assertFormats=false");
    var compilation =
        check(
            """
            @ConformsTo("s.json") record A() {} // invalid-keyword exclusiveMinimum
            @ConformsTo(value = "s.json", defaultDraft = Draft.DRAFT_4) record B(LocalDate at) {}
            @ConformsTo(value = "s.json", defaultDraft = Draft.DRAFT_4, allowedProblems = "undeclared-property")
            record C(int extra) {} // undeclared-property warning:
            """);

    assertThat(compilation.errors()).hasSize(1);
  }

  @Test
  void overrideMayBeForACheckedFileWhileOthersAreGenerated() throws IOException {
    schema("{'minimum': 0, 'exclusiveMinimum': true}");
    Files.writeString(folder.resolve("name.json"), "{\"type\": \"string\"}");
    options.add("-Aformwright.overrides=s.json:defaultDraft=4");
    check(
        """
        @GenerateFromSchema("name.json") class Anchor {}
        @ConformsTo("s.json") record A(@JsonValue String n) {} // wrong-type
        """);
  }
}
