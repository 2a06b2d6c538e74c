package dev.formwright.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The first validation in a fresh JVM, as medians of alternating runs. */
final class FirstValidationRow {
  private static final String PAYLOAD = "first.json";

  private FirstValidationRow() {}

  static void run(Group group, List<Subject> subjects, Selection selection, Results results)
      throws IOException {
    List<Comparison.Pair> pairs = new ArrayList<>();
    for (Subject subject : subjects) {
      List<String> bySize = new ArrayList<>(subject.documents(Sample.VALID));
      bySize.sort(Comparator.comparingInt(String::length));
      Files.writeString(subject.file(PAYLOAD), bySize.get(bySize.size() / 2));
      String ourPath =
          new Formwright(subject).classes().path()
              + File.pathSeparator
              + Processes.classPath("formwright-runtime", "jackson-", "json-logic", "gson");
      String theirPath =
          Processes.classPath("json-schema-validator", "jackson-", "itu", "slf4j", "snakeyaml");
      List<Long> ours = new ArrayList<>();
      List<Long> theirs = new ArrayList<>();
      for (int run = 0; run < selection.runs(3); run++) {
        ours.add(launch("formwright", ourPath, subject, WorkHours.isCalledBy(subject)));
        theirs.add(launch("networknt", theirPath, subject, group.assertsFormats()));
      }
      pairs.add(
          new Comparison.Pair(subject.name(), Comparison.median(ours), Comparison.median(theirs)));
    }
    results.add(new Comparison("first validation, " + group.id(), "networknt", 2, 0, pairs));
  }

  private static long launch(String engine, String libraries, Subject subject, boolean flag)
      throws IOException {
    List<String> command =
        List.of(
            Processes.JAVA,
            "-cp",
            Workspace.ROOT.resolve("classes") + File.pathSeparator + libraries,
            FirstValidation.class.getName(),
            engine,
            PAYLOAD,
            Subject.FILE,
            String.valueOf(flag));
    return Long.parseLong(Processes.run(subject.file(""), Map.of(), command).lastLine());
  }
}
