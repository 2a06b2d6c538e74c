package dev.formwright.processor.conforms;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class TypesTest extends ConformsFixture {
  /** One schema and one record for each line of {@code schema | Java type | expected id}. */
  private void checkEach(boolean required, String annotations, String table) throws IOException {
    StringJoiner schemas = new StringJoiner(",\n", "{'$defs': {", "}}");
    StringBuilder source = new StringBuilder();
    List<String> rows = table.lines().toList();
    for (int i = 0; i < rows.size(); i++) {
      String[] cells = rows.get(i).split(" *\\| *", -1);
      schemas.add(
          "'%s': {'required': [%s], 'properties': {'v': %s}}"
              .formatted(i, required ? "'v'" : "", cells[0]));
      source.append(
          "%s @ConformsTo(\"s.json#/$defs/%s\") record R%s(%s v) {}"
              .formatted(annotations, i, i, cells[1]));
      source.append(cells.length > 2 ? " // " + cells[2] : "").append('\n');
    }
    schema(schemas.toString());
    check(
        source
            + "@interface CheckForNull {} @interface NotNull {} record Id(@JsonValue long n) {}");
  }

  @Test
  void types() throws IOException {
    checkEach(
        true,
        "",
        """
        {'type': 'integer'} | int
        {'type': 'integer'} | BigInteger
        {'type': 'integer'} | Id
        {'type': 'integer'} | Instant
        {'type': 'integer'} | double | wrong-type
        {'type': 'integer', 'maximum': 2147483647} | int
        {'type': 'integer', 'maximum': 2147483648} | int | wrong-type 2147483648
        {'type': 'integer', 'exclusiveMinimum': -129, 'exclusiveMaximum': 128} | byte
        {'type': 'integer', 'exclusiveMaximum': 9223372036854775808} | long
        {'type': 'integer', 'exclusiveMaximum': 129} | byte | wrong-type 129
        {'type': 'integer', 'minimum': -129} | byte | wrong-type -129
        {'type': 'number'} | BigDecimal
        {'type': 'number'} | long | wrong-type a number
        {'enum': [1, 2]} | double
        {'type': 'boolean'} | String | wrong-type
        {'type': 'string'} | Id | wrong-type
        {'type': 'string'} | byte[]
        {'type': 'string'} | @JsonFormat(shape = JsonFormat.Shape.STRING) long
        {'type': 'string'} | @JsonSerialize(using = JsonSerializer.None.class) long | not-checked
        {'type': 'string'} | BitSet | not-checked
        {'type': 'string', 'format': 'date'} | LocalDate
        {'type': 'string', 'format': 'date'} | String
        {'type': 'string', 'format': 'date-time'} | LocalDate | wrong-type date-time
        {'type': ['string', 'integer']} | String | wrong-type a string or an integer
        {'type': ['string', 'integer']} | JsonNode
        {} | String
        {'minLength': 1} | String
        {'type': 'array', 'items': {'type': 'string'}} | Set<String>
        {'type': 'array', 'items': {'type': 'string'}} | String | wrong-type an array
        {'type': 'array', 'items': {'type': 'string'}} | List<?>
        {'type': 'array', 'items': {'type': 'string'}} | List<? extends Number> | wrong-type v[]
        {'items': {'items': {'type': 'string'}}} | List<int[]> | wrong-type v[][] is int
        {'prefixItems': [{'type': 'string'}, {'type': 'integer'}]} | List<String> | wrong-type
        {'type': 'object', 'additionalProperties': {'type': 'integer'}} | TreeMap<String, Long>
        {'type': 'object', 'additionalProperties': {'type': 'integer'}} | Map<String, String> | wrong-type v[*]
        {'type': 'object'} | List<String> | wrong-type an object
        """);
  }

  @Test
  void nullnessOfRequiredProperties() throws IOException {
    checkEach(
        true,
        "",
        """
        {'type': 'integer'} | Long
        {'type': 'integer'} | @Nullable Long | wrong-nullability
        {'type': 'integer'} | @CheckForNull Long | wrong-nullability
        {'type': 'integer'} | Optional<Long> | wrong-nullability
        {'type': 'integer'} | OptionalLong | wrong-nullability
        {'type': ['integer', 'null']} | Long
        {'type': ['integer', 'null']} | Optional<Long>
        {'type': ['integer', 'null']} | Optional<String> | wrong-type
        {'type': ['integer', 'null']} | long | wrong-nullability allows null
        {'type': ['integer', 'null']} | @NonNull Long | wrong-nullability
        {'type': ['integer', 'null']} | Presence<Long> | wrong-nullability requires it
        {'anyOf': [{'type': 'string'}, {'type': 'null'}]} | @NotNull String | wrong-nullability
        {'items': {'type': 'string'}} | List<@Nullable String> | wrong-nullability v[]
        {'items': {'type': ['integer', 'null']}} | int[] | wrong-nullability
        """);
  }

  @Test
  void nullnessOfOptionalPropertiesInMarkedCode() throws IOException {
    checkEach(
        false,
        "@NullMarked",
        """
        {'type': 'integer'} | long | wrong-nullability does not always require
        {'type': 'integer'} | Long | wrong-nullability
        {'type': 'integer'} | @Nullable Long
        {'type': 'integer'} | Optional<Long>
        {'type': 'integer'} | Presence<Long> | wrong-nullability does not allow null
        {'type': ['integer', 'null']} | Presence<Long>
        {'type': ['integer', 'null']} | Presence<String> | wrong-type
        {'items': {'type': ['string', 'null']}} | @Nullable List<@Nullable String>
        {'items': {'type': ['string', 'null']}} | @Nullable List<String> | wrong-nullability v[]
        {'items': {'type': 'string'}} | String @Nullable []
        """);
  }

  @Test
  void followsNestedGenericAndRecursiveTypes() throws IOException {
    schema(
        """
        {'type': 'object', 'required': ['value'], 'properties': {
          'value': {'type': 'object', 'required': ['id'], 'properties': {'id': {'type': 'string'}}},
          'children': {'type': 'array', 'items': {'$ref': '#'}}}}
        """);
    check(
        """
        class Tree<T> { public T value; public List<Tree<T>> children; }
        record Good(String id) {}
        record Bad(
            long id) {} // wrong-type s.json:2:
        record Empty() {} // missing-property
        @ConformsTo("s.json") class A extends Tree<Good> {}
        @ConformsTo("s.json") class B extends Tree<Bad> {}
        @ConformsTo("s.json") class C extends Tree<Empty> {}
        @ConformsTo("s.json") record Endless<T>(Good value,
            List<Endless<List<T>>> children) {} // not-checked without end
        """);
  }

  @Test
  void nullableTypeVariablesAreNotTakenForNonNull() throws IOException {
    schema(
        "{'properties': {'one': {'type': 'string'}, 'many': {'items': {'type': ['string', 'null']}}}}");
    check(
        """
        @NullMarked class Box<T> { public @Nullable T one; public @Nullable List<@Nullable T> many; }
        @NullMarked @ConformsTo("s.json") class A extends Box<String> {}
        """);
  }

  @Test
  void subtypesAreMatchedByTheirTag() throws IOException {
    schema(
        """
        {'oneOf': [
          {'type': 'object', 'required': ['kind', 'iban'], 'properties': {'kind': {'const': 'bank'}, 'iban': {'type': 'string'}}},
          {'type': 'object', 'required': ['kind'], 'properties': {'kind': {'const': 'card'}}}]}
        """);
    check(
        """
        @ConformsTo("s.json") @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
        @JsonSubTypes({@JsonSubTypes.Type(value = Bank.class, name = "bank"), @JsonSubTypes.Type(Cash.class)})
        interface Payment {} // missing-subtype "card" // undeclared-subtype "cash"
        record Bank(int iban) implements Payment {} // wrong-type
        @JsonTypeName("cash") record Cash() implements Payment {}
        @ConformsTo("s.json") sealed interface Untagged {} // not-checked
        record Only() implements Untagged {}
        @ConformsTo("s.json") record Flat(String kind, @Nullable String iban) {}
        """);
  }
}
