package dev.formwright.processor.drift.schemas;

import dev.formwright.processor.drift.findings.Finding;
import java.util.List;

/** Looks at two aligned versions for one kind of change. */
interface DriftRule {
  List<Finding> apply(Alignment alignment);
}
