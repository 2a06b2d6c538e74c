package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.runtime.ValidationOptions;
import java.io.IOException;

/** Stands in for the application's operator that one of the forms calls. */
final class WorkHours {
  static final String OPERATOR = "compute_work_hours";

  /** The same form reads a variable of another form. */
  static final String ALLOWED_PROBLEM = "undeclared-variable";

  private WorkHours() {}

  static boolean isCalledBy(Subject subject) throws IOException {
    return subject.schema().contains(OPERATOR);
  }

  static ValidationOptions options() {
    return ValidationOptions.defaults()
        .withOperator(
            OPERATOR, days -> IntNode.valueOf(days.get(0).isArray() ? 8 * days.get(0).size() : 0));
  }
}
