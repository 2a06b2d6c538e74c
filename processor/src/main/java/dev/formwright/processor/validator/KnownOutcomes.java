package dev.formwright.processor.validator;

import dev.formwright.runtime.model.Clause;
import dev.formwright.runtime.model.Guard;
import dev.formwright.runtime.model.Guarded;
import dev.formwright.runtime.model.Keyword;
import dev.formwright.runtime.model.Operand;
import java.util.ArrayList;
import java.util.List;

/** Takes out of clauses the tests that the code before them has already made. */
final class KnownOutcomes {
  private KnownOutcomes() {}

  /**
   * A link whose turn comes when no later one is in force.
   *
   * @param test what is then left to ask of its guard
   * @param known what the failed tests before it have shown
   */
  record Turn<T>(Guarded<T> link, Guard test, Guard known) {}

  /** The links that can be reached, latest first. */
  static <T> List<Turn<T>> inTurn(List<Guarded<T>> chain) {
    List<Turn<T>> turns = new ArrayList<>();
    Guard known = Guard.ALWAYS;
    for (int i = chain.size() - 1; i >= 0; i--) {
      Guarded<T> link = chain.get(i);
      if (link.guard().excludes(known)) {
        continue;
      }
      Guard test = withoutImplied(link.guard()).given(known);
      turns.add(new Turn<>(link, test, known));
      if (test.isAlways()) {
        break;
      } else if (test.outcomes().size() == 1) {
        Guard.Outcome failed = test.outcomes().get(0);
        known = known.and(failed.condition(), !failed.holds());
      }
    }
    return turns;
  }

  /** A condition is false outside its branch, so one that holds vouches for that branch. */
  static Guard withoutImplied(Guard guard) {
    Guard open = guard;
    for (Guard.Outcome outcome : guard.outcomes()) {
      open = outcome.holds() ? open.given(outcome.condition().precondition()) : open;
    }
    return open;
  }

  /** The clause as it stands once a field has turned out not to be hidden. */
  static Clause after(Clause gate, Clause clause) {
    Guard known = Guard.ALWAYS;
    for (Guarded<Keyword> link : gate.chain()) {
      List<Guard.Outcome> outcomes = link.guard().outcomes();
      if (link.value() instanceof Keyword.Forbidden && outcomes.size() == 1) {
        known = known.and(outcomes.get(0).condition(), !outcomes.get(0).holds());
      }
    }
    Clause.Computed computed = clause.computed();
    List<Guarded<Operand>> results = computed == null ? List.of() : given(known, computed.chain());
    return new Clause(
        given(known, clause.chain()),
        computed == null || results.isEmpty()
            ? null
            : new Clause.Computed(computed.constraint(), results),
        given(known, clause.message()));
  }

  /** The clause with only the messages that are open while one of its links is in force. */
  static Clause under(Turn<Keyword> turn, Clause clause) {
    Guarded<Keyword> link = turn.link();
    List<Guarded<Keyword>> later =
        clause.chain().subList(clause.chain().indexOf(link) + 1, clause.chain().size());
    List<Guarded<Operand>> messages =
        clause.message().stream()
            .filter(
                message ->
                    later.stream()
                        .noneMatch(
                            other -> message.guard().and(link.guard()).implies(other.guard())))
            .toList();
    return new Clause(List.of(link), null, given(turn.known(), given(link.guard(), messages)));
  }

  private static <T> List<Guarded<T>> given(Guard known, List<Guarded<T>> chain) {
    return known.isAlways()
        ? chain
        : Guarded.withoutOverridden(
            chain.stream()
                .filter(link -> !link.guard().excludes(known))
                .map(link -> link.withGuard(link.guard().given(known)))
                .toList());
  }
}
