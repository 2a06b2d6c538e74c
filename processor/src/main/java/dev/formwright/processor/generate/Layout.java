package dev.formwright.processor.generate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends JavaPoet's layout of declarations. It touches no line that has a schema's text in it. */
final class Layout {
  private static final Pattern RECORD_HEADER =
      Pattern.compile("(?m)^( *)(public record \\w+\\()([^)\n]*\n[^)]*)");
  private static final Pattern SPACED_ANNOTATION =
      Pattern.compile("(?m)^[^\"\n]*\\. @Nullable [^\"\n]*$");

  private Layout() {}

  static String tidy(String source) {
    String headers =
        RECORD_HEADER
            .matcher(source)
            .replaceAll(
                header ->
                    Matcher.quoteReplacement(
                        header.group(1)
                            + header.group(2)
                            + oneToALine(header.group(3), "\n    " + header.group(1))));
    return SPACED_ANNOTATION
        .matcher(headers)
        .replaceAll(
            line -> Matcher.quoteReplacement(line.group().replace(". @Nullable ", ".@Nullable ")));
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
