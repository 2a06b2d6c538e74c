package dev.formwright.processor.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Turns the body of a reply into the content of a schema file. */
record Unwrapping(Target target, String pointer, Limits limits, Credentials secrets) {
  byte[] contentOf(byte[] body) throws FetchException, IOException {
    String text = new String(body, StandardCharsets.UTF_8);
    if (text.replace("\uFEFF", "").stripLeading().startsWith("<")) {
      throw new FetchException(
          "The reply is an HTML or XML page, not a schema. The URL may lead to a login page or a viewer.");
    }
    Located json;
    try {
      json = SourceReader.read("reply", body, limits);
    } catch (SchemaException notJson) {
      if (!target.isYaml() || !pointer.isEmpty()) {
        throw unreadable("JSON", notJson, text);
      }
      requireSchema(readYaml(body, text));
      requireNoSecret(text);
      return body;
    }
    requireSchema(json);
    if (pointer.isEmpty() && text.strip().contains("\n")) {
      requireNoSecret(text);
      return body;
    }
    return Reindenting.of(body, pointer, limits.get(Limit.SIZE)).getBytes(StandardCharsets.UTF_8);
  }

  private Located readYaml(byte[] body, String text) throws FetchException {
    try {
      return SourceReader.read("reply.yaml", body, limits);
    } catch (SchemaException notYaml) {
      throw unreadable("YAML", notYaml, text);
    }
  }

  private FetchException unreadable(String format, SchemaException cause, String text) {
    // A parser quotes pieces of its input, and a piece of a secret would not be recognized.
    Problem first = cause.problems().get(0);
    return new FetchException(
        "The reply cannot be read as %s, at line %s, column %s.%s"
            .formatted(
                format,
                first.location().line(),
                first.location().column(),
                secrets.appearIn(text) ? "" : " " + first.message()));
  }

  private void requireSchema(Located reply) throws FetchException {
    JsonNode value = reply.value().at(pointer);
    if (target.isPlainSchema() ? SchemaSigns.isSchema(value) : isDefinition(value)) {
      requireNoSecret(JsonWriter.write(value));
      return;
    }
    String found = target.isPlainSchema() ? SchemaSigns.findInside(reply).orElse(null) : null;
    String fault;
    if (SchemaSigns.isErrorReport(reply.value()) && found == null) {
      fault = "The reply is an error report, not a schema.";
    } else if (value.isMissingNode()) {
      fault = "The reply has nothing at " + pointer + ".";
    } else if (found != null && found.startsWith(pointer + "/")) {
      fault = "The schema is still inside the envelope of the reply.";
    } else {
      fault =
          (pointer.isEmpty() ? "The reply" : "The value at " + pointer)
              + " is not a schema: it has no keyword such as type, properties or $ref.";
    }
    if (found == null) {
      throw new FetchException(fault);
    }
    throw new FetchException(
        fault
            + (found.isEmpty() ? " Remove <pointer>." : " Set <pointer>" + found + "</pointer>."));
  }

  /** Field maps and workflows have strict readers, which say the rest. */
  private static boolean isDefinition(JsonNode value) {
    return value.isContainerNode() && !value.isEmpty();
  }

  private void requireNoSecret(String text) throws FetchException {
    if (secrets.appearIn(text)) {
      throw new FetchException(
          "The reply repeats a token or key, which must not be saved in a file.");
    }
  }
}
