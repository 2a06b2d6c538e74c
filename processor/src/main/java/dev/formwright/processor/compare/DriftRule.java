package dev.formwright.processor.compare;

import dev.formwright.processor.finding.Finding;
import java.util.List;

/** Looks at two aligned versions for one kind of change. */
interface DriftRule {
  List<Finding> apply(Alignment alignment);
}
