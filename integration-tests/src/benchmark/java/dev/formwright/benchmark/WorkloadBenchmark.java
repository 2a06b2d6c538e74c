package dev.formwright.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One engine on one schema, in a JVM of its own. Each workload in turn is warmed up and then gets
 * {@link #ITERATIONS} iterations. An invocation is a pass over the workload's sample.
 */
@State(Scope.Thread)
public class WorkloadBenchmark {
  static final int ITERATIONS = 5;
  private static final int ALLOCATION_PASSES = 2;

  /** The generator has far more code for the JIT than a validator has. */
  private static final int GENERATOR_PATIENCE = 6;

  @Param("FORMS")
  public String group;

  @Param("employment-contract")
  public String schema;

  /** Names of workloads, with commas between them. */
  @Param("IS_VALID")
  public String workloads;

  @Param("4000")
  public int longestWarmUpMillis;

  private int iteration;
  private Subject subject;
  private Workload workload;
  private Workload.Operation operation;
  private int documents;
  private boolean settled;
  private long passes;
  private long cpuNanosAtStart;

  /**
   * What the fork hands back besides JMH's times: this thread's processor time for a document, and
   * the allocation for each.
   */
  record Findings(boolean settled, long cpuNanos, List<Long> bytes) {
    static Path file(Subject subject, Workload workload) {
      return subject.file(workload.id() + ".json");
    }
  }

  @Setup(Level.Iteration)
  public void warmUpNext(Blackhole results) throws IOException, ReflectiveOperationException {
    if (iteration % ITERATIONS == 0) {
      subject = new Subject(Group.valueOf(group), schema);
      workload = Workload.valueOf(workloads.split(",", -1)[iteration / ITERATIONS]);
      List<String> sample = subject.documents(workload.sample());
      documents = sample.size();
      operation = workload.prepare(subject, sample);
      int longest = longestWarmUpMillis * (workload == Workload.GENERATE ? GENERATOR_PATIENCE : 1);
      settled = WarmUp.run(() -> pass(results), documents, longest);
      passes = 0;
      cpuNanosAtStart = WarmUp.ownNanos();
    }
  }

  @Benchmark
  public void pass(Blackhole results) throws IOException {
    for (int i = 0; i < documents; i++) {
      one(i, results);
    }
    passes++;
  }

  /** Not inlined, so that warm-up, timing and the count of bytes run the same machine code. */
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public void one(int document, Blackhole results) throws IOException {
    operation.run(document, results);
  }

  @TearDown(Level.Iteration)
  public void reportLast(Blackhole results) throws IOException {
    iteration++;
    if (iteration % ITERATIONS == 0) {
      long cpuNanos = (WarmUp.ownNanos() - cpuNanosAtStart) / (passes * documents);
      // Written by hand, since serializing with Jackson would alter its profile.
      Files.writeString(
          Findings.file(subject, workload),
          "{\"settled\": "
              + settled
              + ", \"cpuNanos\": "
              + cpuNanos
              + ", \"bytes\": "
              + allocation(results)
              + "}");
    }
  }

  private List<Long> allocation(Blackhole results) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Long> bytes = new ArrayList<>();
    for (int i = 0; i < documents; i++) {
      long least = Long.MAX_VALUE;
      for (int pass = 0; pass < ALLOCATION_PASSES; pass++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        one(i, results);
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      bytes.add(least);
    }
    return bytes;
  }
}
