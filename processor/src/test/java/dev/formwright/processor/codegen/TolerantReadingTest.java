package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TolerantReadingTest {
  private static final String ORDER =
      """
      {'type': 'object', 'additionalProperties': false, 'required': ['state', 'placed'],
       'properties': {
         'state': {'enum': ['open', 'paid', 'unrecognized']},
         'placed': {'type': 'string', 'format': 'date'},
         'note': {'type': 'string', 'maxLength': 2},
         'size': {'oneOf': [{'const': 1, 'title': 'Small'}, {'const': 2, 'title': 'Large'}]},
         'constant': {'enum': [1.5, 'x', [1]]},
         'times': {'type': 'array', 'items': {'type': 'string', 'format': 'date-time'}},
         'pair': {'type': 'array', 'prefixItems': [{'type': 'string', 'format': 'date'}], 'items': false},
         'counts': {'type': 'object', 'properties': {'name': {'type': 'string'}}, 'additionalProperties': {'type': 'integer'}},
         'labels': {'type': 'object', 'additionalProperties': {'type': 'string'}},
         'buyer': {'type': 'object', 'required': ['id'], 'properties': {'id': {'type': 'integer'},
           'pin': {'type': 'string', 'writeOnly': true}, 'role': {'enum': ['guest']}}},
         'pet': {'type': 'object', 'required': ['age'], 'properties': {'age': {'type': 'integer'}}, 'oneOf': [
           {'required': ['kind', 'name'], 'properties': {'kind': {'const': 'cat'}, 'name': {'type': 'string'}}},
           {'required': ['kind', 'name'], 'properties': {'kind': {'const': 'dog'}, 'name': {'type': 'string'}}}]},
         'method': {'oneOf': [
           {'title': 'card', 'type': 'object', 'additionalProperties': false, 'properties': {'type': {'enum': ['card', 'old']}, 'last4': {'type': 'string'}}},
           {'title': 'bank', 'type': 'object', 'additionalProperties': false, 'properties': {'type': {'enum': ['bank', 'old']}, 'iban': {'type': 'string'}}}]},
         'tree': {'$ref': '#/$defs/tree'}},
       '$defs': {'tree': {'anyOf': [
         {'title': 'left', 'type': 'object', 'properties': {'next': {'$ref': '#/$defs/tree'}, 'a': {'type': 'string', 'minLength': 2}}},
         {'title': 'right', 'type': 'object', 'required': ['b'], 'properties': {'next': {'$ref': '#/$defs/tree'}, 'b': {'type': 'string'}}}]}}}
      """;

  /** Gives {@code read}, which adds members to a valid order and checks that none is lost. */
  private static final String READ =
      """
      var tolerant = dev.formwright.runtime.ValidationOptions.defaults().withTolerantReading(true);
      java.util.function.Function<String, Order> read = members -> {
        var input = dev.formwright.runtime.Payloads.parse(json("{'state':'open','placed':'2026-01-02'}"), tolerant).<com.fasterxml.jackson.databind.node.ObjectNode>deepCopy();
        input.setAll((com.fasterxml.jackson.databind.node.ObjectNode) dev.formwright.runtime.Payloads.parse(json("{" + members + "}"), tolerant));
        Order order = Order.fromJson(input, tolerant);
        if (!order.toJson().equals(input)) throw new AssertionError(order.toJsonString());
        return order;
      };
      """;

  @TempDir Path directory;

  @Test
  void tolerantTypesHoldAllButAnAbsentOrMistypedRequiredProperty() throws Exception {
    String client =
        """
        Order later = read.apply("'state':'lost','size':3,'constant':{},'note':'long','extra':[1]");
        see(switch (later.state().asEnum()) {
          case OPEN, PAID, UNRECOGNIZED -> "known";
          case UNRECOGNIZED_ -> later.state().value() + later.size() + later.note() + later.otherValues();
        });
        see(OrderValidator.INSTANCE.validate(later.toJson(), tolerant).violations().size());
        see((read.apply("").state() == Order.State.OPEN) + " " + Order.State.OPEN + " " + Order.Size.fromValue(2).title());
        Order odd = read.apply("'placed':'soon','note':null,'size':'L','times':['2026-01-02T03:04:05']");
        see(odd.placed() + " " + odd.times() + " " + odd.otherValues().keySet());
        see(read.apply("'times':['2016-12-31T23:59:60Z']").otherValues().keySet());
        see(read.apply("'pair':['soon',2]").pair());
        see(read.apply("'counts':{'name':1,'a':2,'b':null}").counts());
        see(read.apply("'buyer':{'id':1,'pin':1234}").toString().contains("1234"));
        see(read.apply("'labels':{'a':null,'b':'x'}").labels());
        see(read.apply("'buyer':{'id':null}").otherValues());
        Order.Pet pet = read.apply("'pet':{'kind':'eel','age':3,'volts':600}").pet();
        see(pet.age() + " " + pet);
        see(read.apply("'method':{'type':'coin'}").method());
        see(read.apply("'method':{'type':'old','iban':'x','bic':'y'}").method());
        see(read.apply("'tree':" + "{'b':'x','next':".repeat(12) + "{'a':''}" + "}".repeat(12)).tree().getClass().getSimpleName());

        refused(() -> Order.fromJson(json("{'state':'lost','note':'long'}"), tolerant));
        refused(() -> read.apply("'placed':1,'extra':1"));
        refused(() -> read.apply("'state':null"));
        refused(() -> read.apply("'buyer':{}"));
        refused(() -> read.apply("'buyer':{'id':'1'}"));
        refused(() -> read.apply("'pet':{'kind':'cat','age':1}"));

        refused(() -> Order.fromJson(json("{'state':'lost','placed':'2026-01-02'}")));
        refused(() -> odd.toBuilder().withoutNote().withoutSize().withoutTimes().build(tolerant));
        refused(() -> Order.Buyer.builder().id(1).role(Order.Buyer.Role.fromValue("boss")).build());
        """;
    assertThat(Build.of(ORDER).set("tolerantTypes=true").run(directory, READ + client))
        .containsExactly(
            "lost3long{extra=[1]}",
            "5",
            "true OPEN Large",
            "null null [placed, note, size, times]",
            "[times]",
            "Pair[item1=soon, rest=[2]]",
            "Counts[name=null, additionalProperties={a=2}, otherValues={name=1, b=null}]",
            "false",
            "{b=x}",
            "{buyer={'id':null}}",
            "3 Unrecognized[age=3, kind=eel, name=null, additionalProperties={volts=600}]",
            "Unrecognized[type=coin, additionalProperties={}]",
            "Bank[type=OLD, iban=x, otherValues={bic='y'}]",
            "Right",
            "[/placed required]",
            "[/placed type]",
            "[/state enum]",
            "[/buyer/id required]",
            "[/buyer/id type]",
            "[/pet oneOf]",
            "[/state enum]",
            "[/placed format]",
            "[/role javaType]");
  }

  @Test
  void otherTypesKeepWhatTheyCanAndOtherwiseNameTheParameter() throws Exception {
    String client =
        """
        see(read.apply("'note':'long','buyer':{'id':1,'role':null}").buyer().additionalProperties());
        for (String members : java.util.List.of("'state':'lost'", "'extra':1", "'note':null", "'note':1",
            "'placed':'soon'", "'buyer':{'id':1,'role':'boss'}", "'pet':{'kind':'eel','age':3}",
            "'counts':{'name':null}", "'pair':['2026-01-02',2]")) {
          try {
            see(read.apply(members));
          } catch (dev.formwright.runtime.ValidationException e) {
            see(e.result().violations().get(0).pointer() + " " + e.getMessage().contains("tolerantTypes=true"));
          }
        }
        """;
    assertThat(Build.of(ORDER).run(directory, READ + client))
        .containsExactly(
            "{role=null}",
            "/state true",
            "/extra true",
            "/note true",
            "/note true",
            "/placed true",
            "/buyer/role true",
            "/pet true",
            "/counts/name true",
            "/pair/1 true");
  }
}
