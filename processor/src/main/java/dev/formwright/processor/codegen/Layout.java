package dev.formwright.processor.codegen;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends JavaPoet's layout of declarations. It changes none of a schema's text. */
final class Layout {
  private static final String RECORD = "public record ";
  private static final String SPACED_ANNOTATION = ". @Nullable ";

  private static final int WIDTH = 100;
  private static final Pattern SHORT_JAVADOC =
      Pattern.compile("(?m)^( *)/\\*\\*\n *\\* ([^\n]*)\n *\\*/$");
  private static final Pattern SPREAD_ANNOTATION =
      Pattern.compile("(?m)^ *@(?:JsonCreator|SuppressWarnings)\\(\\{?\n[^)]*\\)$");

  private Layout() {}

  /**
   * Puts each comment and annotation that fits on one line there. For the parts of OpenAPI
   * documents, which come by the thousand.
   */
  static String compact(String source) {
    String comments =
        SHORT_JAVADOC
            .matcher(source)
            .replaceAll(found -> ifItFits(found.group(1) + "/** " + found.group(2) + " */"));
    return SPREAD_ANNOTATION
        .matcher(comments)
        .replaceAll(
            found -> ifItFits(found.group().replaceAll(",\n *", ", ").replaceAll("\n *", "")));
  }

  private static String ifItFits(String line) {
    return line.length() <= WIDTH ? Matcher.quoteReplacement(line) : "$0";
  }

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
