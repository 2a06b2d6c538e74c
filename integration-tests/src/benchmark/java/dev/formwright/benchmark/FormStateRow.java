package dev.formwright.benchmark;

import java.io.IOException;
import java.util.List;

/** Form state against json-schema-form, on valid and invalid values alike. */
final class FormStateRow {
  private static final String USUAL_FORM = "contract-portugal";

  private FormStateRow() {}

  static void run(List<Subject> forms, Selection selection, Forks forks, Results results)
      throws IOException {
    Subject form =
        forms.stream().filter(each -> each.isCalled(USUAL_FORM)).findFirst().orElse(forms.get(0));
    double theirs = NodePeers.handleValidationNanos(form, selection);
    List<Workload> workloads = List.of(Workload.FORM_STATE, Workload.FORM_STATE_AND_ERRORS);
    forks.measure(form, workloads);
    for (Workload workload : workloads) {
      double ours = forks.result(form, workload).nanos();
      results.add(
          new Comparison(
              workload == Workload.FORM_STATE ? "form state" : "form state and `formErrors`",
              "json-schema-form",
              20,
              0,
              List.of(new Comparison.Pair(form.name(), ours, theirs))));
    }
  }
}
