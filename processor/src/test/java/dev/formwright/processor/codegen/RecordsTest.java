package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.problem.Problem;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
  @TempDir Path directory;

  @Test
  void typesScalarsAndTellsAbsentFromNull() throws Exception {
    Build build =
        Build.of(
            """
            {'type': 'object', 'required': ['count', 'note'], 'properties': {
              'count': {'type': 'integer'}, 'note': {'type': ['string', 'null']},
              'serial': {'type': 'integer', 'maximum': 18446744073709551615},
              'patch': {'type': ['number', 'null']}, 'day': {'type': 'string', 'format': 'date'},
              'at': {'type': 'string', 'format': 'date-time'}, 'id': {'type': 'string', 'format': 'uuid'},
              'key': {'type': 'string', 'format': 'uuid', 'pattern': '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'},
              'link': {'type': 'string', 'format': 'uri'}, 'old': {'type': 'boolean', 'deprecated': true}}}
            """);
    assertThat(
            build.run(
                directory,
                """
                Order order = Order.fromJson(json("{'count':1.0,'note':null,'serial':18446744073709551615,'patch':null,"
                    + "'day':'2031-05-06','at':'2031-05-06T07:00:00.5000000000+05:45','link':'https://a.example/b',"
                    + "'id':'AAAAAAAA-0000-4000-8000-000000000000','key':'aaaaaaaa-0000-4000-8000-000000000000'}"));
                long count = order.count();
                see(count + " " + order.serial().bitLength() + " " + order.patch().isNull() + " " + order.day().getMonth());
                see(order.at().getOffset() + " " + order.id().charAt(0) + " " + order.key().version() + " " + order.link().getHost());
                see(Order.fromJson(json("{'count':1,'note':'n','link':'about:','x':[1.50]}")).toJsonString());
                see(Order.builder().count(2).note(null).patch(null).id(new java.util.UUID(0, 1)).build().toJsonString());
                see(order.toBuilder().without("patch").build().patch());
                see(order.equals(Order.fromJson(order.toJsonBytes())));
                refused(() -> Order.fromJson(json("{'count':9223372036854775808,'note':null}")));
                refused(() -> Order.fromJson(json("{'count':1,'note':null,'at':'1998-12-31T23:59:60Z'}")));
                refused(() -> Order.fromJson(json("{'count':1,'note':null,'at':'1998-12-31T23:59:00.0000000001Z'}")));
                refused(() -> Order.fromJson("{"));
                """))
        .containsExactly(
            "1 64 true MAY",
            "+05:45 A 4 a.example",
            "{'count':1,'note':'n','link':'about:','x':[1.50]}",
            "{'count':2,'note':null,'patch':null,'id':'00000000-0000-0000-0000-000000000001'}",
            "absent",
            "true",
            "[/count javaType]",
            "[/at javaType]",
            "[/at javaType]",
            "[ syntax]");
  }

  @Test
  void optionsWidenIntegersAndDateTimes() throws Exception {
    String payload = "{'n':9223372036854775808,'at':'1998-12-31T23:59:60Z'}";
    Build build =
        Build.of(
                "{'type':'object','properties':{'n':{'type':'integer'},'at':{'type':'string','format':'date-time'}}}")
            .set("bigIntegers=true", "dateTimesAsText=true");
    assertThat(
            build.run(directory, "see(Order.fromJson(json(\"" + payload + "\")).toJsonString());"))
        .containsExactly(payload);
  }

  @Test
  void typesMapsTuplesEnumsAndRecursion() throws Exception {
    Build build =
        Build.of(
            """
            {'type': 'object', 'additionalProperties': false, 'patternProperties': {'^x-': {'type': 'integer'}},
             'properties': {
              'stock': {'type': 'object', 'additionalProperties': {'type': ['integer', 'null']}},
              'row': {'type': 'array', 'minItems': 1, 'prefixItems': [{'type': 'string'}, {'type': 'boolean'}], 'items': {'type': 'number'}},
              'mixed': {'enum': [2, '2', [2], null]}, 'level': {'enum': [10, 20]},
              'nest': {'$ref': '#/$defs/nest'}, 'next': {'$ref': '#'}},
             '$defs': {'nest': {'type': 'array', 'items': {'$ref': '#/$defs/nest'}}}}
            """);
    String payload =
        "{'stock':{'a':null,'b':1},'row':['r',true,1.5],'mixed':[2],'level':20,'nest':[[],[[]]],'next':{},'x-a':3}";
    assertThat(
            build.run(
                directory,
                """
                Order order = Order.fromJson(json("%s"));
                see(order.toJsonString());
                Order.Nest inner = order.nest().value().get(1);
                see(order.stock().get("b") + order.additionalProperties().get("x-a") + order.level().value());
                see(order.row().item1() + order.row().item2() + order.row().rest() + inner.toJson() + order.next().next());
                see(java.util.List.of(Order.Mixed.values()));
                refused(() -> order.stock().clear());
                refused(() -> new Order.Row("r", null, java.util.List.of(java.math.BigDecimal.ONE)).toJson());
                """
                    .formatted(payload)))
        .containsExactly(
            payload,
            "24",
            "rtrue[1.5][[]]null",
            "[VALUE_2_NUMBER, VALUE_2, VALUE_2_ARRAY]",
            "UnsupportedOperationException",
            "IllegalStateException");
  }

  @Test
  void typesThePartsOfAConstantByTheirValues() throws Exception {
    Build build =
        Build.of(
            """
            {'type': 'object', 'properties': {
              'scope': {'const': ['request']}, 'grid': {'const': [[1, null], []]},
              'rates': {'const': {'a': 1, 'b': 0.5}}, 'huge': {'const': [18446744073709551615]},
              'none': {'const': []}, 'nulls': {'const': [null]}, 'mixed': {'const': [1, 'a']}}}
            """);
    String payload =
        "{'scope':['request'],'grid':[[1,null],[]],'rates':{'a':1,'b':0.5},"
            + "'huge':[18446744073709551615],'none':[],'nulls':[null],'mixed':[1,'a']}";

    assertThat(
            build.run(
                directory,
                """
                Order order = Order.fromJson(json("%s"));
                see(order.toJsonString());
                see(order.scope().get(0).length() + order.grid().get(0).get(0));
                see(order.rates().get("b").scale() + " " + order.huge().get(0).bitLength());
                """
                    .formatted(payload)))
        .containsExactly(payload, "8", "1 64");
    assertThat(build.problems.toList())
        .map(problem -> problem.id() + " " + problem.location().pointer())
        .containsExactly("untyped /properties/mixed");
  }

  @Test
  void anEmptyMapAnswersLookUpsAsAnyOtherDoes() throws Exception {
    String lookUp = "see(Order.fromJson(\"{}\").additionalProperties().containsKey(null));";

    assertThat(Build.of("{'type': 'object'}").run(directory, lookUp)).containsExactly("false");
  }

  @Test
  void notesThatAConstantAtTheRootIsUntyped() {
    Build build = Build.of("{'const': {'a': 1}}").schema("open.schema.json", "{'type': 'object'}");

    assertThat(build.sources()).isNotEmpty();
    assertThat(build.problems.toList())
        .map(problem -> problem.id() + " " + problem.location().file())
        .containsExactly("untyped order.schema.json");
  }

  @Test
  void keepsValuesThatTheSchemaLeavesUntyped() throws Exception {
    Build build =
        Build.of(
            """
            {'properties': {'box': {'properties': {'w': {'type': 'integer'}}},
                            'boxes': {'type': 'array', 'items': {'$ref': '#/properties/box'}}},
             'if': {'required': ['box']}, 'then': {'properties': {'unit': {'enum': ['kg']}}}}
            """);
    assertThat(
            build.run(
                directory,
                """
                for (String json : new String[] {"7", "null", "{'box':7}", "{'boxes':[{'w':1},7,{}],'unit':'lb'}"}) {
                  see(Order.fromJson(json(json)).toJsonString());
                }
                Order.ObjectValue order = Order.builder().box(box -> box.w(2)).unit(Order.Unit.KG).build();
                see(order.box().w() + " " + order.equals(Order.fromJson(order.toJson())));
                refused(() -> Order.builder().box(box -> box.w(2)).additionalProperty("unit", order.toJson()).build());
                """))
        .containsExactly(
            "7",
            "null",
            "{'box':7}",
            "{'boxes':[{'w':1},7,{}],'unit':'lb'}",
            "2 true",
            "[/unit enum]");
  }

  @Test
  void sharesNoMutableStateAndRefusesEndlessTrees() throws Exception {
    Build build = Build.of("{'type': 'object', 'properties': {'any': {}}}");
    assertThat(
            build.run(
                directory,
                """
                var tree = com.fasterxml.jackson.databind.node.JsonNodeFactory.instance.objectNode();
                var items = tree.putArray("any");
                Order order = Order.fromJson(tree);
                items.add(1);
                order.toJson().withArrayProperty("any").add(2);
                see(order.toJsonString());
                refused(() -> ((com.fasterxml.jackson.databind.node.ArrayNode) order.any()).add(3));
                refused(() -> new Order(items, java.util.Map.of("any", items)).toJsonString());
                var deep = items;
                for (int i = 0; i < 100_000; i++) { deep = deep.addArray(); }
                refused(() -> Order.fromJson(tree));
                refused(() -> Order.builder().any(tree));
                """))
        .containsExactly(
            "{'any':[]}",
            "UnsupportedOperationException",
            "IllegalStateException",
            "[ limit]",
            "[ limit]");
    assertThat(build.problems.toList()).extracting(Problem::id).containsExactly("untyped");
  }

  @Test
  void saysWhyAFileInputIsUntyped() throws Exception {
    Build build =
        Build.of(
            """
            {'type': 'object', 'properties': {'any': {},
              'cv': {'type': 'string', 'x-jsf-presentation': {'inputType': 'file'}}}}
            """);
    assertThat(build.run(directory, "see(Order.fromJson(json(\"{'cv':[]}\")).cv());"))
        .containsExactly("[]");
    assertThat(build.problems.toList())
        .extracting(Problem::message)
        .containsExactly(
            "This value is a JsonNode, because the schema allows any type.",
            "This value is a JsonNode, because a form does not check the \"type\" of a file input.");
  }

  @Test
  void sharesTypesAcrossFilesAndPackages() throws Exception {
    String address =
        "{'type': 'object', 'deprecated': true, 'properties': {'city': {'type': 'string'}}}";
    String pet =
        "{'$defs': {'pet': {'anyOf': [{'type': 'object', 'required': ['a'], 'properties': {'a': {'type': 'integer'}}}, {'type': 'object', 'properties': {'b': {'type': 'integer'}}}]}}}";
    Build build =
        Build.of(
                "{'type': 'object', 'properties': {'to': {'$ref': 'Common Parts/address.json'}, 'pet': {'$ref': '../lib.json#/$defs/pet'}}}")
            .schema(
                "list.json",
                "{'type': 'object', 'x-jsf-order': [], 'properties': {'java': {'type': 'array', 'items': {'$ref': 'Common Parts/address.json', 'title': 'Home'}}}}")
            .schema("string.json", "{'type': 'string'}")
            .schema(
                "builder.json",
                "{'type': 'object', 'properties': {'override': {'$ref': 'list.json'}}}")
            .schema("Common Parts/address.json", address)
            .schema("../lib.json", pet);
    assertThat(
            build.run(
                directory,
                """
                Order order = Order.fromJson(json("{'to':{'city':'Faro'},'pet':{'b':1}}"));
                see(List.builder().java_(java.util.List.of(order.to())).build().toJsonString());
                see(order.to().getClass().getName() + " " + order.pet().getClass().getName());
                see(String.fromJson(json("'s'")).value());
                """))
        .containsExactly(
            "{'java':[{'city':'Faro'}]}", "acme.commonparts.Address acme.Lib$Pet$Case2", "s");
  }

  @Test
  void comparesNumbersByValueAndKeepsTheirDigits() throws Exception {
    Build build =
        Build.of(
            """
      {'type': 'object', 'properties': {
        'price': {'type': 'number'}, 'patch': {'type': ['number', 'null']}, 'equality_key': {},
        'list': {'type': 'array', 'items': {'type': ['number', 'null']}},
        'map': {'type': 'object', 'additionalProperties': {'type': 'number'}},
        'row': {'type': 'array', 'prefixItems': [{'type': 'number'}], 'items': false},
        'either': {'type': ['number', 'string']}}}
      """);
    assertThat(
            build.run(
                directory,
                """
      for (String member : new String[] {"'price':N", "'patch':N", "'equality_key':{'a':[N]}", "'list':[N,null]",
          "'map':{'a':N}", "'row':[N]", "'either':N", "'undeclared':N"}) {
        var distinct = new java.util.HashSet<Order>();
        for (String number : new String[] {"2400", "2400.0", "2.4e3", "2400.5"}) {
          distinct.add(Order.fromJson(json("{" + member.replace("N", number) + "}")));
        }
        see(distinct.size());
      }
      see(Order.fromJson(json("{'price':2400,'patch':19.90}")).toJsonString());
      see(Order.builder().patch(null).build().equals(Order.builder().build()));
      var patch = Order.builder().patch(null).build().patch();
      see(patch.orNull() + " " + patch.orElse(java.math.BigDecimal.TEN) + " " + dev.formwright.runtime.Presence.of(1).orElse(2));
      """))
        .containsExactly(
            "2",
            "2",
            "2",
            "2",
            "2",
            "2",
            "2",
            "2",
            "{'price':2400,'patch':19.90}",
            "false",
            "null 10 1");
  }
}
