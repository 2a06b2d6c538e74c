package dev.formwright.processor.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The file beside a fetched schema that holds the version which the vendor gave it. It is apart
 * from the schema, so that the schema's fingerprint stays that of the vendor's own text.
 */
public final class VersionFile {
  private static final String ENDING = ".version";
  private static final int FORMAT = 1;
  private static final int LONGEST = 200;

  private VersionFile() {}

  /** The name of a schema's version file. */
  public static String of(String schema) {
    return schema + ENDING;
  }

  /** The schema that a version file belongs to. Any other name stays as it is. */
  public static String schemaOf(String file) {
    return file.endsWith(ENDING) ? file.substring(0, file.length() - ENDING.length()) : file;
  }

  /** A number or a short text as a version, or null for any other value. */
  public static @Nullable String versionIn(JsonNode value) {
    String text = value.isNumber() ? JsonWriter.write(value) : value.textValue();
    return text == null || text.isBlank() || text.length() > LONGEST ? null : text;
  }

  /** The content for a version, or for a schema that no longer has one. */
  public static String content(@Nullable String version) {
    return "{\"format\": "
        + FORMAT
        + ", \"version\": "
        + (version == null ? "null" : JsonWriter.write(TextNode.valueOf(version)))
        + "}\n";
  }

  /** The versions of those schemas that have one, by file. */
  public static Map<String, String> readAll(
      List<SchemaUnit> units, Documents documents, Problems problems) {
    Map<String, String> versions = new TreeMap<>();
    for (SchemaUnit unit : units.stream().filter(each -> each.part() == null).toList()) {
      try {
        Located content = documents.open(of(unit.file()), SchemaOptions.defaults());
        String version = content == null ? null : read(content);
        if (version != null) {
          versions.put(unit.file(), version);
        }
      } catch (SchemaException unreadable) {
        for (Problem problem : unreadable.problems()) {
          problems.addFatal(
              problem.hint() != null
                  ? problem
                  : problem.withHint("Fetch the schema again, or delete this file."));
        }
      }
    }
    return versions;
  }

  private static @Nullable String read(Located content) {
    JsonNode format = content.value().path("format");
    JsonNode value = content.value().path("version");
    int level = Numbers.isInteger(format) && format.canConvertToInt() ? format.intValue() : 0;
    if (level > FORMAT) {
      throw new SchemaException(
          fault(content, "A later Formwright wrote this version file.")
              .withHint("Upgrade Formwright."));
    }
    String version = versionIn(value);
    if (level != FORMAT || (version == null && !value.isNull())) {
      throw new SchemaException(
          fault(content, "A version file must have the form " + content("7").strip() + "."));
    }
    return version;
  }

  private static Problem fault(Located content, String message) {
    return Problem.error("unreadable-file", content.location(), message);
  }
}
