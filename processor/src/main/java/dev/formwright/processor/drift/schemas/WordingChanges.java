package dev.formwright.processor.drift.schemas;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.schemas.Presentation.Attribute;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reports changes to what people read and forms show, which no validator looks at. */
record WordingChanges(String file) implements DriftRule {
  private static final int LONGEST_QUOTE = 80;
  private static final int MOST_LISTED = 5;

  @Override
  public List<Finding> apply(Alignment alignment) {
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<Address, Set<SchemaNode>> field : alignment.after.nodes().entrySet()) {
      Set<SchemaNode> earlier = alignment.before.nodes().get(field.getKey());
      List<String> changes =
          earlier == null
              ? List.of()
              : changes(new Presentation(earlier), new Presentation(field.getValue()));
      if (!changes.isEmpty()) {
        findings.add(finding(alignment, field.getKey(), changes));
      }
    }
    return findings;
  }

  private Finding finding(Alignment alignment, Address field, List<String> changes) {
    String pointer = alignment.pointer(field);
    int listed = Math.min(MOST_LISTED, changes.size());
    String message =
        "%s changed in wording or presentation: %s%s."
            .formatted(
                pointer.isEmpty() ? "The form" : pointer,
                String.join("; ", changes.subList(0, listed)),
                listed < changes.size() ? "; and " + (changes.size() - listed) + " more" : "");
    return Finding.info(
        file, pointer, "wording", message, FieldLocations.of(alignment.after, field));
  }

  private static List<String> changes(Presentation before, Presentation after) {
    Set<Attribute> attributes = new TreeSet<>(Comparator.comparing(Attribute::name));
    attributes.addAll(before.attributes());
    attributes.addAll(after.attributes());
    List<String> changes = new ArrayList<>();
    for (Attribute attribute : attributes) {
      String was = before.text(attribute);
      String now = after.text(attribute);
      // Options and rules that come or go have findings of their own.
      boolean comparable = !attribute.ofPart() || (!was.isEmpty() && !now.isEmpty());
      if (comparable && !was.equals(now)) {
        changes.add(attribute.name() + difference(was, now));
      }
    }
    return changes;
  }

  private static String difference(String was, String now) {
    if (was.isEmpty() || now.isEmpty()) {
      return was.isEmpty() ? " added" : " removed";
    }
    return Math.max(was.length(), now.length()) > LONGEST_QUOTE
        ? ""
        : " from " + was + " to " + now;
  }
}
