package dev.formwright.processor.compiler.legend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.limit.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a class file does not show of one schema file's types. It is a string constant in a class
 * beside them, since constants are all that javac offers of another module's jar.
 *
 * @param root the file that payloads are validated against; null if it is only referred to
 * @param pointer to the schema in that file, if that is an OpenAPI document or a part of one
 * @param settings the build's parameters for that file, each as {@code NAME=VALUE}
 * @param files the files whose text this class holds, in the order of their constants
 * @param uses classes like this one, which hold the other files or lead to them
 * @param types by their names within the top-level type, whose own is empty
 */
public record Legend(
    @Nullable String root,
    String pointer,
    List<String> settings,
    List<String> files,
    List<String> uses,
    Map<String, TypeLegend> types) {
  /** Ends the name of the class. The underscore keeps it apart from names that files give. */
  public static final String CLASS_SUFFIX = "_Schema";

  public static final String CONSTANT = "LEGEND";

  /** Rises when an older plugin would misread the legend, or misjudge the builders that have it. */
  private static final int VERSION = 1;

  /** The constant with the text of one of the {@link #files}. */
  public static String fileConstant(int index) {
    return "FILE_" + (index + 1);
  }

  /** The constant with one piece of a text that may be too long for a single one. */
  public static String pieceOf(String constant, int index) {
    return index == 0 ? constant : constant + "_PART_" + (index + 1);
  }

  /** Reads a legend, or gives null if it has another version. */
  public static @Nullable Legend parse(String text) {
    JsonNode json = PayloadReader.read(text, Limits.none());
    if (json.path("version").intValue() != VERSION) {
      return null;
    }
    Map<String, TypeLegend> types = new LinkedHashMap<>();
    json.path("types")
        .properties()
        .forEach(type -> types.put(type.getKey(), TypeLegend.parse(type.getValue())));
    return new Legend(
        json.path("root").textValue(),
        json.path("pointer").asText(),
        texts(json.path("settings")),
        texts(json.path("files")),
        texts(json.path("uses")),
        types);
  }

  public String toText() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", VERSION);
    if (root != null) {
      json.put("root", root);
    }
    if (!pointer.isEmpty()) {
      json.put("pointer", pointer);
    }
    settings.forEach(each -> json.withArrayProperty("settings").add(each));
    files.forEach(each -> json.withArrayProperty("files").add(each));
    uses.forEach(each -> json.withArrayProperty("uses").add(each));
    types.forEach((name, type) -> json.withObjectProperty("types").set(name, type.toJson()));
    return JsonWriter.write(json);
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return texts;
  }
}
