package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildersTest {
  private static final String FORM =
      """
      {'additionalProperties': false, 'required': ['schedule', 'salary', 'address'],
       'properties': {
         'schedule': {'type': 'string', 'oneOf': [{'const': 'full_time', 'title': 'Full-time'}, {'const': 'part_time'}]},
         'hours': {'type': 'number', 'default': 20},
         'salary': {'type': 'integer', 'x-jsf-logic-validations': ['enough']},
         'days': {'type': 'integer', 'default': 22},
         'tier': {'type': 'string'},
         'tags': {'type': 'array', 'items': {'type': 'string'}, 'default': null},
         'address': {'type': 'object', 'required': ['city', 'zip'],
                     'properties': {'city': {'type': 'string'}, 'zip': {'type': 'string', 'minLength': 4}}}},
       'if': {'properties': {'schedule': {'const': 'part_time'}}, 'required': ['schedule']},
       'then': {'required': ['hours'], 'properties': {'tier': {'oneOf': [
         {'const': '0b097ff7-8b59-49dc-9cba-16543bd6a44c', 'title': 'Life 50K'}]}}},
       'else': {'properties': {'hours': false}},
       'x-jsf-logic': {
         'validations': {'enough': {'rule': {'>': [{'var': 'salary'}, 100]}}},
         'computedValues': {'monthly_pay': {'rule': {'/': [{'var': 'salary'}, 12]}},
                            'label': {'rule': {'if': [{'var': 'hours'}, {'cat': ['h', {'var': 'hours'}]}, null]}}}}}
      """;
  private static final String BOX =
      """
      {'type': 'object', 'required': ['kind', 'version', 'width', 'shut'], 'properties': {
        'kind': {'const': 'box'}, 'version': {'type': 'integer', 'enum': [1, 'one']},
        'width': {'type': 'integer'}, 'shut': {'const': true}, 'kind_stage': {'const': 'new'},
        'lid': {'type': 'object', 'required': ['gone'], 'properties': {'gone': {'type': 'null'}}}}}
      """;
  private static final String STAGED = "stagedBuilders=true";

  @TempDir Path directory;

  @Test
  void reportsAllViolationsAtOnce() throws Exception {
    assertThat(
            Build.of(FORM)
                .run(
                    directory,
                    """
                    refused(() -> Order.builder().schedule(Order.Schedule.PART_TIME).salary(1).address(a -> a.zip("1")).build());
                    refused(() -> Order.builder().hours(1.5).address(Order.Address.builder().zip("1000")).build());
                    refused(() -> Order.Address.builder().build());
                    refused(() -> Order.fromJson("[]"));
                    """))
        .containsExactly(
            "[/address/city required, /address/zip minLength, /hours required, /salary json-logic]",
            "[/address/city required, /hours forbidden, /salary required, /schedule required]",
            "[/city required, /zip required]",
            "[ javaType]");
  }

  @Test
  void offersDefaultsComputedValuesAndOpenOptions() throws Exception {
    assertThat(
            Build.of(FORM)
                .run(
                    directory,
                    """
                    Order order = Order.builder().schedule(Order.Schedule.FULL_TIME).salary(1_200)
                        .address(a -> a.city("Faro").zip("8000")).build();
                    see(order.days() + " " + order.toBuilder().withDefaults().build().toJsonString());
                    java.math.BigDecimal pay = order.computedValues().monthlyPay();
                    String label = order.toBuilder().hours(20).computedValues().label();
                    see(pay + " " + label + " " + order.computedValues().label());
                    see(order.schedule().title() + " " + Order.Tier.LIFE_50K.title());
                    see(order.toBuilder().tier(new Order.Tier("later")).build().tier().value());
                    """))
        .containsExactly(
            "null {'schedule':'full_time','salary':1200,'days':22,'address':{'city':'Faro','zip':'8000'}}",
            "100 h20 null",
            "Full-time Life 50K",
            "later");
  }

  @Test
  void readsWhatTheLegacyOptionsLetThrough() throws Exception {
    assertThat(
            Build.of(FORM)
                .run(
                    directory,
                    """
                    var lenient = dev.formwright.runtime.ValidationOptions.defaults()
                        .withTreatNullAsUndefined(true).withAllowForbiddenValues(true);
                    String start = "{'schedule':'full_time','salary':200,'address':{'city':'a','zip':'1000'},";
                    Order order = Order.fromJson(json(start + "'hours':5,'days':null,'tags':['t',null]}"), lenient);
                    see(order.hours() + " " + order.days() + " " + order.tags());
                    see(Order.fromJson(json(start + "'hours':'many'}"), lenient).hours());
                    """))
        .containsExactly("5 null [t]", "null");
  }

  @Test
  void stagedBuildersTakeRequiredPropertiesInTurn() throws Exception {
    assertThat(
            Build.of(FORM)
                .set(STAGED)
                .run(
                    directory,
                    """
                    see(Order.builder().schedule(Order.Schedule.FULL_TIME).salary(200)
                        .address(Order.Address.builder().city("a").zip("1000")).days(3).build().days());
                    """))
        .containsExactly("3");
  }

  @Test
  void stagedBuildersMakeAnOmissionACompileError() throws Exception {
    Build build =
        Build.of(FORM)
            .set(STAGED)
            .source(
                "Hasty",
                "class Hasty { Order order = Order.builder().schedule(Order.Schedule.FULL_TIME).build(); }");
    assertThat(build.compile(directory)).contains("Hasty.java", "build()", "SalaryStage");
  }

  @Test
  void documentsLimitsAndConditions() {
    assertThat(Build.of(FORM).sources().get(0).text().replaceAll("\\s+\\*\\s+", " "))
        .contains(
            "Only when {@code schedule} is {@code PART_TIME}, and then required.",
            "At least 4 characters.",
            "Must satisfy {@code salary > 100}.");
  }

  @Test
  void removesAPropertyByEitherNameOrByItsOwnMethod() throws Exception {
    Build build =
        Build.of(
            """
      {'type': 'object', 'additionalProperties': false, 'properties': {
        'pto_left': {'type': ['integer', 'null']}, 'hidden_values': {'type': 'string'},
        'tax': {'type': 'string'}, 'without_tax': {'type': 'string'},
        'property_table': {'type': 'object', 'properties': {'line1': {'type': 'string'}, 'post_code': {'type': 'string'}}}}}
      """);
    assertThat(
            build.run(
                directory,
                """
      Order order = Order.builder().ptoLeft(null).withoutTax("t").build();
      see(order.toBuilder().without("pto_left").toJson() + " " + order.toBuilder().without("ptoLeft").toJson());
      see(order.toBuilder().withoutPtoLeft().withoutWithoutTax().toJson());
      try { order.toBuilder().without("pto_lfet"); } catch (IllegalArgumentException e) { see(e.getMessage()); }
      refused(() -> order.toBuilder().without("anything"));
      var open = Order.PropertyTable.builder().postCode("1").additionalProperty("postCode", order.toJson());
      see(open.without("postCode").without("line2").without("anything").toJson());
      refused(() -> open.without("post_cdoe"));
      see(open.without("postCode").toJson());
      """))
        .containsExactly(
            "{'without_tax':'t'} {'without_tax':'t'}",
            "{}",
            "There is no property 'pto_lfet'. Did you mean 'pto_left'?",
            "IllegalArgumentException",
            "{'post_code':'1'}",
            "IllegalArgumentException",
            "{}");
  }

  @Test
  void fillsRequiredPropertiesThatHaveOneValue() throws Exception {
    assertThat(
            Build.of(BOX)
                .run(
                    directory,
                    """
      see(Order.builder().width(2).lid(lid -> {}).build().toJsonString());
      refused(() -> Order.builder().width(2).without("kind").build());
      """))
        .containsExactly(
            "{'kind':'box','version':1,'width':2,'shut':true,'lid':{'gone':null}}",
            "[/kind required]");
  }

  @Test
  void stagedBuildersMaySkipWhatIsFilled() throws Exception {
    assertThat(
            Build.of(BOX)
                .set(STAGED)
                .run(
                    directory,
                    """
      Order spelt = Order.builder().kind(Order.Kind.BOX).version(1).width(2).shut(true).build();
      see(spelt.equals(Order.builder().width(2).build()));
      see(spelt.equals(Order.builder().version(1).width(2).withoutLid().build()));
      see(Order.builder().width(2).kindStage(Order.KindStage.NEW).lid(Order.Lid.builder().build()).build().lid().toJson());
      """))
        .containsExactly("true", "true", "{'gone':null}");
  }

  @Test
  void neverTicksAnAcknowledgementInAFormOrInWhatItRefersTo() throws Exception {
    Build build =
        Build.of(
                """
      {'x-jsf-order': [], 'required': ['agreed', 'terms'], 'properties': {
        'agreed': {'type': 'string', 'const': 'yes'}, 'terms': {'$ref': 'terms.schema.json'}}}
      """)
            .schema(
                "terms.schema.json",
                "{'type': 'object', 'required': ['read'], 'properties': {'read': {'type': 'boolean', 'const': true}}}");
    assertThat(build.run(directory, "see(Order.builder().terms(terms -> {}).toJson());"))
        .containsExactly("{'terms':{}}");
  }

  @Test
  void showsItsValuesButNoSecrets() throws Exception {
    Build build =
        Build.of(
            """
      {'type': 'object', 'properties': {
        'full_name': {'type': 'string'}, 'pin': {'type': 'integer', 'writeOnly': true},
        'login': {'$ref': '#/$defs/login'}, 'spares': {'type': 'array', 'items': {'$ref': '#/$defs/login'}},
        'notes': {'type': 'object', 'properties': {'text': {'type': 'string'}}}},
       '$defs': {'login': {'type': 'object', 'additionalProperties': false, 'required': ['user'],
         'properties': {'user': {'type': 'string'}, 'key': {'type': 'string', 'format': 'password'}}}}}
      """);
    assertThat(
            build.run(
                directory,
                """
      var extra = com.fasterxml.jackson.databind.node.IntNode.valueOf(7);
      var login = Order.Login.builder().key("hunter2");
      see(Order.builder().pin(1234).fullName("Ana").login(login).additionalProperty("pni", extra));
      see(Order.builder().spares(java.util.List.of(login.user("ana").build())));
      see(Order.Notes.builder().additionalProperty("x-rank", extra).text("hi"));
      """))
        .containsExactly(
            "Order.Builder[fullName=Ana, pin=***, login=***, ***]",
            "Order.Builder[spares=[Login[user=ana, key=***]]]",
            "Notes.Builder[text=hi, x-rank=7]");
  }

  @Test
  void showsComputedValuesAndOpenOptions() throws Exception {
    Build build =
        Build.of(
                """
      {'properties': {'pin': {'type': 'string', 'writeOnly': true}, 'salary': {'type': 'integer'},
         'tier': {'type': 'string', 'oneOf': [{'const': 't1', 'title': 'Gold'}, {'const': 't2'}]}},
       'x-jsf-logic': {'computedValues': {
         'monthly_pay': {'rule': {'/': [{'var': 'salary'}, 12]}}, 'hint': {'rule': {'cat': [{'var': 'pin'}]}},
         'taxed': {'rule': {'tax': [{'var': 'salary'}]}}}}}
      """)
            .set("openOptions=all", "operators=tax");
    assertThat(
            build.run(
                directory,
                """
      see(Order.builder().salary(1_200).pin("1234").computedValues());
      see(Order.Tier.T1 + ", " + Order.Tier.T2 + ", " + new Order.Tier("t3"));
      """))
        .containsExactly(
            "ComputedValues[monthlyPay=100, hint=***, taxed=(failed)]", "Gold (t1), t2, t3");
  }
}
