package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;

/** The bytes that a generated {@code isValid} allocates for a valid payload. */
final class AllocationRow {
  private AllocationRow() {}

  static void run(List<Subject> subjects, Forks forks, Results results) throws IOException {
    Table table =
        new Table(
            "schema",
            "payloads without pattern or rule",
            "mean bytes",
            "most bytes",
            "other payloads",
            "mean bytes");
    LongSummaryStatistics allPlain = new LongSummaryStatistics();
    String worst = "";
    int schemas = 0;
    for (Subject subject : subjects) {
      List<Long> bytes = forks.result(subject, Workload.IS_VALID).bytes();
      List<JsonNode> payloads = Workload.trees(subject.documents(Sample.VALID));
      PatternsAndRules costly = new PatternsAndRules(Workload.MAPPER.readTree(subject.schema()));
      LongSummaryStatistics plain = new LongSummaryStatistics();
      LongSummaryStatistics others = new LongSummaryStatistics();
      for (int i = 0; i < payloads.size(); i++) {
        (costly.areMetBy(payloads.get(i)) ? others : plain).accept(bytes.get(i));
      }
      if (plain.getMax() > Math.max(0, allPlain.getMax())) {
        worst = Table.whole((double) plain.getMax()) + " B " + subject.name();
      }
      allPlain.combine(plain);
      schemas += plain.getCount() > 0 ? 1 : 0;
      table.add(
          subject.name(),
          plain.getCount(),
          mean(plain),
          plain.getCount() > 0 ? Table.whole((double) plain.getMax()) : "",
          others.getCount(),
          mean(others));
    }
    if (schemas > 0) {
      results.addTarget(
          "allocation in `isValid`, %d payloads without pattern or rule"
              .formatted(allPlain.getCount()),
          "",
          "0 B",
          mean(allPlain) + " B",
          worst,
          schemas,
          allPlain.getMax() == 0);
    }
    results.addDetails("Allocation in `isValid`", table);
  }

  private static String mean(LongSummaryStatistics bytes) {
    return bytes.getCount() > 0 ? String.format(Locale.ROOT, "%,.1f", bytes.getAverage()) : "";
  }
}
