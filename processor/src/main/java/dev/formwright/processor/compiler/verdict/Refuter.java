package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.runtime.check.Check;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Settings;
import dev.formwright.runtime.internal.interpreter.Evaluator;
import dev.formwright.runtime.internal.interpreter.Frame;
import dev.formwright.runtime.internal.interpreter.Step;
import dev.formwright.runtime.internal.interpreter.Supervisor;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.RuleException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds why a schema refuses every payload that fits a sketch. Not thread-safe. */
public final class Refuter {
  private final Relay relay = new Relay();
  private final Evaluator evaluator;
  private final Check root;

  public Refuter(SchemaModel model) {
    this.evaluator = new Evaluator(model.root(), relay);
    this.root = evaluator.check(model.root());
  }

  /**
   * The reasons, or none if some payload may be accepted.
   *
   * @param paths what the builder holds, for each way through the code
   */
  public List<Refusal> refusals(List<Sketch.Fields> paths, BuildOptions options) {
    try {
      return Refusal.inEach(
          paths,
          payload ->
              Refusal.inEach(
                  options.settings(),
                  settings -> new Inquiry(payload, settings, options.rulesAsWritten()).refusals()));
    } catch (LimitExceededException | RuleException mayDifferAtRunTime) {
      return List.of();
    }
  }

  /** One payload under one set of options. */
  private final class Inquiry {
    private final Sketch payload;
    private final Settings settings;
    private final boolean rulesAsWritten;

    Inquiry(Sketch payload, Settings settings, boolean rulesAsWritten) {
      this.payload = payload;
      this.settings = settings;
      this.rulesAsWritten = rulesAsWritten;
    }

    /** Where no one clause always fails, tries the cases of each unknown value or condition. */
    List<Refusal> refusals() {
      StandIn standIn = new StandIn(payload, Map.of());
      Hearing hearing = start(standIn);
      List<Refusal> found = hearing.run(root);
      Map<List<Object>, List<JsonNode>> choices = choices(standIn, hearing.consulted());
      if (found.isEmpty()) {
        found = byConditions(hearing);
      }
      return found.isEmpty() ? byValues(choices) : found;
    }

    // Correct code mostly passes the first run of these two, and is spared the others.

    private List<Refusal> byConditions(Hearing hearing) {
      List<Hearing.Question> suspects = hearing.suspects();
      if (suspects.isEmpty() || hearing.runAssuming(suspects, false, root).isEmpty()) {
        return List.of();
      }
      return firstFound(
          suspects,
          suspect ->
              Refusal.inEach(
                  List.of(false, true),
                  answer -> hearing.runAssuming(List.of(suspect), answer, root)));
    }

    private List<Refusal> byValues(Map<List<Object>, List<JsonNode>> choices) {
      Map<List<Object>, JsonNode> firstOfEach = new HashMap<>();
      choices.forEach((path, values) -> firstOfEach.put(path, values.get(0)));
      if (choices.isEmpty() || with(firstOfEach).isEmpty()) {
        return List.of();
      }
      return firstFound(
          choices.entrySet(),
          choice ->
              Refusal.inEach(choice.getValue(), value -> with(Map.of(choice.getKey(), value))));
    }

    private List<Refusal> with(Map<List<Object>, JsonNode> chosen) {
      return start(new StandIn(payload, chosen)).run(root);
    }

    private Hearing start(StandIn standIn) {
      Hearing hearing = new Hearing(evaluator, standIn, settings, rulesAsWritten);
      relay.hearing = hearing;
      return hearing;
    }
  }

  private static <T> List<Refusal> firstFound(
      Collection<T> attempts, Function<T, List<Refusal>> refusalsOf) {
    return attempts.stream()
        .map(refusalsOf)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** All that each of the placeholders can be, for those where that is little. */
  private static Map<List<Object>, List<JsonNode>> choices(
      StandIn standIn, List<JsonNode> placeholders) {
    Map<List<Object>, List<JsonNode>> choices = new LinkedHashMap<>();
    for (JsonNode placeholder : placeholders) {
      Sketch.Vague unknown = Objects.requireNonNull(standIn.unknownAt(placeholder));
      if (unknown.candidates() != null && !unknown.candidates().isEmpty()) {
        List<JsonNode> values = new ArrayList<>(unknown.candidates());
        if (unknown.mayBeMissing()) {
          values.add(MissingNode.getInstance());
        }
        choices.put(Objects.requireNonNull(standIn.pathOf(placeholder)), values);
      }
    }
    return choices;
  }

  /** Steps are compiled once for a schema, and call on whichever hearing is under way. */
  private static final class Relay implements Supervisor {
    private @Nullable Hearing hearing;

    private Hearing hearing() {
      return Objects.requireNonNull(hearing);
    }

    @Override
    public Step clause(Step step) {
      return (value, context, frame) -> hearing().clause(step, value, context, frame);
    }

    @Override
    public Step member(Step step) {
      return (value, context, frame) -> hearing().member(step, value, context, frame);
    }

    @Override
    public Step keyword(Guarded<Keyword> link, Step step) {
      return (value, context, frame) -> hearing().keyword(link, null, step, value, context, frame);
    }

    @Override
    public Step computed(Constraint constraint, Guarded<Operand> link, Step step) {
      Guarded<Keyword> bound =
          link.withValue(new Keyword.Bound(constraint, MissingNode.getInstance()));
      return (value, context, frame) ->
          hearing().keyword(bound, link.value(), step, value, context, frame);
    }

    @Override
    public Step condition(Condition condition, Step step) {
      return (value, context, frame) -> hearing().condition(condition, step, value, context, frame);
    }

    @Override
    public boolean outcome(Condition condition, Frame owner, boolean found) {
      return hearing().outcome(condition, owner, found);
    }

    @Override
    public JsonNode apply(ScopedRule rule, JsonNode scope, Context context) {
      return hearing().apply(rule, scope, context);
    }
  }
}
