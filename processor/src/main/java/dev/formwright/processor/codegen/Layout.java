package dev.formwright.processor.codegen;

import java.util.StringJoiner;

/** Mends JavaPoet's layout of declarations. It touches no line that has a schema's text in it. */
final class Layout {
  private static final String RECORD = "public record ";
  private static final String SPACED_ANNOTATION = ". @Nullable ";

  private Layout() {}

  static String tidy(String source) {
    return withTightAnnotations(withComponentsOnOwnLines(source));
  }

  private static String withComponentsOnOwnLines(String source) {
    StringBuilder tidy = new StringBuilder(source.length());
    int copied = 0;
    for (int at = source.indexOf(RECORD); at >= 0; at = source.indexOf(RECORD, at + 1)) {
      String indent = source.substring(source.lastIndexOf('\n', at) + 1, at);
      if (indent.isBlank()) {
        int start = source.indexOf('(', at) + 1;
        String components = source.substring(start, source.indexOf(')', start));
        if (components.contains("\n")) {
          tidy.append(source.substring(copied, start))
              .append(oneToALine(components, "\n    " + indent));
          copied = start + components.length();
        }
      }
    }
    return tidy.append(source.substring(copied)).toString();
  }

  private static String withTightAnnotations(String source) {
    if (!source.contains(SPACED_ANNOTATION)) {
      return source;
    }
    StringJoiner tidy = new StringJoiner("\n");
    for (String line : source.split("\n", -1)) {
      tidy.add(line.contains("\"") ? line : line.replace(SPACED_ANNOTATION, ".@Nullable "));
    }
    return tidy.toString();
  }

  private static String oneToALine(String components, String lineBreak) {
    StringBuilder text = new StringBuilder(lineBreak);
    int generics = 0;
    char previous = 0;
    for (char next : components.strip().replaceAll("\\s+", " ").toCharArray()) {
      generics += next == '<' ? 1 : next == '>' ? -1 : 0;
      text.append(previous == ',' && generics == 0 ? lineBreak : String.valueOf(next));
      previous = next;
    }
    return text.toString();
  }
}
