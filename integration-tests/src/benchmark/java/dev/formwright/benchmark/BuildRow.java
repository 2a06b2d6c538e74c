package dev.formwright.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Whole Maven builds, as medians of alternating runs. */
final class BuildRow {
  private static final double MOST_ADDED_NANOS = 100e6;

  private BuildRow() {}

  static void run(List<Subject> forms, Selection selection, Results results) throws IOException {
    ClientBuild ours = ClientBuild.of("formwright", forms);
    ClientBuild theirs = ClientBuild.of("jsonschema2pojo", forms);
    ours.prime();
    theirs.prime();
    for (String phase : List.of("generate-sources", "compile")) {
      List<Long> ourTimes = new ArrayList<>();
      List<Long> theirTimes = new ArrayList<>();
      for (int run = 0; run < selection.runs(3); run++) {
        ourTimes.add(ours.fromScratch(phase));
        theirTimes.add(theirs.fromScratch(phase));
      }
      Comparison.Pair pair =
          new Comparison.Pair(
              forms.size() + " forms", Comparison.median(ourTimes), Comparison.median(theirTimes));
      results.add(new Comparison("`mvn " + phase + "`", "jsonschema2pojo", 1, 0, List.of(pair)));
    }
    unchanged(ours, forms.size(), selection, results);
  }

  private static void unchanged(ClientBuild built, int forms, Selection selection, Results results)
      throws IOException {
    Table table = new Table("unchanged", "skipped", "added");
    List<Long> added = new ArrayList<>();
    for (int run = 0; run < selection.runs(41); run++) {
      long unchanged = built.again("generate-sources");
      long skipped = built.again("generate-sources", "-Dformwright.skip");
      added.add(unchanged - skipped);
      table.add(
          millis((double) unchanged),
          millis((double) skipped),
          millis((double) (unchanged - skipped)));
    }
    double median = Comparison.median(added);
    results.addTarget(
        "an unchanged build",
        "a skipped one",
        "adds under " + millis(MOST_ADDED_NANOS),
        millis(median),
        millis(Collections.max(added)),
        forms,
        median < MOST_ADDED_NANOS);
    results.addDetails("An unchanged build, run by run", table);
  }

  private static String millis(double nanos) {
    return Table.whole(nanos / 1e6) + " ms";
  }
}
