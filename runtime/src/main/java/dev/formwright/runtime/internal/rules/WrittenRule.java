package dev.formwright.runtime.internal.rules;

import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;

/**
 * A term together with its position in a file, for the checks that report problems in rules.
 *
 * @param onItem whether its variables belong to the item of a list, and not to the rule's data
 */
public record WrittenRule(Term term, Located written, boolean onItem) {

  /** A dot path that a rule reads, and where it is written. */
  public record Read(String path, Location location) {}

  /** The rule and every term inside it, in written order. */
  public static List<WrittenRule> partsOf(Located rule) {
    List<WrittenRule> parts = new ArrayList<>();
    new WrittenRule(Term.parse(rule.value()), rule, false).addParts(parts);
    return parts;
  }

  /** Where the operator's name stands, or else the list or literal. */
  public Location location() {
    return body().location();
  }

  /** The paths that this operator itself reads, as far as they are written as text. */
  public List<Read> reads() {
    List<WrittenRule> paths = new ArrayList<>();
    if (term instanceof Term.Variable variable && variable.isNamed()) {
      paths.add(arguments().get(0));
    } else if (term.applies(BuiltIn.MISSING) || term.applies(BuiltIn.MISSING_SOME)) {
      for (WrittenRule argument : arguments()) {
        paths.addAll(
            argument.term instanceof Term.ListOf ? argument.arguments() : List.of(argument));
      }
    }
    return paths.stream()
        .filter(path -> path.term.json().isTextual() && !path.term.json().asText().isEmpty())
        .map(path -> new Read(path.term.json().asText(), path.location()))
        .toList();
  }

  private void addParts(List<WrittenRule> parts) {
    parts.add(this);
    for (WrittenRule argument : arguments()) {
      argument.addParts(parts);
    }
  }

  private List<WrittenRule> arguments() {
    Located body = body();
    List<WrittenRule> arguments = new ArrayList<>();
    for (int i = 0; i < term.arguments().size(); i++) {
      Located argument = body.value().isArray() ? body.items().get(i) : body;
      arguments.add(
          new WrittenRule(term.arguments().get(i), argument, onItem || term.runsOnItems(i)));
    }
    return arguments;
  }

  private Located body() {
    return written.members().size() == 1 ? written.members().values().iterator().next() : written;
  }
}
