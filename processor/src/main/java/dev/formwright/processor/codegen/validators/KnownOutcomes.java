package dev.formwright.processor.codegen.validators;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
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
  record Turn<T>(Guarded<T> link, Guard test, Guard known) {
    /** What is known once this test has failed too. */
    Guard knownAfter() {
      List<Guard.Outcome> asked = test.outcomes();
      return asked.size() == 1 ? known.and(asked.get(0).condition(), !asked.get(0).holds()) : known;
    }
  }

  /** The links that can be reached, latest first. */
  static <T> List<Turn<T>> inTurn(List<Guarded<T>> chain) {
    List<Turn<T>> turns = new ArrayList<>();
    Guard known = Guard.ALWAYS;
    for (int i = chain.size() - 1; i >= 0; i--) {
      Guarded<T> link = chain.get(i);
      if (link.guard().excludes(known)) {
        continue;
      }
      Turn<T> turn = new Turn<>(link, withoutImplied(link.guard()).given(known), known);
      turns.add(turn);
      if (turn.test().isAlways()) {
        break;
      }
      known = turn.knownAfter();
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

  /** Whether the clause forbids the value, whichever way the conditions turn out. */
  static boolean alwaysForbids(Clause clause) {
    return isForbidding(clause)
        && inTurn(clause.chain()).stream().anyMatch(turn -> turn.test().isAlways());
  }

  private static boolean isForbidding(Clause clause) {
    return clause.chain().stream().allMatch(link -> link.value() instanceof Keyword.Forbidden);
  }

  /** The clause as it stands once a field has turned out not to be hidden. */
  static Clause after(Clause gate, Clause clause) {
    Guard known = Guard.ALWAYS;
    if (isForbidding(gate)) {
      for (Turn<Keyword> turn : inTurn(gate.chain())) {
        known = turn.knownAfter();
      }
    }
    Clause.Computed computed = clause.computed();
    List<Guarded<Operand>> results = computed == null ? List.of() : given(known, computed.chain());
    return new Clause(
        withListsGiven(known, given(known, clause.chain())),
        computed == null || Operand.results(results).isEmpty()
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

  private static List<Guarded<Keyword>> withListsGiven(Guard known, List<Guarded<Keyword>> chain) {
    List<Guarded<Keyword>> links = new ArrayList<>(chain);
    links.replaceAll(
        link ->
            link.value() instanceof Keyword.Options options
                ? link.withValue(
                    new Keyword.Options(
                        options.fault(),
                        options.lists().stream()
                            .map(list -> list.withGuard(list.guard().given(known)))
                            .toList()))
                : link);
    return links;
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
