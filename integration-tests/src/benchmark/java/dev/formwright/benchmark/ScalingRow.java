package dev.formwright.benchmark;

import dev.formwright.runtime.ValidationResult;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What ten times the schema and ten times the payload cost. */
final class ScalingRow {
  /** "About ten times", with room for the caches that the larger input outgrows. */
  private static final double MOST_GROWTH = 15;

  private static final String SECTION =
      """
      "kind_#": {"type": "string", "oneOf": [{"const": "fixed"}, {"const": "open_#"}]},
      "note_#": {"type": "string", "maxLength": 4#},
      "amount_#": {"type": "integer", "minimum": #, "maximum": 100000}""";
  private static final String CONDITION =
      """
      {"if": {"properties": {"kind_#": {"const": "fixed"}}, "required": ["kind_#"]},
       "then": {"required": ["amount_#"], "properties": {"amount_#": {"maximum": 50000}}},
       "else": {"properties": {"amount_#": false}}}""";
  private static final String VALUES =
      "\"kind_#\":\"fixed\",\"note_#\":\"Paid monthly\",\"amount_#\":20000";
  private static final String LIST =
      """
      {"type": "object", "properties": {"lines": {"type": "array", "uniqueItems": true, "items": {
        "type": "object", "required": ["id", "day", "amount"], "additionalProperties": false,
        "properties": {
          "id": {"type": "string", "pattern": "^line-[0-9]+$"},
          "day": {"type": "string", "format": "date"},
          "amount": {"type": "integer", "minimum": 0}}}}}}""";
  private static final String LINE = "{\"id\":\"line-#\",\"day\":\"2027-03-01\",\"amount\":#}";
  private static final Map<Workload, String> LABELS =
      Map.of(
          Workload.GENERATE, "generating sources",
          Workload.LOAD, "`Schema.parse`",
          Workload.IS_VALID, "`isValid`",
          Workload.EVALUATED_IS_VALID, "`Schema.isValid`",
          Workload.MESSAGES, "`validate` with messages",
          Workload.READ, "bytes → validated record");

  private ScalingRow() {}

  static void run(Forks forks, Results results) throws IOException, ReflectiveOperationException {
    Subject small = form(8, 8);
    compare(
        "ten times the schema",
        List.of(small, form(80, 8)),
        List.of(Workload.GENERATE, Workload.LOAD, Workload.IS_VALID, Workload.EVALUATED_IS_VALID),
        forks,
        results);
    compare(
        "ten times the schema and its payload",
        List.of(small, form(80, 80)),
        List.of(Workload.IS_VALID, Workload.EVALUATED_IS_VALID),
        forks,
        results);
    compare(
        "ten times the payload",
        List.of(list(200), list(2000)),
        List.of(Workload.IS_VALID, Workload.EVALUATED_IS_VALID, Workload.MESSAGES, Workload.READ),
        forks,
        results);
  }

  private static void compare(
      String work, List<Subject> sizes, List<Workload> workloads, Forks forks, Results results)
      throws IOException {
    forks.measureInTurns(sizes, workloads);
    Table table =
        new Table("work", "small", "large", "time", "small, bytes", "large, bytes", "memory");
    double most = 0;
    String worst = "";
    double logarithms = 0;
    for (Workload workload : workloads) {
      Forks.Measurement small = forks.result(sizes.get(0), workload);
      Forks.Measurement large = forks.result(sizes.get(1), workload);
      double time = large.nanos() / small.nanos();
      double memory = Math.max(1, large.meanBytes()) / Math.max(1, small.meanBytes());
      table.add(
          LABELS.get(workload),
          Table.time(small.nanos()),
          Table.time(large.nanos()),
          Table.ratio(time),
          Table.whole(small.meanBytes()),
          Table.whole(large.meanBytes()),
          Table.ratio(memory));
      logarithms += Math.log(time);
      if (Math.max(time, memory) > most) {
        most = Math.max(time, memory);
        worst = (time > memory ? " time of " : " memory of ") + LABELS.get(workload);
      }
    }
    results.addTarget(
        work,
        "the smaller one",
        "about 10×, none over " + Table.ratio(MOST_GROWTH),
        Table.ratio(Math.exp(logarithms / workloads.size())) + " the time",
        Table.ratio(most) + worst,
        sizes.size(),
        most <= MOST_GROWTH);
    results.addDetails("Scaling: " + work, table);
  }

  /** A form of three fields and a condition for each section, with some sections filled. */
  private static Subject form(int sections, int filled)
      throws IOException, ReflectiveOperationException {
    return prepare(
        "fields-" + 3 * sections + "-with-" + 3 * filled,
        "{\"type\": \"object\", \"properties\": {%s}, \"allOf\": [%s]}"
            .formatted(repeat(SECTION, sections), repeat(CONDITION, sections)),
        "{" + repeat(VALUES, filled) + "}");
  }

  private static Subject list(int lines) throws IOException, ReflectiveOperationException {
    String valid = "{\"lines\":[" + repeat(LINE, lines) + "]}";
    Subject subject = prepare("items-" + lines, LIST, valid);
    // One line in a hundred is wrong, so that the violations grow with the payload.
    subject.store(Sample.INVALID, List.of(valid.replace("99\",\"day", "99x\",\"day")));
    return subject;
  }

  private static Subject prepare(String name, String schema, String valid)
      throws IOException, ReflectiveOperationException {
    Subject subject = new Subject(Group.SCALING, name);
    new Source(subject, schema, List.of(valid)).store();
    subject.store(Sample.VALID, List.of(valid));
    subject.store(Sample.BINDABLE, List.of(valid));
    Formwright ours = new Formwright(subject);
    ours.prepare();
    ValidationResult result = ours.generated().validate(valid);
    if (!result.isValid()) {
      throw new BenchmarkException("The payload for " + name + " is rejected: " + result);
    }
    return subject;
  }

  private static String repeat(String template, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", String.valueOf(i)))
        .collect(Collectors.joining(","));
  }
}
