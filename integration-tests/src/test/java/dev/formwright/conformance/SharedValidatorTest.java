package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The shared instances start unused, so that threads also race through what is built on demand. */
class SharedValidatorTest {
  private static final int THREADS = 8;
  private static final int PAYLOADS = 300;
  private static final String SCHEMA =
      """
      {
        "type": "object",
        "additionalProperties": false,
        "properties": {
          "code": {"type": "string", "pattern": "^([a-c]{1,3}-)+[0-9]{1,3}$"},
          "secret": {"type": "string", "pattern": "^(?=.*[0-9])(?=.*a).+$", "maxLength": 9},
          "start": {"type": "string", "format": "date"},
          "plan": {"enum": ["small", "large"]},
          "seats": {"type": "integer", "x-jsf-logic-validations": ["affordable"]},
          "budget": {"type": "integer", "x-jsf-logic-computedAttrs": {"minimum": "floor"}},
          "tags": {"type": "array", "uniqueItems": true, "items": {"type": "integer"}},
          "parent": {"$ref": "#"}
        },
        "if": {"properties": {"plan": {"const": "small"}}, "required": ["plan"]},
        "then": {"properties": {"seats": {"maximum": 8}}},
        "x-jsf-logic": {
          "computedValues": {"floor": {"rule": {"*": [{"var": "seats"}, 2]}}},
          "validations": {
            "affordable": {
              "errorMessage": "The budget must be well over {{floor}}.",
              "rule": {"<=": [{"*": [{"var": "seats"}, 3]}, {"var": "budget"}]}
            }
          }
        }
      }
      """;

  private static final List<JsonNode> payloads = new ArrayList<>();
  private static Engines alone;
  private static Engines shared;

  private record Answer(boolean valid, ValidationResult result, JsonNode formErrors) {
    static Answer of(Validator validator, JsonNode payload) {
      ValidationResult result = validator.validate(payload.toString());
      return new Answer(
          validator.isValid(payload), result, validator.validate(payload).formErrors());
    }
  }

  @BeforeAll
  static void generateTwice() {
    CaseGroup group = CaseGroup.of("shared", SCHEMA, CaseGroup.FORM, List.of());
    List<Engines> both = Engines.build(List.of(group, group));
    both.forEach(Engines::assertBuilt);
    alone = both.get(0);
    shared = both.get(1);
    Random random = new Random(5);
    while (payloads.size() < PAYLOADS) {
      payloads.add(payload(random));
    }
  }

  @Test
  void generatedValidatorAnswersEveryThreadAsItDoesAlone() throws Exception {
    assertSameAnswers(alone.generated(), shared.generated());
  }

  @Test
  void schemaAnswersEveryThreadAsItDoesAlone() throws Exception {
    assertSameAnswers(alone.evaluated(), shared.evaluated());
  }

  private static void assertSameAnswers(Validator unshared, Validator validator) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<List<Answer>>> tasks = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int first = thread * PAYLOADS / THREADS;
      tasks.add(
          () -> {
            start.await();
            return answers(validator, first);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<List<Answer>>> finished = threads.invokeAll(tasks);
      List<Answer> expected = answers(unshared, 0);
      assertThat(expected).extracting(Answer::valid).contains(true, false);
      for (Future<List<Answer>> answers : finished) {
        assertThat(answers.get()).isEqualTo(expected);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /**
   * In the payloads' order, though each thread begins elsewhere so that leaked state would show.
   */
  private static List<Answer> answers(Validator validator, int first) {
    Answer[] answers = new Answer[PAYLOADS];
    for (int step = 0; step < 5 * PAYLOADS; step++) {
      int index = (first + step) % PAYLOADS;
      Answer answer = Answer.of(validator, payloads.get(index));
      assertThat(answers[index]).isIn(null, answer);
      answers[index] = answer;
    }
    return List.of(answers);
  }

  private static JsonNode payload(Random random) {
    ObjectNode payload = JsonNodeFactory.instance.objectNode();
    payload.put(
        "code",
        "abcd".substring(random.nextInt(2), 2 + random.nextInt(3)) + "-" + random.nextInt(1100));
    payload.put("secret", "a" + Integer.toHexString(random.nextInt(200)));
    payload.put("start", "2027-02-" + (10 + random.nextInt(21)));
    payload.put("plan", random.nextBoolean() ? "small" : "large");
    payload.put("seats", random.nextInt(12)).put("budget", random.nextInt(80));
    payload.putArray("tags").add(random.nextInt(8)).add(random.nextInt(8));
    if (random.nextInt(4) == 0) {
      payload.set("parent", payload(random));
    }
    return payload;
  }
}
