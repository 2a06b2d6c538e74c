package dev.formwright.processor.drift.schemas;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.flattening.Demands;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reports properties that come or go without a break, as they do in an open object. */
record FieldChanges(String file) implements DriftRule {
  static final Set<String> CHANGES = Set.of("added", "removed");

  @Override
  public List<Finding> apply(Alignment alignment) {
    return Stream.concat(
            onlyIn(alignment.after, alignment.before)
                .map(field -> finding(alignment, field, "added")),
            onlyIn(alignment.before, alignment.after)
                .map(field -> finding(alignment, field, "removed")))
        .toList();
  }

  private static Stream<Address> onlyIn(Demands one, Demands other) {
    return one.nodes().keySet().stream()
        .filter(field -> field.step() == Address.Step.MEMBER && !other.nodes().containsKey(field))
        .filter(field -> other.nodes().containsKey(field.parent()));
  }

  private Finding finding(Alignment alignment, Address field, String change) {
    String pointer = alignment.pointer(field);
    return Finding.info(
        file,
        pointer,
        change,
        pointer + " was " + change + ".",
        FieldLocations.of(alignment.after, field));
  }
}
