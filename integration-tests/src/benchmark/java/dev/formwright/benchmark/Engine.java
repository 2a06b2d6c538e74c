package dev.formwright.benchmark;

import java.util.Collection;
import java.util.List;

/**
 * What shares a JVM, in the order in which it runs there. Invalid payloads come last, since they
 * change the profile by which the JIT compiled a validator.
 */
enum Engine {
  GENERATED(Workload.IS_VALID, Workload.READ, Workload.WRITE, Workload.MESSAGES),
  NETWORKNT(Workload.NETWORKNT_IS_VALID, Workload.NETWORKNT_READ, Workload.NETWORKNT_MESSAGES),
  EVALUATED(Workload.EVALUATED_IS_VALID),
  JACKSON(Workload.JACKSON_READ, Workload.JACKSON_WRITE),
  FORM(Workload.FORM_STATE, Workload.FORM_STATE_AND_ERRORS),
  GENERATOR(Workload.LOAD, Workload.GENERATE);

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<Workload> workloads;

  Engine(Workload... workloads) {
    this.workloads = List.of(workloads);
  }

  List<Workload> among(Collection<Workload> wanted) {
    return workloads.stream().filter(wanted::contains).toList();
  }
}
