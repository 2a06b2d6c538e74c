package dev.formwright.processor.conforms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesTest extends ConformsFixture {
  private static final String PERSON =
      """
      {'type': 'object',
       'required': ['first_name', 'age'],
       'properties': {
         'first_name': {'type': 'string'},
         'age': {'type': 'integer'},
         'active': {'type': 'boolean'}}}
      """;

  @Test
  void errorsSitOnTheMemberAndNameTheSchemasLine() throws IOException {
    schema(PERSON);
    var compilation =
        check(
            """
            @ConformsTo("s.json")
            record Person( // missing-property s.json:2:
                String firstName, // undeclared-property Did you mean "first_name"?
                String age, // wrong-type s.json:5:4: [wrong-type] Person.age is String, but the schema asks for an integer.
                Boolean active) {}
            """);

    assertThat(compilation.errors()).hasSize(3);
  }

  @Test
  void namesComeFromAnnotations() throws IOException {
    schema(PERSON);
    otherSources.add(
        JavaFileObjects.forSourceString(
            "tools.jackson.databind.annotation.JsonNaming",
            "package tools.jackson.databind.annotation; public @interface JsonNaming { Class<?> value(); }"));
    otherSources.add(
        JavaFileObjects.forSourceString(
            "tools.jackson.databind.PropertyNamingStrategies",
            "package tools.jackson.databind; public class PropertyNamingStrategies { public static class SnakeCaseStrategy {} }"));
    check(
        """
        @ConformsTo("s.json") record A(@JsonProperty("first_name") String name, int age) {}
        @ConformsTo("s.json") @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
        record B(String firstName, @JsonProperty("age") int yearsOld) {}
        @tools.jackson.databind.annotation.JsonNaming(tools.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
        @ConformsTo("s.json") record C(String firstName, int age) {}
        @SuppressWarnings("serial") class Own extends PropertyNamingStrategies.SnakeCaseStrategy {}
        @ConformsTo("s.json") @JsonNaming(Own.class) record D(int other) {} // not-checked naming strategy
        record Name(String name) {}
        @ConformsTo("s.json") record E(@JsonUnwrapped(prefix = "first_") Name n, int age) {}
        """);
  }

  @Test
  void ignoredMembersAreNoProperties() throws IOException {
    schema(PERSON);
    check(
        """
        @ConformsTo("s.json") @JsonIgnoreProperties(value = "listed", ignoreUnknown = true)
        record A(
            @JsonIgnore String first_name, // missing-property ignores
            int age,
            int listed,
            @JsonIgnore int hidden,
            @JsonAnySetter Map<String, Object> rest,
            Internal internal,
            @JsonIgnore(false) int shown) { // undeclared-property
          public boolean isAdult() { return true; } // undeclared-property "adult"
          @JsonIgnore public int getMonths() { return 0; }
          public int weeks() { return 0; }
        }
        @JsonIgnoreType class Internal {}
        """);
  }

  @Test
  void beansHaveFieldsGettersAndInheritedMembers() throws IOException {
    schema(PERSON);
    check(
        """
        abstract class Base<T> {
          private T age; // wrong-type Wrong.age is String
          public T getAge() { return age; }
        }
        interface Named { @JsonProperty("first_name") String getName(); }
        @ConformsTo("s.json") class Right extends Base<Long> implements Named {
          public static int count;
          public transient int scratch;
          private int cache;
          private int active;
          @Override public String getName() { return ""; }
          public Boolean isActive() { return active > 0; }
        }
        @ConformsTo("s.json") class Wrong extends Base<String> {
          public String first_name;
          public int extra; // undeclared-property
          public String getURL() { return ""; } // undeclared-property "url"
          void setPin(int pin) {} // undeclared-property "pin"
        }
        @ConformsTo("s.json") class OnlyFields { private String first_name; private int age; }
        @ConformsTo("s.json") class Immutable {
          @JsonCreator Immutable(@JsonProperty("first_name") String name, @JsonProperty("age") int years) {}
          public int getAge() { return 0; }
        }
        @ConformsTo("s.json") @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
        class Detected { public int age; private String first_name; }
        """);
  }

  @Test
  void errorsAboutClassFilesSitOnTheNearestSource() throws IOException {
    schema(PERSON);
    check(
        """
        @ConformsTo("s.json")
        class A extends dev.formwright.processor.conforms.Library.Aged { // wrong-type A.age
          public String first_name;
        }
        """);
  }

  @Test
  void patternsAndAdditionalPropertiesDeclareToo() throws IOException {
    schema(
        """
        {'properties': {'gone': false, 'free': {'type': 'object'}},
         'patternProperties': {'^x': {'type': 'string'}}, 'additionalProperties': {'type': 'integer'}}
        """);
    check(
        """
        record Free(int whatever) {}
        @ConformsTo("s.json") record A(String xName, int count, Free free,
            Long xSize, // wrong-type
            String other, // wrong-type
            String gone) {} // undeclared-property does not allow
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FORM", "STANDARD"})
  void branchesAndPartsDeclareProperties(String dialect) throws IOException {
    schema(
        """
        {'type': 'object', '$defs': {'id': {'required': ['id'], 'properties': {'id': {'type': 'integer'}}}},
         'properties': {'part': {'type': 'boolean'}},
         'allOf': [{'$ref': '#/$defs/id'},
           {'if': {'properties': {'part': {'const': true}}},
            'then': {'required': ['hours'], 'properties': {'hours': {'type': 'number'}}}}]}
        """);
    options.add("-Aformwright.dialect=" + dialect);
    check(
        """
        @ConformsTo("s.json") record A(long id, Double hours) {}
        @ConformsTo("s.json") record B(long id, double hours) {} // wrong-nullability
        @ConformsTo("s.json") record C(long id, String hours) {} // wrong-type
        @ConformsTo("s.json") record D(long id) {} // missing-conditional-property
        @ConformsTo("s.json") record E(Double hours) {} // missing-property "id"
        """);
  }
}
