package dev.formwright.runtime.internal.wording;

import java.util.List;

/** Says a proposition in as few words as it can find. */
final class Simplifier {
  private Simplifier() {}

  /** When it holds among the payloads that bear out what is given. */
  static Circumstance when(Proposition proposition, Proposition given) {
    TruthTable table = new TruthTable(List.of(proposition, given));
    if (!table.isSmall()) {
      return given.equals(Proposition.always())
          ? new Circumstance(partByPart(proposition), true)
          : when(proposition, Proposition.always());
    }
    List<int[]> inside = table.rowsWhere(given.and(proposition));
    List<int[]> outside = table.rowsWhere(given.and(proposition.not()));
    if (inside.isEmpty() || outside.isEmpty()) {
      return inside.isEmpty() ? Circumstance.NEVER : Circumstance.ALWAYS;
    }
    CaseCover affirmed = new CaseCover(table.dimensions, inside, outside);
    CaseCover denied = new CaseCover(table.dimensions, outside, inside);
    // "Unless" takes a little longer to understand.
    boolean direct = affirmed.cost() <= denied.cost() + 1;
    return new Circumstance((direct ? affirmed : denied).describe(), direct);
  }

  /** The proposition itself, with no "when" or "unless". Nothing if it always holds. */
  static Phrase describe(Proposition proposition) {
    TruthTable table = new TruthTable(List.of(proposition));
    if (!table.isSmall()) {
      return partByPart(proposition);
    }
    List<int[]> inside = table.rowsWhere(proposition);
    return inside.isEmpty()
        ? Phrase.of("nothing would do")
        : new CaseCover(table.dimensions, inside, table.rowsWhere(proposition.not())).describe();
  }

  /** For a proposition about too many things to try them all. One answer alone never is. */
  private static Phrase partByPart(Proposition proposition) {
    Proposition.Group group = (Proposition.Group) proposition;
    List<Phrase> parts =
        group.parts().stream()
            .map(
                part ->
                    part instanceof Proposition.Group
                        ? describe(part).between("(", ")")
                        : describe(part))
            .toList();
    return Phrase.join(group.all() ? " and " : " or ", parts);
  }
}
