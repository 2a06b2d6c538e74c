package dev.formwright.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs workloads under JMH, each once however many rows ask for it. */
final class Forks {
  /** The serial collector leaves the second core to the compiler. */
  static final List<String> JVM_OPTIONS =
      List.of("-XX:+UseSerialGC", "-Xms1g", "-Xmx1g", "-Xmn64m");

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

  Measurement measure(Workload workload, Subject subject) throws IOException {
    String name = subject.name() + " " + workload.name().toLowerCase(Locale.ROOT);
    if (!measured.containsKey(name)) {
      long start = System.nanoTime();
      Measurement measurement = fork(workload, subject);
      measured.put(name, measurement);
      System.out.printf(
          Locale.ROOT,
          "%-50s %,14.0f ns %,14.0f B  (%.1f s%s)%n",
          name,
          measurement.nanos(),
          measurement.meanBytes(),
          (System.nanoTime() - start) / 1e9,
          measurement.settled() ? "" : ", still compiling");
    }
    return measured.get(name);
  }

  /** The measurements that began while the JIT was still at work. */
  List<String> unsettled() {
    return measured.keySet().stream().filter(name -> !measured.get(name).settled()).toList();
  }

  private Measurement fork(Workload workload, Subject subject) throws IOException {
    Path log = subject.file(workload.name().toLowerCase(Locale.ROOT) + ".log");
    List<String> jvmOptions = new ArrayList<>(JVM_OPTIONS);
    jvmOptions.add("-Dbenchmark.module=" + Workspace.MODULE);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(WorkloadBenchmark.class.getName())
            .param("group", subject.group().name())
            .param("schema", subject.name())
            .param("workload", workload.name())
            .param("longestWarmUpMillis", String.valueOf(selection.longestWarmUpMillis()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs(jvmOptions.toArray(String[]::new))
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds(30))
            .measurementIterations(selection.iterations())
            .measurementTime(TimeValue.milliseconds(selection.profiler().isEmpty() ? 50 : 1000))
            .shouldFailOnError(true)
            .output(log.toString());
    if (!selection.profiler().isEmpty()) {
      String[] profiler = selection.profiler().split(":", 2);
      options.addProfiler(profiler[0], profiler.length > 1 ? profiler[1] : "");
    }
    try {
      RunResult result = new Runner(options.build()).runSingle();
      WorkloadBenchmark.Findings findings =
          Workload.MAPPER.readValue(
              subject.file(WorkloadBenchmark.FINDINGS).toFile(), WorkloadBenchmark.Findings.class);
      double pass = result.getPrimaryResult().getStatistics().getPercentile(50);
      return new Measurement(pass / findings.bytes().size(), findings.bytes(), findings.settled());
    } catch (RunnerException failure) {
      throw new BenchmarkException(failure.getMessage() + ". JMH's output is in " + log);
    }
  }
}
