package dev.formwright.runtime.internal.wording;

import java.util.List;

/** Says a proposition in as few words as it can find. */
final class Simplifier {
  private static final int MOST_PARTS = 24;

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
    CaseCover affirmed = CaseCover.of(table.dimensions, inside, outside);
    CaseCover denied = CaseCover.of(table.dimensions, outside, inside);
    // "Unless" takes a little longer to understand.
    if (denied != null && (affirmed == null || affirmed.cost() > denied.cost() + 1)) {
      return new Circumstance(denied.describe(), false);
    }
    return new Circumstance(affirmed == null ? partByPart(proposition) : affirmed.describe(), true);
  }

  /** The proposition itself, with no "when" or "unless". Nothing if it always holds. */
  static Phrase describe(Proposition proposition) {
    TruthTable table = new TruthTable(List.of(proposition));
    if (!table.isSmall()) {
      return partByPart(proposition);
    }
    List<int[]> inside = table.rowsWhere(proposition);
    if (inside.isEmpty()) {
      return Phrase.of("nothing would do");
    }
    CaseCover cover = CaseCover.of(table.dimensions, inside, table.rowsWhere(proposition.not()));
    return cover == null ? partByPart(proposition) : cover.describe();
  }

  /** For a proposition that has no short form, or is about too many things to look for one. */
  private static Phrase partByPart(Proposition proposition) {
    if (!(proposition instanceof Proposition.Group group)) {
      return describe(proposition);
    }
    if (group.questions().count() > MOST_PARTS) {
      List<Phrase> fields =
          group.questions().map(Question::field).distinct().map(Phrase::field).toList();
      return (fields.size() > MOST_PARTS
              ? Phrase.of(fields.size() + " fields")
              : Phrase.list("and", fields))
          .between("a long condition on ", " holds");
    }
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
