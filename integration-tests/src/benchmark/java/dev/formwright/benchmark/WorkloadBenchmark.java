package dev.formwright.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** One workload on one schema, in a JVM of its own. An invocation is a pass over the sample. */
@State(Scope.Thread)
public class WorkloadBenchmark {
  static final String FINDINGS = "findings.json";
  private static final int ALLOCATION_PASSES = 3;

  @Param("FORMS")
  public String group;

  @Param("employment-contract")
  public String schema;

  @Param("IS_VALID")
  public String workload;

  @Param("4000")
  public int longestWarmUpMillis;

  private Subject subject;
  private Workload.Operation operation;
  private int documents;
  private boolean settled;

  /** What the fork hands back besides JMH's times: the allocation for each document. */
  record Findings(boolean settled, List<Long> bytes) {}

  @Setup
  public void prepare(Blackhole results) throws IOException, ReflectiveOperationException {
    subject = new Subject(Group.valueOf(group), schema);
    Workload chosen = Workload.valueOf(workload);
    List<String> sample = subject.documents(chosen.sample());
    documents = sample.size();
    operation = chosen.prepare(subject, sample);
    settled = WarmUp.run(() -> pass(results), documents, longestWarmUpMillis);
  }

  @Benchmark
  public void pass(Blackhole results) throws IOException {
    for (int i = 0; i < documents; i++) {
      one(i, results);
    }
  }

  /** Not inlined, so that warm-up, timing and the count of bytes run the same machine code. */
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public void one(int document, Blackhole results) throws IOException {
    operation.run(document, results);
  }

  @TearDown
  public void countAllocation(Blackhole results) throws IOException {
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
    Files.writeString(
        subject.file(FINDINGS), "{\"settled\": " + settled + ", \"bytes\": " + bytes + "}");
  }
}
