package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnionsTest {
  @TempDir Path directory;

  @Test
  void picksTheCaseByTypeTagOrValidation() throws Exception {
    Build build =
        Build.of(
            """
            {'type': 'array', 'items': {'oneOf': [
               {'type': 'string'}, {'type': 'integer'}, {'type': 'null'}, {'$ref': '#/$defs/cat'},
               {'type': 'object', 'required': ['kind'], 'properties': {'kind': {'const': 'dog'}}},
               {'title': 'short', 'type': 'array', 'maxItems': 1, 'items': {'type': 'integer'}},
               {'title': 'pair', 'type': 'array', 'minItems': 2, 'items': {'type': 'number'}}]},
             '$defs': {'cat': {'type': 'object', 'required': ['kind'], 'properties': {'kind': {'const': 1}}}}}
            """);
    assertThat(
            build.run(
                directory,
                """
                for (Order.Item item : Order.fromJson(json("['a',1,null,{'kind':1.0},{'kind':'dog'},[1],[1,2]]")).value()) {
                  see(item == null ? null : item.getClass().getCanonicalName());
                }
                """))
        .containsExactly(
            "acme.Order.Item.StringValue",
            "acme.Order.Item.IntegerValue",
            "null",
            "acme.Order.Cat",
            "acme.Order.Item.Dog",
            "acme.Order.Item.Short",
            "acme.Order.Item.Pair");
  }

  @Test
  void givesEachCaseTheSharedPropertiesAndAvoidsCyclicInheritance() throws Exception {
    Build build =
        Build.of(
            """
            {'type': 'object', 'required': ['id'],
             'properties': {'id': {'type': 'string'}, 'node': {'$ref': '#/$defs/node'}},
             'oneOf': [{'title': 'old', 'required': ['text'], 'properties': {'text': {'type': 'string'}}},
                       {'title': 'new', 'required': ['lines'], 'properties': {'lines': {'type': 'array', 'items': {'type': 'string'}}}}],
             '$defs': {'node': {'type': 'object', 'properties': {'child': {'oneOf': [{'$ref': '#/$defs/node'}, {'type': 'string'}]}}}}}
            """);
    assertThat(
            build.run(
                directory,
                """
                Order.New order = (Order.New) Order.fromJson(json("{'id':'i','lines':['l'],'node':{'child':{'child':'c'}}}"));
                see(order.id() + order.lines() + ((Order.Node.Child.NodeCase) order.node().child()).value().child());
                refused(() -> Order.Old.builder().build());
                """))
        .containsExactly("i[l]StringValue[value=c]", "[ oneOf, /id required]");
  }

  @Test
  void keepsAPlainTypeWhereAlternativesOnlyConstrain() throws Exception {
    Build build =
        Build.of(
            """
            {'type': 'object', 'anyOf': [{'required': ['a']}, {'required': ['b']}],
             'allOf': [{'properties': {'a': {'type': 'string', 'anyOf': [{'pattern': '^x'}, {'pattern': 'y$'}]}}},
                       {'properties': {'b': {'anyOf': [{'$ref': '#/$defs/size'}, {'type': 'null'}]}}}],
             '$defs': {'size': {'enum': ['s', 'm']}}}
            """);
    assertThat(build.run(directory, "see(Order.builder().a(\"x\").b(Order.Size.M).build());"))
        .containsExactly("Order[a=x, b=M, additionalProperties={}]");
  }

  @Test
  void declaresWhatAllCasesShare() throws Exception {
    Build build =
        Build.of(
                """
      {'oneOf': [{'$ref': 'cat.json'},
        {'type': 'object', 'required': ['kind', 'name'], 'properties': {'kind': {'const': 'dog'},
          'name': {'type': 'string'}, 'age': {'type': 'integer'}, 'value': {'type': 'string'},
          'tags': {'type': 'array', 'items': {'type': 'string'}}, 'size': {'type': 'integer'}}}]}
      """)
            .schema(
                "cat.json",
                """
      {'type': 'object', 'required': ['kind', 'age'], 'properties': {'kind': {'const': 'cat'},
        'name': {'type': 'string', 'deprecated': true}, 'age': {'type': 'integer'}, 'value': {'type': 'string'},
        'tags': {'type': ['array', 'null'], 'items': {'type': 'string'}}, 'size': {'type': 'string'}}}
      """);
    assertThat(
            build.run(
                directory,
                """
      for (String body : java.util.List.of("{'kind':'cat','age':3,'tags':['a']}", "{'kind':'dog','name':'Rex'}")) {
        Order pet = Order.fromJson(json(body));
        see(java.util.Arrays.asList(pet.kindValue(), pet.name(), pet.ageOrNull(), pet.tagsOrNull()));
      }
      """))
        .containsExactly("[cat, null, 3, [a]]", "[dog, Rex, null, null]");
  }
}
