package dev.formwright.processor.drift.findings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.processor.drift.lock.JsonLayout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that holds a check's reports: one for tools, and one for a pull request. */
public record ReportDirectory(Path path) {
  public Path page() {
    return path.resolve("drift.md");
  }

  public void write(DriftReport report) throws IOException {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode list = json.putArray("findings");
    for (Finding finding : report.findings()) {
      list.addObject()
          .put("schema", finding.schema())
          .put("id", finding.id())
          .put("field", finding.field())
          .put("direction", finding.direction().key())
          .put("severity", finding.impact().key())
          .put("message", finding.message())
          .put("file", finding.location().file())
          .put("line", finding.location().line())
          .put("accepted", report.policy().reasonFor(finding))
          .set("witness", finding.witness());
    }
    write(json, ReportPage.of(report));
  }

  /** Says why the check did not run, so that an earlier run's reports do not pass for its own. */
  public void writeStopped(String cause) throws IOException {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("error", cause);
    json.putArray("findings");
    write(json, ReportPage.ofStoppedCheck(cause));
  }

  private void write(ObjectNode json, String markdown) throws IOException {
    Files.createDirectories(path);
    // Files.writeString would throw on half of a surrogate pair in a property's name.
    Files.write(path.resolve("drift.json"), JsonLayout.of(json).getBytes(StandardCharsets.UTF_8));
    Files.write(page(), markdown.getBytes(StandardCharsets.UTF_8));
  }
}
