package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Report;
import dev.formwright.runtime.check.Settings;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The failures of a {@link Hearing}, each put down to the keyword that was running. */
final class Testimony {

  private final Report report;
  private final Context context;
  private final Deque<Demand> running = new ArrayDeque<>();

  private final List<Refusal> refusals = new ArrayList<>();

  /**
   * A keyword in its branch, put to a value.
   *
   * @param computed the rule that gives its limit, if one does
   */
  record Demand(Guarded<Keyword> link, @Nullable Operand computed, JsonNode value) {}

  Testimony(Settings settings) {
    this.report = new Report(settings.environment().limits());
    this.context = Context.of(settings).reportingTo(report);
  }

  Context context() {
    return context;
  }

  void enter(Demand demand) {
    hear();
    running.addLast(demand);
  }

  void leave() {
    hear();
    running.removeLast();
  }

  /** Takes up what the interpreter has reported since this was last called. */
  void hear() {
    if (report.failures().isEmpty()) {
      return;
    }
    for (Failure failure : report.failures()) {
      Demand demand = running.getLast();
      Guard guard =
          running.stream().map(each -> each.link.guard()).reduce(Guard.ALWAYS, Guard::and);

      Defect defect =
          new Defect(
              failure,
              demand.link.value(),
              demand.computed,
              locationOf(failure, demand.link),
              guard,
              demand.value);
      refusals.add(new Refusal(List.of(defect)));
    }
    report.failures().clear();
  }

  /** Some keywords gather what is written in several places. */
  private static Location locationOf(Failure failure, Guarded<Keyword> link) {
    List<Location> parts = new ArrayList<>();
    if (link.value() instanceof Keyword.Rules rules) {
      rules.validations().forEach(each -> parts.add(each.rule().location()));
    } else if (link.value() instanceof Keyword.Members members) {
      members.additional().forEach(each -> parts.add(each.value().location()));
    }
    return parts.stream()
        .filter(part -> failure.schemaLocation().endsWith("#" + part.pointer()))
        .findFirst()
        .orElse(link.location());
  }

  int mark() {
    return refusals.size();
  }

  void add(List<Refusal> more) {
    refusals.addAll(more);
  }

  /** Removes the refusals that came after a mark, and gives them. */
  List<Refusal> takeSince(int mark) {
    List<Refusal> since = refusals.subList(mark, refusals.size());
    List<Refusal> taken = List.copyOf(since);
    since.clear();
    return taken;
  }
}
