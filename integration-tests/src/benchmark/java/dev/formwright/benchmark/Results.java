package dev.formwright.benchmark;

/** Collects the findings of a run as Markdown. */
final class Results {
  private final Table targets =
      new Table("work", "against", "target", "measured", "worst", "schemas", "holds");
  private final StringBuilder details = new StringBuilder();
  private final Table omissions = new Table("schema", "peer and reason");

  void add(Comparison comparison) {
    if (comparison.pairs().isEmpty()) {
      return;
    }
    Comparison.Pair worst = comparison.worst();
    addTarget(
        comparison.work(),
        comparison.peer(),
        Table.ratio(comparison.target())
            + (comparison.floor() > 0 ? ", none under " + Table.ratio(comparison.floor()) : ""),
        Table.ratio(comparison.geometricMean()),
        Table.ratio(worst.ratio()) + " " + worst.schema(),
        comparison.pairs().size(),
        comparison.holds());
    Table table = new Table("schema", "Formwright", comparison.peer(), "ratio");
    for (Comparison.Pair pair : comparison.pairs()) {
      table.add(
          pair.schema(),
          Table.time(pair.ours()),
          Table.time(pair.theirs()),
          Table.ratio(pair.ratio()));
    }
    addDetails(comparison.work() + " against " + comparison.peer(), table);
  }

  void addTarget(
      String work,
      String against,
      String target,
      String measured,
      String worst,
      int schemas,
      boolean holds) {
    targets.add(work, against, target, measured, worst, schemas, holds ? "yes" : "**no**");
  }

  void addDetails(String heading, Table table) {
    details.append(table.under(heading));
  }

  void addOmission(Subject subject, String reason) {
    omissions.add(subject.name(), reason);
  }

  String summary() {
    return targets.under("Targets")
        + "\nA ratio against a peer is its time over Formwright's, as a geometric mean.\n"
        + omissions.under("Schemas that a peer cannot handle");
  }

  String details() {
    return details.toString();
  }
}
