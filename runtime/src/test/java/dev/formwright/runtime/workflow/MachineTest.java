package dev.formwright.runtime.workflow;

import static dev.formwright.runtime.workflow.Workflows.json;
import static dev.formwright.runtime.workflow.Workflows.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.problem.RuleException;
import dev.formwright.runtime.workflow.RefusalException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineTest {
  private static final Set<String> CLERK = Set.of("clerk");

  private static Position<String> go(Workflow machine, String payload) {
    return machine.fire(machine.start(), "go", CLERK, json(payload));
  }

  private static RefusalException refusal(Workflow machine, String payload, Reason reason) {
    RefusalException refusal =
        catchThrowableOfType(RefusalException.class, () -> go(machine, payload));
    assertThat(refusal.reason()).isEqualTo(reason);
    return refusal;
  }

  @Test
  void possibleAtTheCurrentSequenceAndTheNext() {
    Workflow machine =
        Workflows.of(
            step("saved", "later", "b", "'sequence': 3"),
            step("saved", "next", "b", "'sequence': 2"),
            step("saved", "now", "b", "'sequence': 1"),
            step("saved", "earlier", "b", "'sequence': 0"),
            step("b", "elsewhere", "saved"));
    assertThat(machine.possibleEvents(machine.start())).containsExactly("now", "next");
    assertThat(machine.possibleEvents(new Position<>("standard", "saved", Integer.MAX_VALUE)))
        .isEmpty();
    assertThat(refusal(machine, "{}", Reason.NOT_POSSIBLE))
        .hasMessage("Cannot fire \"go\" from \"saved\": it has no transition at sequence 1.");
  }

  @ParameterizedTest
  @CsvSource({"null, 2", "-1, 2", "-7, 2", "0, 0", "1, 1", "5, 5"})
  void downgradeSequenceWinsUnlessNegative(String downgrade, int expected) {
    Workflow machine =
        Workflows.of(
            step("saved", "go", "b", "'sequence': 2", "'downgrade_sequence': " + downgrade));
    assertThat(go(machine, "{}")).isEqualTo(new Position<>("standard", "b", expected));
  }

  @Test
  void allowedNeedsRoleConditionAndAChangeOfState() {
    Workflow machine =
        Workflows.of(
            step("saved", "go", "saved"),
            step("saved", "cheap", "b", "'condition': {'<': [{'var': 'cost'}, 10]}"),
            step("saved", "audit", "b", "'metadata': {'roles': ['auditor', 'admin']}"),
            step("saved", "drop", "b", "'metadata': {'roles': '*'}"));
    Position<String> start = machine.start();
    assertThat(machine.allowedEvents(start, CLERK, json("{'cost': 9}")))
        .containsExactly("cheap", "drop");
    assertThat(machine.allowedEvents(start, Set.of("clerk", "admin"), json("{'cost': 10}")))
        .containsExactly("audit", "drop");
    assertThat(machine.can(start, "drop", Set.of(), json("{}"))).isTrue();
    assertThat(machine.can(start, "audit", Set.of("*"), json("{}"))).isFalse();
    assertThat(machine.abilities("admin")).containsExactly("audit", "drop");
    refusal(machine, "{}", Reason.SAME_STATE);
  }

  @Test
  void roleIsCheckedBeforeThePayload() {
    Workflow machine = Workflows.of(step("saved", "go", "b", "'metadata': {'roles': ['auditor']}"));
    assertThat(refusal(machine, "{'cost': 'x'}", Reason.MISSING_ROLE).missing())
        .containsExactly("auditor");
  }

  @Test
  void invalidPayloadCannotSatisfyAConditionByCoercion() {
    Workflow machine =
        Workflows.of(step("saved", "go", "b", "'condition': {'<': [{'var': 'cost'}, 10]}"));
    assertThat(refusal(machine, "{'cost': []}", Reason.INVALID_PAYLOAD))
        .hasCauseInstanceOf(ValidationException.class)
        .hasMessageContaining("/cost");
    refusal(machine, "{'cost': 10}", Reason.CONDITION_NOT_MET);
  }

  @Test
  void missingGuardLetsNothingThrough() {
    Workflow machine =
        Workflows.of(step("saved", "go", "b", "'condition': 'paid? || waived?'"))
            .withGuard("paid?", payload -> true);
    assertThat(machine.can(machine.start(), "go", CLERK, json("{}"))).isFalse();
    assertThat(refusal(machine, "{}", Reason.MISSING_GUARD).missing()).containsExactly("waived?");
    assertThat(go(machine.withGuard("waived?", payload -> false), "{}").state()).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource({
    "y || n && n, true, y", "( y || n ) && n, false, yn", "n && y || y, true, ny",
    "n&&(y||y), false, n", "n || (n || y && y), true, nnyy", "y && y && n, false, yyn"
  })
  void expressionsHaveRubysPrecedenceAndStopEarly(String expression, boolean holds, String asked) {
    StringBuilder log = new StringBuilder();
    Workflow machine =
        Workflows.of(
                step(
                    "saved",
                    "go",
                    "b",
                    "'condition_type': 'expression'",
                    "'condition': '" + expression + "'"))
            .withGuard("y", payload -> !log.append('y').isEmpty())
            .withGuard("n", payload -> log.append('n').isEmpty());
    assertThat(machine.can(machine.start(), "go", CLERK, json("{}"))).isEqualTo(holds);
    assertThat(log).hasToString(asked);
  }

  @Test
  void rulesUseTheApplicationsOperators() {
    Workflow machine = Workflows.of(step("saved", "go", "b", "'condition': {'open': []}"));
    assertThatThrownBy(() -> go(machine, "{}")).isInstanceOf(RuleException.class);
    ValidationOptions options =
        ValidationOptions.defaults().withOperator("open", arguments -> BooleanNode.TRUE);
    assertThat(go(machine.withOptions(options), "{}").state()).isEqualTo("b");
  }

  @Test
  void conditionsChooseABranchAndNeverOneOfTwo() {
    Workflow machine =
        Workflows.of(
            step("saved", "go", "small", "'condition': {'<=': [{'var': 'cost'}, 10]}"),
            step("saved", "go", "large", "'condition': {'>=': [{'var': 'cost'}, 10]}"));
    assertThat(go(machine, "{'cost': 9}").state()).isEqualTo("small");
    assertThat(go(machine, "{'cost': 11}").state()).isEqualTo("large");
    refusal(machine, "{'cost': 10}", Reason.AMBIGUOUS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "''", "' '", "[]", "{}"})
  void blankParametersAreMissing(String blank) {
    Workflow machine =
        Workflows.of(
            step(
                "saved",
                "go",
                "b",
                "'metadata': {'roles': ['clerk'], 'required_parameters': ['note', 'cost', 'contact.email', 'a.b']}"));
    assertThat(
            refusal(
                    machine,
                    "{'cost': 0, 'a.b': 1, 'note': " + blank + "}",
                    Reason.MISSING_PARAMETERS)
                .missing())
        .containsExactly("note", "contact.email");
    assertThat(
            go(machine, "{'cost': 0, 'a.b': 1, 'note': false, 'contact': {'email': 'x'}}").state())
        .isEqualTo("b");
  }

  @Test
  void hooksRunInOrderAndOnlyIfAllAreThere() {
    List<String> log = new ArrayList<>();
    Workflow machine =
        Workflows.of(
                step(
                    "saved",
                    "go",
                    "b",
                    "'before_transition': 'lock'",
                    "'after_transition': 'mail'"))
            .after(move -> log.add("after " + move.to().state()))
            .before(move -> log.add("before " + move.from().state()))
            .withHook("lock", move -> log.add("lock"));
    assertThat(refusal(machine, "{}", Reason.MISSING_HOOK).missing()).containsExactly("mail");
    assertThat(log).isEmpty();
    go(machine.withHook("mail", move -> log.add("mail")), "{}");
    assertThat(log).containsExactly("before saved", "lock", "mail", "after b");
  }

  @Test
  void failingHookGivesNoPosition() {
    Workflow machine = Workflows.of(step("saved", "go", "b"));
    RuntimeException failure = new IllegalStateException("no mail");
    Consumer<Move<String, String, String, JsonNode>> failing =
        move -> {
          throw failure;
        };
    assertThat(refusal(machine.before(failing), "{}", Reason.HOOK_FAILED)).hasCause(failure);
    assertThat(refusal(machine.after(failing), "{}", Reason.HOOK_FAILED)).hasCause(failure);
    assertThat(go(machine, "{}").state()).isEqualTo("b");
  }
}
