package dev.formwright.processor.drift.findings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.List;

/** A report in Markdown, for a pull request. */
final class ReportPage {
  private final StringBuilder page = new StringBuilder("# Schema drift\n\n");

  private ReportPage() {}

  static String of(DriftReport report) {
    ReportPage writer = new ReportPage();
    writer
        .page
        .append(report.findings().isEmpty() ? "The schemas match their baseline" : report.summary())
        .append(".\n");
    Impact section = null;
    for (Group group : Group.of(report.findings(), report.policy())) {
      if (group.first().impact() != section) {
        section = group.first().impact();
        writer.page.append("\n## ").append(heading(section)).append('\n');
      }
      writer.add(group, report.policy());
    }
    return writer.page.toString();
  }

  static String ofStoppedCheck(String cause) {
    return new ReportPage().page + "The check did not run. " + text(cause) + "\n";
  }

  private void add(Group group, Policy policy) {
    Finding finding = group.first();
    page.append("\n- ").append(text(group.message())).append("\n\n  ");
    page.append(text(finding.location().file())).append(':').append(finding.location().line());
    page.append(", id `").append(finding.id()).append("`\n");
    String reason = policy.reasonFor(finding);
    if (reason != null) {
      page.append("\n  **Accepted:** ").append(text(reason)).append('\n');
    }
    JsonNode witness = finding.witness();
    if (witness != null) {
      // Compact JSON is one line that starts with no backtick, so it cannot end the fence.
      addFolded("Witness", List.of("```json", JsonWriter.write(witness), "```"));
    }
    if (!group.others().isEmpty()) {
      addFolded(
          "The ids of the other " + group.others().size(),
          group.others().stream()
              .map(each -> "- " + text(Group.item(each)) + ": `" + each.id() + "`")
              .toList());
    }
  }

  private void addFolded(String summary, List<String> lines) {
    page.append("\n  <details><summary>").append(summary).append("</summary>\n\n");
    lines.forEach(line -> page.append("  ").append(line).append('\n'));
    page.append("\n  </details>\n");
  }

  private static String heading(Impact impact) {
    return switch (impact) {
      case BREAKING -> "Breaking";
      case REVIEW -> "To review";
      case INFO -> "For information";
    };
  }

  /** In a pull request an at sign mentions somebody even when it is escaped. */
  private static String text(String text) {
    return Markup.text(text).replace("\\@", "@&#8203;");
  }
}
