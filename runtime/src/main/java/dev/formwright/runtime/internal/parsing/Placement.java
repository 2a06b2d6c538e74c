package dev.formwright.runtime.internal.parsing;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Hands out the locations of one file's values, and holds the file to its limits. */
final class Placement {
  /** A located value takes about three times the memory of a plain one. */
  private static final int WEIGHT = 3;

  private static final int POINTER_CHARACTERS_PER_VALUE = 64;

  final Limits limits;
  final List<Problem> problems = new ArrayList<>();
  private Location latest;
  private long weight;

  Placement(String file, Limits limits) {
    this.limits = limits;
    this.latest = Location.startOf(file);
  }

  /** A fresh one for the same file, for a reading that may come to nothing. */
  Placement another() {
    return new Placement(latest.file(), limits);
  }

  /** Counts a value and gives its location. */
  Location place(int line, int column, String pointer) {
    latest = new Location(latest.file(), line, column, pointer);
    count(WEIGHT + pointer.length() / POINTER_CHARACTERS_PER_VALUE);
    return latest;
  }

  void count(int values) {
    weight += values;
    limits.check(Limit.VALUES, weight);
  }

  /** Adds a member. A duplicate is reported and reading goes on, so that all are found at once. */
  void put(Map<String, Located> members, String name, Located value) {
    Located first = members.putIfAbsent(name, value);
    if (first != null && problems.size() < limits.get(Limit.VIOLATIONS)) {
      problems.add(
          Problem.error("duplicate-key", value.location(), JsonSyntax.duplicate(name))
              .withHint(
                  "It is first used on line "
                      + first.location().line()
                      + ". Keep one of the two."));
    }
  }

  void report(ReadFailure fault) {
    Location location = new Location(latest.file(), fault.line, fault.column, "");
    problems.add(Problem.error(fault.id, location, fault.reason));
  }

  void report(LimitExceededException exceeded) {
    String weighing =
        exceeded.limit() == Limit.VALUES
            ? "In a source file a value counts " + WEIGHT + " times or more. "
            : "";
    problems.add(
        Problem.error("limit-exceeded", latest, String.valueOf(exceeded.getMessage()))
            .withHint(weighing + "Raise the limit if the file is meant to be like this."));
  }
}
