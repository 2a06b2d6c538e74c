package dev.formwright.processor.finding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import dev.formwright.runtime.read.JsonWriter;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The findings of one check under a policy, for the console, for a pull request and for tools. */
public record Report(List<Finding> findings, Policy policy) {
  private static final int LONGEST_INLINE_WITNESS = 240;

  public long failures() {
    return findings.stream().filter(policy::fails).count();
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
    return findings.stream().map(this::problem).toList();
  }

  private Problem problem(Finding finding) {
    String reason = policy.reasonFor(finding);
    Severity severity =
        finding.impact() == Impact.INFO || reason != null ? Severity.INFO : Severity.WARNING;
    return new Problem(
        finding.id(),
        policy.fails(finding) ? Severity.ERROR : severity,
        finding.location(),
        finding.impact().key() + ": " + finding.message(),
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

  public ObjectNode json() {
    ObjectNode report = JsonNodeFactory.instance.objectNode();
    ArrayNode list = report.putArray("findings");
    for (Finding finding : findings) {
      list.addObject()
          .put("schema", finding.schema())
          .put("id", finding.id())
          .put("field", finding.field())
          .put("direction", finding.direction().key())
          .put("severity", finding.impact().key())
          .put("message", finding.message())
          .put("file", finding.location().file())
          .put("line", finding.location().line())
          .put("accepted", policy.reasonFor(finding))
          .set("witness", finding.witness());
    }
    return report;
  }

  public String markdown() {
    StringBuilder page = new StringBuilder("# Schema drift\n\n");
    page.append(findings.isEmpty() ? "The schemas match their baseline" : summary()).append(".\n");
    Impact section = null;
    for (Finding finding : findings) {
      if (finding.impact() != section) {
        section = finding.impact();
        page.append("\n## ").append(heading(section)).append('\n');
      }
      page.append("\n- ").append(escape(finding.message())).append("\n\n  ");
      page.append(escape(finding.location().file())).append(':').append(finding.location().line());
      page.append(", id `").append(finding.id()).append("`\n");
      String reason = policy.reasonFor(finding);
      if (reason != null) {
        page.append("\n  **Accepted:** ").append(escape(reason)).append('\n');
      }
      JsonNode witness = finding.witness();
      if (witness != null) {
        // Compact JSON is one line that starts with no backtick, so it cannot end the fence.
        page.append("\n  <details><summary>Witness</summary>\n\n  ```json\n  ")
            .append(JsonWriter.write(witness))
            .append("\n  ```\n\n  </details>\n");
      }
    }
    return page.toString();
  }

  private static String heading(Impact impact) {
    return switch (impact) {
      case BREAKING -> "Breaking";
      case REVIEW -> "To review";
      case INFO -> "For information";
    };
  }

  /** Keeps a schema's text from becoming markup, a link or a mention. */
  public static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ")
        .replaceAll("[\\\\`*_\\[\\]<>&|~#$!]|^[-+]|:(?=//)|(?<=www)\\.", "\\\\$0")
        .replace("@", "@&#8203;");
  }
}
