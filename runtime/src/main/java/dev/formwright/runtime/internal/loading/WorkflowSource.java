package dev.formwright.runtime.internal.loading;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The files of one workflow as they are written: opens them, and reads their values or reports why
 * it cannot.
 */
public final class WorkflowSource {
  private static final String INVALID = "invalid-workflow";

  private final Documents documents;
  private final SchemaOptions options;
  private final Problems problems;
  private final IdentityHashMap<Object, Located> written = new IdentityHashMap<>();
  private final Set<String> included = new TreeSet<>();
  private String schemaFile = "";

  public WorkflowSource(Documents documents, SchemaOptions options, Problems problems) {
    this.documents = documents;
    this.options = options;
    this.problems = problems;
  }

  public Problems problems() {
    return problems;
  }

  /** The path of the payload's schema; empty if it cannot be read. */
  public String schemaFile() {
    return schemaFile;
  }

  /** The paths of the files that workflows or transitions were taken from. */
  public Set<String> includedFiles() {
    return Collections.unmodifiableSet(included);
  }

  /** Where a transition or a definition is written. */
  public Located written(Object part) {
    return Objects.requireNonNull(written.get(part));
  }

  public void noteWritten(Object part, Located value) {
    written.put(part, value);
  }

  public @Nullable Located open(String file) {
    return open(file, Location.startOf(file));
  }

  /** Takes the named file as the payload's schema, if it can be read. */
  public void openSchema(Located reference) {
    if (open(path(reference), reference.location()) != null) {
      schemaFile = path(reference);
    }
  }

  public boolean namesAnotherSchema(Located reference) {
    return !schemaFile.isEmpty() && !path(reference).equals(schemaFile);
  }

  /** A member, also with the colon that Ruby's YAML puts before a symbol. Null counts as absent. */
  public static @Nullable Located member(Located object, String key) {
    Located value = object.get(object.has(key) ? key : ":" + key);
    return value == null || value.value().isNull() ? null : value;
  }

  /** The value of a whole number from 0 that an int holds, or else -1. */
  public static int count(JsonNode json) {
    return Numbers.isInteger(json) && json.canConvertToInt() ? Math.max(-1, json.intValue()) : -1;
  }

  /** Refuses other keys, since a mistyped one could drop a check. */
  public void allow(Located object, String spacedKeys) {
    List<String> keys = List.of(spacedKeys.split(" ", -1));
    for (Map.Entry<String, Located> member : object.members().entrySet()) {
      String key = plain(member.getKey());
      if (!keys.contains(key) && !key.matches("title|description|\\$schema|\\$comment|x-.*")) {
        unknown(key, member.getValue(), keys);
      }
    }
  }

  public void unknown(String key, Located value, List<String> keys) {
    problems.add(
        Problem.error(
                "unknown-workflow-key", value.location(), "\"" + key + "\" means nothing here.")
            .withHint(Objects.requireNonNullElse(NearMiss.hint(key, keys), "Use " + keys + ".")));
  }

  /** Without a fallback, the name is required. */
  public String name(Located object, String key, @Nullable String fallback) {
    Located value = member(object, key);
    if (value == null && fallback == null) {
      reject(object, "\"" + key + "\" is missing.");
    }
    return value == null ? Objects.requireNonNullElse(fallback, "") : text(value);
  }

  /** A list of names, or a single one. */
  public List<String> names(Located object, String key, List<String> fallback) {
    Located value = member(object, key);
    if (value == null) {
      return fallback;
    }
    Set<String> names = new LinkedHashSet<>();
    for (Located item : value.value().isArray() ? value.items() : List.of(value)) {
      names.add(text(item));
    }
    return List.copyOf(names);
  }

  private String text(Located value) {
    JsonNode json = value.value();
    String name = json.isTextual() || json.isIntegralNumber() ? plain(json.asText()) : "";
    if (name.isEmpty() || !name.equals(name.strip())) {
      reject(value, "Expected a name: text with no space at either end.");
    }
    return name;
  }

  /** A negative number is only taken where the fallback is one. */
  public int sequence(Located object, String key, int fallback) {
    Located value = member(object, key);
    int sequence = value == null ? fallback : count(value.value());
    if (value != null && sequence < 0 && !(fallback < 0 && value.value().doubleValue() < 0)) {
      reject(value, "\"" + key + "\" must be a whole number from 0, without quotes.");
    }
    return sequence;
  }

  public void reject(Located value, String message) {
    problems.addFatal(Problem.error(INVALID, value.location(), message));
  }

  /** A name without the colon of a Ruby symbol. */
  public static String plain(String name) {
    return name.startsWith(":") ? name.substring(1) : name;
  }

  /** The content of the file that a text or a {@code $ref} names. */
  public @Nullable Located include(Located reference) {
    String file = path(reference);
    included.add(file);
    return open(file, reference.location());
  }

  private @Nullable Located open(String file, Location namedAt) {
    try {
      Located content = file.isEmpty() ? null : documents.open(file, options);
      if (content == null) {
        problems.addFatal(
            file.isEmpty()
                ? Problem.error(INVALID, namedAt, "Expected the relative path of a whole file.")
                : Problem.error("unreadable-file", namedAt, "There is no file " + file + "."));
      }
      return content;
    } catch (SchemaException unreadable) {
      for (Problem problem : unreadable.problems()) {
        problems.addFatal(problem);
      }
      return null;
    }
  }

  /** The file that a text or a {@code $ref} names, from the source directory; empty if none. */
  private static String path(Located reference) {
    String path = Objects.requireNonNullElse(reference.get("$ref"), reference).value().textValue();
    if (path == null || path.matches("(?s)[/\\\\].*|.*[#:].*")) {
      return "";
    }
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : (reference.location().file() + "/../" + path).split("[/\\\\]", -1)) {
      if (segment.equals("..") && !segments.isEmpty() && !segments.getLast().equals("..")) {
        segments.removeLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.addLast(segment);
      }
    }
    return String.join("/", segments);
  }
}
