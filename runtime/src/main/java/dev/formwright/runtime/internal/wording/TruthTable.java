package dev.formwright.runtime.internal.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The payloads that some propositions can tell apart, each as a row with one state for each
 * dimension.
 */
final class TruthTable {
  private static final int MOST_ROWS = 1_024;

  final List<Dimension> dimensions = new ArrayList<>();
  private final Map<Question, Integer> columns = new HashMap<>();

  TruthTable(List<Proposition> propositions) {
    Map<Object, Set<Question>> groups = new LinkedHashMap<>();
    propositions.stream()
        .flatMap(Proposition::questions)
        .forEach(
            question ->
                groups
                    .computeIfAbsent(
                        question instanceof Question.Is ? question : question.field(),
                        unused -> new LinkedHashSet<>())
                    .add(question));
    for (Set<Question> questions : groups.values()) {
      questions.forEach(question -> columns.put(question, dimensions.size()));
      dimensions.add(new Dimension(List.copyOf(questions)));
    }
  }

  boolean isSmall() {
    long rows = 1;
    for (Dimension dimension : dimensions) {
      rows *= dimension.size();
      if (rows > MOST_ROWS || dimension.size() > Dimension.MOST_STATES) {
        return false;
      }
    }
    return true;
  }

  /** The rows in which a proposition holds, less those with a field inside one that is absent. */
  List<int[]> rowsWhere(Proposition proposition) {
    List<int[]> rows = new ArrayList<>();
    addRows(new int[dimensions.size()], 0, proposition, rows);
    return rows;
  }

  private void addRows(int[] row, int column, Proposition proposition, List<int[]> rows) {
    if (column == row.length) {
      if (holds(proposition, row)) {
        rows.add(row.clone());
      }
      return;
    }
    for (row[column] = 0; row[column] < dimensions.get(column).size(); row[column]++) {
      if (IntStream.range(0, column)
          .allMatch(earlier -> agree(row, earlier, column) && agree(row, column, earlier))) {
        addRows(row, column + 1, proposition, rows);
      }
    }
  }

  private boolean agree(int[] row, int outer, int inner) {
    return !dimensions.get(outer).isAbsent(row[outer])
        || dimensions.get(inner).isAbsent(row[inner])
        || !dimensions.get(inner).field.isWithin(dimensions.get(outer).field);
  }

  private boolean holds(Proposition proposition, int[] row) {
    if (proposition instanceof Proposition.Answer answer) {
      int column = Objects.requireNonNull(columns.get(answer.question()));
      return dimensions.get(column).answers(answer.question(), row[column]) == answer.yes();
    }
    Proposition.Group group = (Proposition.Group) proposition;
    for (Proposition part : group.parts()) {
      if (holds(part, row) != group.all()) {
        return !group.all();
      }
    }
    return group.all();
  }
}
