package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import dev.formwright.runtime.json.Numbers;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The value of a form's file input: a list of {@code {name, size?}}. */
public final class FileLists {
  private FileLists() {}

  public static boolean isWellFormed(JsonNode files) {
    for (int i = 0; i < files.size(); i++) {
      if (!files.get(i).path("name").isTextual()) {
        return false;
      }
    }
    return true;
  }

  /** False for a list that is not well formed, which has a violation of its own. */
  public static boolean hasLargerThan(JsonNode files, double kibibytes) {
    for (int i = 0; i < files.size(); i++) {
      if (files.get(i).path("size").asDouble() > kibibytes * 1024) {
        return isWellFormed(files);
      }
    }
    return false;
  }

  /** Whether a file of a well-formed list has an extension outside the comma-separated ones. */
  public static boolean hasOtherThan(JsonNode files, String accept) {
    if (files.isEmpty() || !isWellFormed(files)) {
      return false;
    }
    Set<String> extensions = new HashSet<>();
    for (String entry : accept.toLowerCase(Locale.ROOT).split(",", -1)) {
      String extension = entry.strip();
      if (!extension.isEmpty()) {
        extensions.add(extension.startsWith(".") ? extension : "." + extension);
      }
    }
    for (JsonNode file : files) {
      String name = file.path("name").asText().toLowerCase(Locale.ROOT);
      int dot = name.lastIndexOf('.');
      if (dot < 0 || !extensions.contains(name.substring(dot))) {
        return !extensions.isEmpty();
      }
    }
    return false;
  }

  static String megabytes(double kibibytes) {
    return Numbers.text(DoubleNode.valueOf(Math.round(kibibytes / 1024 * 100) / 100.0));
  }
}
