package dev.formwright.processor.drift.findings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The findings of one check under a policy, and what the console says of them. */
public record DriftReport(List<Finding> findings, Policy policy) {
  private static final int LONGEST_INLINE_WITNESS = 240;

  public int failures() {
    return (int) findings.stream().filter(policy::fails).count();
  }

  /** Such as {@code 2 breaking, 0 review, 1 info; 1 accepted}. */
  public String summary() {
    StringJoiner counts = new StringJoiner(", ");
    for (Impact impact : Impact.values()) {
      counts.add(
          findings.stream().filter(each -> each.impact() == impact).count() + " " + impact.key());
    }
    long accepted = findings.stream().filter(each -> policy.reasonFor(each) != null).count();
    return counts + (accepted == 0 ? "" : "; " + accepted + " accepted");
  }

  /**
   * The findings that fail the build are errors; other breaks and doubts, unless accepted, warn.
   */
  public List<Problem> problems() {
    return Group.of(findings, policy).stream().map(this::problem).toList();
  }

  private Problem problem(Group group) {
    Finding finding = group.first();
    String reason = policy.reasonFor(finding);
    Severity severity =
        finding.impact() == Impact.INFO || reason != null ? Severity.INFO : Severity.WARNING;
    return new Problem(
        finding.id(),
        policy.fails(finding) ? Severity.ERROR : severity,
        finding.location(),
        finding.impact().key() + ": " + group.message(),
        reason != null ? "Accepted: " + reason : excerpt(finding));
  }

  private static @Nullable String excerpt(Finding finding) {
    JsonNode witness = finding.witness();
    if (witness == null) {
      return null;
    }
    String whole = JsonWriter.write(witness);
    if (whole.length() <= LONGEST_INLINE_WITNESS) {
      return "Witness: " + whole;
    }
    JsonNode value = witness.at(finding.field());
    String part = value.isMissingNode() ? "" : JsonWriter.write(value);
    return part.isEmpty() || part.length() > LONGEST_INLINE_WITNESS
        ? "The witness is in the report."
        : "The witness in the report has " + part + " there.";
  }
}
