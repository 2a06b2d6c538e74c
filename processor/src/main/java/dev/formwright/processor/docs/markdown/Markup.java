package dev.formwright.processor.docs.markdown;

/** Keeps a schema's text from becoming Markdown, HTML or Mermaid syntax. */
public final class Markup {
  private static final String BREAKS = "[\\p{Cc}\\p{Cs}\\p{Z}]+";

  private Markup() {}

  /** The text on one line, safe in a heading, a list item or a table cell, and never a link. */
  public static String text(String text) {
    return oneLine(text)
        .replaceAll(
            "(?i)[\\\\`*_\\[\\]<>&|#~$@{}]|:(?! |$)|(?<=www)\\.|^[-+=]|(?<=^\\d{1,9})[.)]",
            "\\\\$0");
  }

  /** The text as code or, where renderers disagree on how code can hold it, as plain text. */
  public static String code(String text) {
    String line = oneLine(text);
    return line.isEmpty() || line.contains("`") || line.contains("|")
        ? text(line)
        : "`" + line + "`";
  }

  /** The text for use between the quotes of a Mermaid label. */
  public static String label(String text) {
    // Two dollars start a formula even when escaped, so a word joiner keeps them apart.
    int[] points =
        oneLine(text)
            .replaceAll("(?<=\\$)(?=\\$)", Character.toString(0x2060))
            .codePoints()
            .toArray();
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      boolean inWord =
          i > 0
              && i + 1 < points.length
              && Character.isLetterOrDigit(points[i - 1])
              && Character.isLetterOrDigit(points[i + 1]);
      // A digit at the start could begin a list, and "direction TB" is a statement even in quotes.
      boolean plain =
          Character.isLetter(points[i])
              || (i > 0 && (Character.isDigit(points[i]) || ",-?/'()".indexOf(points[i]) >= 0))
              || (points[i] == ' ' && !safe.toString().endsWith("direction"))
              || (points[i] == '_' && inWord)
              || (points[i] == '.' && inWord && Character.toLowerCase(points[i - 1]) != 'w');
      safe.append(plain ? Character.toString(points[i]) : "#" + points[i] + ";");
    }
    return safe.toString();
  }

  /** One row of a table, from cells that are Markdown already. */
  public static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** The heading of a table. */
  public static String table(String... columns) {
    return row(columns) + "|---".repeat(columns.length) + "|\n";
  }

  private static String oneLine(String text) {
    return text.replaceAll(BREAKS, " ").strip();
  }
}
