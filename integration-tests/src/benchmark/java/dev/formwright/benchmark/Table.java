package dev.formwright.benchmark;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();
  private boolean empty = true;

  Table(String... headings) {
    line(Stream.of(headings));
    line(Stream.of(headings).map(heading -> "---"));
  }

  void add(Object... cells) {
    line(Stream.of(cells).map(cell -> cell.toString().replace("|", "\\|")));
    empty = false;
  }

  private void line(Stream<String> cells) {
    text.append(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  /** The table as a section; nothing if it has no rows. */
  String under(String heading) {
    return empty ? "" : "\n## " + heading + "\n\n" + text;
  }

  static String ratio(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f×" : "%.1f×", value);
  }

  static String whole(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  static String time(double nanos) {
    return Math.abs(nanos) < 1e7 ? whole(nanos) + " ns" : whole(nanos / 1e6) + " ms";
  }
}
