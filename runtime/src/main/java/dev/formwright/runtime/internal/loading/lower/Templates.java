package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.model.Operand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Text with <code>{{name}}</code> placeholders. */
final class Templates {
  private Templates() {}

  static boolean hasPlaceholder(String text) {
    int open = text.indexOf("{{");
    return open >= 0 && text.indexOf("}}", open + 2) >= 0;
  }

  static Operand parse(String text, Function<String, Operand.Part> placeholder) {
    if (!hasPlaceholder(text)) {
      return new Operand.Constant(TextNode.valueOf(text));
    }
    List<Operand.Part> parts = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int open = text.indexOf("{{", start);
      int close = open < 0 ? -1 : text.indexOf("}}", open + 2);
      int end = close < 0 ? text.length() : open;
      if (end > start) {
        parts.add(new Operand.Part(text.substring(start, end), null));
      }
      if (close >= 0) {
        parts.add(placeholder.apply(text.substring(open + 2, close).strip()));
      }
      start = close < 0 ? end : close + 2;
    }
    return new Operand.Template(List.copyOf(parts));
  }
}
