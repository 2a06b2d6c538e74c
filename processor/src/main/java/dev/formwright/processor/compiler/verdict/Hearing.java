package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.check.Check;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.check.Settings;
import dev.formwright.runtime.internal.interpreter.Evaluator;
import dev.formwright.runtime.internal.interpreter.Frame;
import dev.formwright.runtime.internal.interpreter.Step;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One run of the interpreter on a stand-in, which gives the payload the benefit of every doubt.
 *
 * <p>A step that would look at something unknown passes, and raises a doubt. So a failure is always
 * certain, and a pass is certain if no doubt was raised on the way. A condition that passes with a
 * doubt may go either way, and a clause that reads it fails only if it fails both ways.
 */
final class Hearing {
  /** Each doubtful condition can double the work. Past this many, a clause just passes. */
  private static final int MOST_FORKS = 500;

  private final Evaluator evaluator;
  private final StandIn payload;
  private final Settings settings;
  private final boolean rulesAsWritten;
  private final Testimony testimony;

  private final IdentityHashMap<Frame, Set<Condition>> doubtful = new IdentityHashMap<>();
  private final IdentityHashMap<JsonNode, Integer> identities = new IdentityHashMap<>();
  private final Map<Question, Boolean> assumed = new HashMap<>();
  private final Set<Question> suspects = new LinkedHashSet<>();
  private final Set<JsonNode> consulted = new LinkedHashSet<>();
  private int doubts;
  private int forks;

  /** The first doubtful condition that the innermost running clause has read. */
  private @Nullable Question unanswered;

  /** A condition, asked of the values that have these numbers. The same from run to run. */
  record Question(Condition condition, List<Integer> values) {}

  Hearing(Evaluator evaluator, StandIn payload, Settings settings, boolean rulesAsWritten) {
    this.evaluator = evaluator;
    this.payload = payload;
    this.settings = settings;
    this.rulesAsWritten = rulesAsWritten;
    this.testimony = new Testimony(settings);
  }

  List<Refusal> run(Check root) {
    root.test(payload.root(), testimony.context());
    return testimony.takeSince(0);
  }

  List<Refusal> runAssuming(List<Question> questions, boolean answer, Check root) {
    questions.forEach(question -> assumed.put(question, answer));
    List<Refusal> refusals = run(root);
    assumed.clear();
    return refusals;
  }

  /** The doubtful conditions that some clause would have failed by. */
  List<Question> suspects() {
    return List.copyOf(suspects);
  }

  /** The placeholders that some step needed the value of. */
  List<JsonNode> consulted() {
    return List.copyOf(consulted);
  }

  boolean clause(Step step, JsonNode value, Context context, Frame frame) {
    Question outer = unanswered;
    unanswered = null;
    int doubtsBefore = doubts;
    int mark = testimony.mark();
    boolean goesOn = step.run(value, context, frame);
    testimony.hear();
    Question question = unanswered;
    if (question != null && (!goesOn || testimony.mark() > mark)) {
      testimony.takeSince(mark);
      suspects.add(question);
      goesOn = ++forks > MOST_FORKS || bothWays(question, step, value, context, frame);
    }
    // What a failure rests on is certain, so doubts that were met before it no longer count.
    doubts = !goesOn ? doubtsBefore : question != null ? doubts + 1 : doubts;
    unanswered = outer;
    return goesOn;
  }

  private boolean bothWays(
      Question question, Step step, JsonNode value, Context context, Frame frame) {
    Predicate<Boolean> goesOnIf =
        answer -> {
          assumed.put(question, answer);
          boolean goesOn = clause(step, value, context, frame);
          assumed.remove(question);
          return goesOn;
        };
    if (!context.isReporting()) {
      return goesOnIf.test(false) || goesOnIf.test(true);
    }
    int mark = testimony.mark();
    testimony.add(
        Refusal.inEach(
            List.of(false, true),
            answer -> {
              var unused = goesOnIf.test(answer);
              return testimony.takeSince(mark);
            }));
    return true;
  }

  boolean member(Step step, JsonNode value, Context context, Frame frame) {
    if (!mayBeAbsent(value)) {
      return clause(step, value, context, frame);
    }
    // It cannot fail for certain, but it passes for certain where nothing is asked of it.
    return clause(step, value, context.quiet(), frame) || doubt(value);
  }

  boolean condition(Condition condition, Step step, JsonNode value, Context context, Frame frame) {
    int before = doubts;
    boolean holds = clause(step, value, context, frame);
    if (holds && doubts > before) {
      doubtful.computeIfAbsent(frame, unused -> new HashSet<>()).add(condition);
    }
    // The doubt only counts for the clauses that read the condition.
    doubts = before;

    return holds;
  }

