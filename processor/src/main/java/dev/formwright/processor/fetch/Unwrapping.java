package dev.formwright.processor.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.input.VersionFile;
import dev.formwright.processor.input.settings.Terms;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the body of a reply into the content of a schema file. */
record Unwrapping(Target target, String pointer, Limits limits, Credentials secrets, Terms terms) {
  /** The pointers of schemas that {@code data.version} speaks of. */
  private static final Pattern IN_DATA = Pattern.compile("/data(/[^/]*)?");

  Fetched contentOf(byte[] body) throws FetchException, IOException {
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
      return new Fetched(body, null);
    }
    requireSchema(json);
    if (pointer.isEmpty() && text.strip().contains("\n")) {
      requireNoSecret(text);
      return new Fetched(body, null);
    }
    String schema = Reindenting.of(body, pointer, limits.get(Limit.SIZE));
    return new Fetched(schema.getBytes(StandardCharsets.UTF_8), versionIn(json.value()));
  }

  private @Nullable String versionIn(JsonNode reply) throws FetchException {
    String version =
        IN_DATA.matcher(pointer).matches()
            ? VersionFile.versionIn(reply.at("/data/version"))
            : null;
    if (version != null) {
      requireNoSecret(version);
    }
    return version;
  }

  private Located readYaml(byte[] body, String text) throws FetchException {
    try {
      return SourceReader.read("reply.yaml", body, limits);
    } catch (SchemaException notYaml) {
      throw unreadable("YAML", notYaml, text);
    }
  }

  private FetchException unreadable(String format, SchemaException cause, String text) {
    Problem first = cause.problems().get(0);
    if (first.id().equals("encoding")) {
      return new FetchException(
          "The reply is not valid Unicode at line %s, column %s, and its Content-Type names no other known charset."
              .formatted(first.location().line(), first.location().column()));
    }
    // A parser quotes pieces of its input, and a piece of a secret would not be recognized.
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
      String report = JsonWriter.write(reply.value());
      String start = report.substring(0, Math.min(Reply.START, report.length()));
      throw FetchException.quoting(
          "The reply is an error report, not a schema.",
          secrets.excerptOf(start, start.equals(report)));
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
            + (found.isEmpty()
                ? " Remove " + terms.parameter("pointer")
                : " Set " + terms.setting("pointer", found))
            + ".");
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
