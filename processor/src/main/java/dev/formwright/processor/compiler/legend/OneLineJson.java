package dev.formwright.processor.compiler.legend;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.Set;

/**
 * A file as JSON on one line, in which each space outside a string stands for a line break. With
 * those restored, each value is on the line where it was written, be that in JSON or YAML.
 */
public final class OneLineJson {
  /** Under these keys a {@code description} is data, and no prose about a schema. */
  private static final Set<String> DATA = Set.of("const", "enum", "default", "mapping");

  private final StringBuilder text = new StringBuilder();
  private int line = 1;

  private OneLineJson() {}

  public static String write(Located file, boolean withDescriptions) {
    OneLineJson writer = new OneLineJson();
    writer.add(file, withDescriptions);
    return writer.text.toString();
  }

  /** The text with its line breaks. */
  public static String unfold(String written) {
    char[] text = written.toCharArray();
    boolean inString = false;
    boolean escaped = false;
    for (int i = 0; i < text.length; i++) {
      inString ^= text[i] == '"' && !escaped;
      escaped = text[i] == '\\' && !escaped;
      if (text[i] == ' ' && !inString) {
        text[i] = '\n';
      }
    }
    return new String(text);
  }

  private void add(Located value, boolean withDescriptions) {
    if (value.value().isObject()) {
      int start = text.append('{').length();
      value
          .members()
          .forEach(
              (name, member) -> {
                if (withDescriptions
                    || !name.equals("description")
                    || !member.value().isTextual()) {
                  moveTo(member, start);
                  text.append(JsonWriter.write(TextNode.valueOf(name))).append(':');
                  add(member, withDescriptions || DATA.contains(name));
                }
              });
      text.append('}');
    } else if (value.value().isArray()) {
      int start = text.append('[').length();
      for (Located item : value.items()) {
        moveTo(item, start);
        add(item, withDescriptions);
      }
      text.append(']');
    } else {
      text.append(JsonWriter.write(value.value()));
    }
  }

  /** What a YAML alias repeats was written further up, and stays on the line of the alias. */
  private void moveTo(Located next, int startOfContainer) {
    if (text.length() > startOfContainer) {
      text.append(',');
    }
    for (; line < next.location().line(); line++) {
      text.append(' ');
    }
  }
}
