package dev.formwright.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs workloads under JMH and keeps what was measured. */
final class Forks {
  /** With a second C2 thread the warm-up ends sooner on two cores. */
  static final List<String> JVM_OPTIONS =
      List.of("-XX:+UseSerialGC", "-Xms1g", "-Xmx1g", "-Xmn64m", "-XX:CICompilerCount=3");

  private final Selection selection;
  private final Map<String, Measurement> measured = new LinkedHashMap<>();

  /** The time for a document, and the bytes allocated for each. */
  record Measurement(double nanos, List<Long> bytes, boolean settled) {
    double meanBytes() {
      return bytes.stream().mapToLong(each -> each).average().orElseThrow();
    }
  }

  Forks(Selection selection) {
    this.selection = selection;
  }

  /**
   * The engines take turns, and the faster fork of each counts, since other load only slows one.
   */
  void measure(Subject subject, Collection<Workload> wanted) throws IOException {
    for (int round = 0; round < selection.forks(); round++) {
      measureOnce(subject, wanted);
    }
  }

  /** Forks more often, since a ratio between two subjects has no mean to even out a slow fork. */
  void measureInTurns(List<Subject> subjects, Collection<Workload> wanted) throws IOException {
    for (int round = 0; round < selection.forksForOneRatio(); round++) {
      for (Subject subject : subjects) {
        measureOnce(subject, wanted);
      }
    }
  }

  /** Forks once for each engine; under a profiler, once for each workload. */
  private void measureOnce(Subject subject, Collection<Workload> wanted) throws IOException {
    for (Engine engine : Engine.values()) {
      List<Workload> workloads = engine.among(wanted);
      if (!selection.profiler().isEmpty()) {
        for (Workload workload : workloads) {
          fork(subject, List.of(workload));
        }
      } else if (!workloads.isEmpty()) {
        fork(subject, workloads);
      }
    }
  }

  Measurement result(Subject subject, Workload workload) {
    return measured.get(name(subject, workload));
  }

  /** The measurements that began while the JIT was still at work. */
  List<String> unsettled() {
    return measured.keySet().stream().filter(name -> !measured.get(name).settled()).toList();
  }

  private static String name(Subject subject, Workload workload) {
    return subject.name() + " " + workload.id();
  }

  private void fork(Subject subject, List<Workload> workloads) throws IOException {
    Path log = subject.file(workloads.get(0).id() + ".log");
    List<Long> passNanos;
    try {
      passNanos =
          new Runner(options(subject, workloads).output(log.toString()).build())
              .runSingle().getAggregatedResult().getIterationResults().stream()
                  .map(iteration -> Math.round(iteration.getPrimaryResult().getScore()))
                  .toList();
    } catch (RunnerException failure) {
      throw new BenchmarkException(failure.getMessage() + ". JMH's output is in " + log);
    }
    for (int i = 0; i < workloads.size(); i++) {
      int first = i * WorkloadBenchmark.ITERATIONS;
      keep(
          subject,
          workloads.get(i),
          Comparison.median(passNanos.subList(first, first + WorkloadBenchmark.ITERATIONS)));
    }
    if (!selection.profiler().isEmpty()) {
      System.out.println("The profile is in " + log);
    }
  }

  private ChainedOptionsBuilder options(Subject subject, List<Workload> workloads) {
    List<String> jvmOptions = new ArrayList<>(JVM_OPTIONS);
    jvmOptions.add("-Dbenchmark.module=" + Workspace.MODULE);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(WorkloadBenchmark.class.getName())
            .param("group", subject.group().name())
            .param("schema", subject.name())
            .param(
                "workloads",
                workloads.stream().map(Workload::name).collect(Collectors.joining(",")))
            .param("longestWarmUpMillis", String.valueOf(selection.longestWarmUpMillis()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs(jvmOptions.toArray(String[]::new))
            .warmupIterations(0)
            .measurementIterations(workloads.size() * WorkloadBenchmark.ITERATIONS)
            .measurementTime(TimeValue.milliseconds(selection.iterationMillis()))
            .shouldFailOnError(true);
    if (!selection.profiler().isEmpty()) {
      String[] profiler = selection.profiler().split(":", 2);
      options.addProfiler(profiler[0], profiler.length > 1 ? profiler[1] : "");
    }
    return options;
  }

  private void keep(Subject subject, Workload workload, double passNanos) throws IOException {
    WorkloadBenchmark.Findings findings =
        Workload.MAPPER.readValue(
            WorkloadBenchmark.Findings.file(subject, workload).toFile(),
            WorkloadBenchmark.Findings.class);
    Measurement measurement =
        new Measurement(passNanos / findings.bytes().size(), findings.bytes(), findings.settled());
    measured.merge(
        name(subject, workload),
        measurement,
        (earlier, later) -> earlier.nanos() <= later.nanos() ? earlier : later);
    System.out.printf(
        Locale.ROOT,
        "%-50s %,12.0f ns %,12d ns of CPU %,12.0f B%s%n",
        name(subject, workload),
        measurement.nanos(),
        findings.cpuNanos(),
        measurement.meanBytes(),
        measurement.settled() ? "" : "  (still compiling)");
  }
}
