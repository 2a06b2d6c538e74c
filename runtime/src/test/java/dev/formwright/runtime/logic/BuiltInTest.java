package dev.formwright.runtime.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.problem.RuleException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The expected values are what json-logic-js and date-fns give. Single quotes stand for double
 * ones.
 */
class BuiltInTest {
  private static final JsonNode DATA =
      Payloads.parse(
          "{\"n\":null,\"s\":\"abc\",\"list\":[1,2,3],\"o\":{\"x\":\"\"}}",
          ValidationOptions.defaults());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [{'var':'list.length'},{'var':'s.1'},{'var':'list.01'},{'var':['n',1]},{'var':['n.x',1]}] | [3,'b',null,null,1]
      {'var':{'cat':['li','st.',0]}}                                  | 1
      {'missing':['n','s','o.x','z']}                                 | ['n','o.x','z']
      [{'missing_some':[1,['s','z']]},{'missing_some':[2,['s','z']]}] | [[],['z']]
      [{'if':[[],1,'0',2,3]},{'?:':[0,1]},{'and':[1,'',2]},{'or':[0,'a']},{'or':[]}] | [2,null,'','a',null]
      [{'!':[{}]},{'!!':[{'/':[0,0]}]},{'log':'a'},{'a':1,'b':{'var':'s'}}] | [false,false,'a',{'a':1,'b':{'var':'s'}}]
      [{'==':[null,0]},{'==':['',0]},{'==':[[1,2],'1,2']},{'!=':[[],[]]},{'==':[null]}] | [false,true,true,true,true]
      [{'===':[1,1.0]},{'===':[null]},{'!==':[1,'1']},{'===':[{'var':'o'},{'var':'o'}]}] | [true,false,true,true]
      [{'<':['10','9']},{'<':['10',9]},{'<=':[0,null,0]},{'>':[1,'a']},{'>=':[1,'a']}] | [true,false,true,false,false]
      [{'+':['12 kg',0.5]},{'-':[' 0x1F ',true]},{'-':'2'},{'*':['2']},{'*':['2',3]},{'%':[-7,2]}] | [12.5,30,-2,'2',6,-1]
      {'cat':[{'+':[null]},{'-':['12 kg',0]},{'/':[1,{'-':0}]},{'max':[]}]} | 'NaNNaN-Infinity-Infinity'
      [{'min':[1,null]},{'max':['3',[4]]}]                            | [0,4]
      {'cat':[[20.0,2e23,1e21,1e-7,0.000001,5e-324,null,[true,{}]],null]} | '20,2e+23,1e+21,1e-7,0.000001,5e-324,,true,[object Object]'
      [{'substr':['abcd',-3,-1]},{'substr':['abcd',1,null]},{'substr':['abcd',1,'-1']},{'substr':[null,1]}] | ['bc','','','ull']
      [{'in':[1,'a1']},{'in':['1',[1]]},{'in':[2,{'var':'list'}]},{'in':['','']}] | [true,false,true,false]
      {'merge':[1,[2,[3]],null]}                                      | [1,2,[3],null]
      {'map':[{'filter':[{'var':'list'},{'%':[{'var':''},2]}]},{'*':[{'var':''},2]}]} | [2,6]
      {'reduce':[{'var':'list'},{'+':[{'var':'current'},{'var':'accumulator'}]},10]} | 16
      [{'all':[[],true]},{'all':[[1],true]},{'some':[[0,1],{'var':''}]},{'none':['a',true]}] | [false,true,true,true]
      [{'date_add_days':['2024-02-28',2]},{'date_add_months':['2024-01-31',1]}] | ['2024-03-01','2024-02-29']
      [{'date_difference_in_days':['2024-03-01','2024-02-01']},{'date_difference_in_weeks':['2024-01-01','2024-01-14']}] | [29,-1]
      [{'date_difference_in_months':['2025-02-28','2025-01-31']},{'date_difference_in_months':['2025-04-30','2025-01-31']}] | [1,2]
      {'date_format':['2024-12-31','PPPP, QQQ, wo, Io, DDD, EEEEEE, yy']} | 'Tuesday, December 31st, 2024, Q4, 1st, 1st, 366, Tu, 24'
      {'date_format':['1970-01-02','HH:mm h k K a aaaa b bbbbb B p t']} | '12:00 12 12 0 PM p.m. noon n in the afternoon 12:00 PM 129600'
      """)
  void matchesJavaScript(String rule, String result) {
    assertThat(JsonWriter.write(apply(rule))).isEqualTo(result.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"null", "20240101", "'2023-02-29'", "'2024-1-1'", "'2024-01-01T00:00:00Z'"})
  void dateOperatorsGiveNullForAnythingButADate(String notADate) {
    List<String> operators =
        Rule.builtInOperators().stream().filter(name -> name.startsWith("date_")).toList();

    assertThat(operators)
        .hasSize(6)
        .allSatisfy(
            name ->
                assertThat(apply("{'" + name + "':[" + notADate + ",'2024-01-01']}").isNull())
                    .isTrue());
  }

  @Test
  void datePatternsQuoteTextAndRefuseUnknownLetters() {
    TextNode pattern = TextNode.valueOf("do 'of' MMM ''yy 'o''clock");

    assertThat(Dates.format(TextNode.valueOf("2026-03-02"), pattern).textValue())
        .isEqualTo("2nd of Mar '26 o'clock");
    assertThatThrownBy(() -> apply("{'date_format':['2026-03-02','YYYY']}"))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll("date_format", "Write yyyy");
  }

  @Test
  void findsLongPartsLikeTheJdk() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String text =
          "a".repeat(random.nextInt(40))
              + "b"
              + "a".repeat(random.nextInt(40))
              + "b"
              + "a".repeat(30);
      String part = "a".repeat(random.nextInt(30)) + "b" + "a".repeat(15 + random.nextInt(20));

      assertThat(Sequences.contains(TextNode.valueOf(text), TextNode.valueOf(part)))
          .isEqualTo(text.contains(part));
    }
  }

  private static JsonNode apply(String rule) {
    return Rule.parse("example", rule.replace('\'', '"')).apply(DATA, Environment.defaults());
  }
}
