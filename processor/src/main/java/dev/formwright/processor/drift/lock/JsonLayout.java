package dev.formwright.processor.drift.lock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.Iterator;

/**
 * JSON for people to review: indented, with short lists and objects of plain values on one line.
 */
public final class JsonLayout {
  private static final int WIDTH = 120;

  private final StringBuilder text = new StringBuilder();

  private JsonLayout() {}

  public static String of(JsonNode value) {
    JsonLayout layout = new JsonLayout();
    layout.write(value, "");
    return layout.text.append('\n').toString();
  }

  private void write(JsonNode value, String indent) {
    if (!value.isContainerNode()) {
      text.append(JsonWriter.write(value));
      return;
    }
    boolean inline = fitsOneLine(value);
    String gap = inline ? "" : "\n" + indent + "  ";
    Iterator<String> names = value.fieldNames();
    String separator = gap;
    text.append(value.isArray() ? '[' : '{');
    for (JsonNode child : value) {
      text.append(separator);
      if (names.hasNext()) {
        text.append(JsonWriter.write(TextNode.valueOf(names.next()))).append(": ");
      }
      write(child, indent + "  ");
      separator = inline ? ", " : "," + gap;
    }
    text.append(inline ? "" : "\n" + indent).append(value.isArray() ? ']' : '}');
  }

  private static boolean fitsOneLine(JsonNode container) {
    for (JsonNode child : container) {
      if (child.isContainerNode()) {
        return false;
      }
    }
    return JsonWriter.write(container).length() <= WIDTH * 2 / 3;
  }
}