  boolean outcome(Condition condition, Frame owner, boolean found) {
    if (!found || !doubtful.getOrDefault(owner, Set.of()).contains(condition)) {
      return found;
    }
    List<Integer> values = new ArrayList<>();
    for (JsonNode value : owner.values()) {
      identities.putIfAbsent(value, identities.size());
      values.add(identities.get(value));
    }
    Question question = new Question(condition, values);
    Boolean answer = assumed.get(question);
    if (answer == null && unanswered == null) {
      unanswered = question;
    }
    return answer == null || answer;
  }

  JsonNode apply(ScopedRule rule, JsonNode scope, Context context) {
    if (rulesAsWritten && rule.rule().tree().accept(new KnownInputs(payload, scope, false))) {
      return rule.rule().applyToForm(scope, context.environment());
    }
    doubts++;
    return NullNode.getInstance();
  }

  boolean keyword(
      Guarded<Keyword> link,
      @Nullable Operand computed,
      Step step,
      JsonNode value,
      Context context,
      Frame frame) {
    Keyword keyword = link.value();
    if (Sight.needsTheApplication(keyword)) {
      return doubt(value);
    }
    if (!payload.isExact(value) && isOutOfSight(keyword, value)) {
      return true;
    }
    if (!Sight.isConjunction(keyword)) {
      int before = doubts;
      // As under a "not", what passed by a doubt may be what made this fail.
      if (step.run(value, context.quiet(), frame) || doubts > before) {
        return true;
      }
      if (!context.isReporting()) {
        return false;
      }
    }
    testimony.enter(new Testimony.Demand(narrowed(link, value, frame), computed, value));
    // At a form's root a union would tell of each case, although any one of them would do.
    boolean goesOn =
        keyword instanceof Keyword.Union union
            ? !context.reject(union.fault(), "")
            : step.run(value, context, frame);
    testimony.leave();
    return goesOn;
  }

  /** For options, the list that is in force and lacks the value. */
  private Guarded<Keyword> narrowed(Guarded<Keyword> link, JsonNode value, Frame frame) {
    if (link.value() instanceof Keyword.Options options) {
      for (Guarded<List<Option>> list : options.lists()) {
        if (list.value().stream().noneMatch(each -> JsonValues.equal(each.value(), value))
            && evaluator.holdsIn(list.guard(), frame)) {
          return new Guarded<>(link.guard().and(list.guard()), options, list.location());
        }
      }
    }
    return link;
  }

  /** Whether the keyword cannot be run on a value with unknown parts. Raises the doubts it has. */
  private boolean isOutOfSight(Keyword keyword, JsonNode value) {
    if (keyword instanceof Keyword.Required required && value.isObject()) {
      JsonNode member = value.path(required.name());
      Sketch.Vague unknown = payload.unknownAt(member);
      boolean unsure =
          unknown == null
              ? payload.mayHide(value, required.name())
              : unknown.mayBeMissing()
                  || required
                      .emptiness()
                      .includes(unknown.plain() ? Emptiness.WHITE_SPACE : Emptiness.UNSET);
      return (unsure || mayEmptyOut(member)) && doubt(member);
    }
    if (keyword instanceof Keyword.Members members && missesMembers(members, value)) {
      doubts++;
    }
    return switch (Sight.of(keyword)) {
      case NOTHING -> mayBeAbsent(value) && doubt(value);
      case OUTSIDE -> payload.unknownAt(value) != null && doubt(value);
      case EVERYTHING -> doubt(value);
    };
  }

  /** Whether an object has only members that may be missing, and so may count as empty. */
  private boolean mayEmptyOut(JsonNode object) {
    boolean all = object.isObject() && !payload.isExact(object);
    for (JsonNode member : object) {
      all &= mayBeAbsent(member);
    }
    return all;
  }

  private boolean missesMembers(Keyword.Members members, JsonNode object) {
    return payload.isOpen(object)
        && (!members.patterns().isEmpty()
            || !members.additional().isEmpty()
            || members.properties().stream()
                .anyMatch(each -> payload.mayHide(object, each.name())));
  }

  private boolean mayBeAbsent(JsonNode value) {
    Sketch.Vague unknown = payload.unknownAt(value);
    return unknown != null
        && (unknown.mayBeMissing() || (!unknown.plain() && settings.treatNullAsUndefined()));
  }

  /** Raises a doubt about a value. Always true, as is the step that has it. */
  private boolean doubt(JsonNode value) {
    doubts++;
    if (payload.unknownAt(value) != null) {
      consulted.add(value);
    }
    return true;
  }
}
