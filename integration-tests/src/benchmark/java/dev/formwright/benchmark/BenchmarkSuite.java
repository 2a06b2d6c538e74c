package dev.formwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Prepares the selected schemas, measures the selected rows and writes the report. */
public final class BenchmarkSuite {
  private static final List<String> KEPT_PROPERTIES =
      List.of(
          "benchmark.module",
          "formwright.corpus",
          "client.version",
          "client.outerMaven",
          "client.outerRepository",
          "jmh.ignoreLock");

  private final Selection selection = Selection.fromProperties();
  private final Forks forks = new Forks(selection);
  private final Results results = new Results();
  private final List<Admission> admissions = new ArrayList<>();

  private BenchmarkSuite() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    try {
      writeRerunFile();
      new BenchmarkSuite().run();
    } catch (BenchmarkException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  private void run() throws IOException, ReflectiveOperationException {
    long start = System.nanoTime();
    Table machine = Machine.describe();
    String corpus = System.getProperty("formwright.corpus", "");
    List<Source> sources =
        selection.choose(
            Source.readAll(
                corpus.isBlank() ? Workspace.SOURCES.resolve("corpus") : Path.of(corpus)));
    prepare(sources);
    measure(
        sources.stream().map(Source::subject).filter(each -> each.group() == Group.FORMS).toList());
    machine.add("duration", Table.whole((System.nanoTime() - start) / 1e9) + " s");
    machine.add("mode", selection.quick() ? "quick, so the figures are rough" : "thorough");
    machine.add(
        "forks measured while the JIT still ran",
        forks.unsettled().isEmpty() ? "none" : String.join(", ", forks.unsettled()));
    Path report = Workspace.ROOT.resolve(selection.isComplete() ? "results.md" : "partial.md");
    Files.writeString(
        report,
        "# Benchmark results\n"
            + results.summary()
            + machine.under("Machine")
            + documents().under("Documents used")
            + results.details());
    System.out.println(results.summary() + "\nThe whole report is in " + report);
  }

  private void prepare(List<Source> sources) throws IOException, ReflectiveOperationException {
    NodePeers.install();
    boolean validates =
        !EnumSet.of(Row.BUILD, Row.COMPILER_PLUGIN, Row.SCALING, Row.FORM_STATE)
            .containsAll(selection.rows());
    for (Source source : sources) {
      source.store();
      if (validates) {
        System.out.println("Preparing " + source.subject().name());
        new Formwright(source.subject()).prepare();
        Admission admission = Admission.of(source.subject(), selection.hasAny(Row.READ, Row.WRITE));
        for (String reason : admission.refusals()) {
          System.out.println("  Left out for " + reason);
          results.addOmission(source.subject(), reason);
        }
        admissions.add(admission);
      }
    }
  }

  private void measure(List<Subject> forms) throws IOException, ReflectiveOperationException {
    List<Subject> withValidDocuments = new ArrayList<>();
    for (Group group : List.of(Group.FORMS, Group.REAL_WORLD)) {
      withValidDocuments.addAll(measure(group));
    }
    if (selection.hasAny(Row.ALLOCATION)) {
      AllocationRow.run(withValidDocuments, forks, results);
    }
    if (selection.hasAny(Row.FORM_STATE) && !forms.isEmpty()) {
      FormStateRow.run(forms, selection, forks, results);
    }
    if (selection.hasAny(Row.SCALING)) {
      ScalingRow.run(forks, results);
    }
    if (selection.hasAny(Row.COMPILER_PLUGIN) && !forms.isEmpty()) {
      System.out.println("Timing the compiler plugin");
      CompilerPluginRow.run(forms, selection, results);
    }
    if (selection.hasAny(Row.BUILD) && !forms.isEmpty()) {
      System.out.println("Timing Maven builds");
      BuildRow.run(forms, selection, results);
    }
  }

  /** Runs the rows that are reported by group, and gives the schemas that have valid documents. */
  private List<Subject> measure(Group group) throws IOException {
    ThroughputRows throughput = new ThroughputRows(selection, forks);
    List<Subject> subjects = new ArrayList<>();
    for (Admission admission : admissions) {
      if (admission.subject().group() == group) {
        throughput.measure(admission);
        if (admission.subject().has(Sample.VALID)) {
          subjects.add(admission.subject());
        }
      }
    }
    throughput.report(group, results);
    if (selection.hasAny(Row.FIRST)) {
      System.out.println("Timing first validations of " + group.id());
      FirstValidationRow.run(group, subjects, selection, results);
    }
    return subjects;
  }

  private Table documents() throws IOException {
    Table table =
        new Table(
            "schema", "valid", "left out", "invalid", "left out", "read and written", "left out");
    boolean binds = selection.hasAny(Row.READ, Row.WRITE);
    for (Admission admission : admissions) {
      Subject subject = admission.subject();
      int valid = subject.documents(Sample.VALID).size();
      int invalid = subject.documents(Sample.INVALID).size();
      int bindable = subject.documents(Sample.BINDABLE).size();
      table.add(
          subject.name(),
          valid,
          admission.accepted() - valid,
          invalid,
          admission.rejected() - invalid,
          binds ? bindable : "",
          binds ? admission.accepted() - bindable : "");
    }
    return table;
  }

  /** Writes an argument file with which {@code java} starts the suite again, without Maven. */
  private static void writeRerunFile() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"));
    KEPT_PROPERTIES.forEach(
        name -> arguments.add("-D" + name + "=" + System.getProperty(name, "")));
    arguments.addAll(
        List.of("-cp", System.getProperty("java.class.path"), BenchmarkSuite.class.getName()));
    Files.write(
        Workspace.ROOT.resolve("rerun"),
        arguments.stream().map(argument -> '"' + argument.replace("\\", "\\\\") + '"').toList());
  }
}
