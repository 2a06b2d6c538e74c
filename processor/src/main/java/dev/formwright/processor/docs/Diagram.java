package dev.formwright.processor.docs;

import dev.formwright.processor.docs.Row.Effect;
import dev.formwright.processor.docs.markdown.Markup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Draws which field bears on which, as Mermaid flowcharts. */
final class Diagram {
  /** Groups of fields that have nothing to do with each other part ways beyond this many arrows. */
  private static final int READABLE = 10;

  /** Mermaid refuses 500 arrows, or 50,000 characters. */
  private static final int MOST_ARROWS = 100;

  private static final int LONGEST_TITLE = 60;

  private final Map<String, Row> rows;
  private final List<Arrow> arrows = new ArrayList<>();

  private record Arrow(Row from, Row to, Set<Effect> effects) {}

  Diagram(Map<String, Row> rows) {
    this.rows = rows;
    for (Row to : rows.values()) {
      Map<Row, Set<Effect>> sources = new LinkedHashMap<>();
      to.influences.forEach(
          (path, effects) -> {
            Row from = nearest(path);
            if (from != null && !from.equals(to) && !to.path.isEmpty()) {
              sources.computeIfAbsent(from, unused -> EnumSet.noneOf(Effect.class)).addAll(effects);
            }
          });
      sources.forEach((from, effects) -> arrows.add(new Arrow(from, to, effects)));
    }
  }

  /** A rule may reach into a list by index, or into a value that has no fields. */
  private @Nullable Row nearest(String path) {
    String known = rows.containsKey(path) ? path : path.replaceAll("\\.\\d+(?=\\.|$)", "[]");
    while (!known.isEmpty() && !rows.containsKey(known)) {
      known =
          known.substring(0, Math.max(0, Math.max(known.lastIndexOf('.'), known.lastIndexOf('['))));
    }
    return known.isEmpty() ? null : rows.get(known);
  }

  /** The fenced blocks; none where no field depends on another. */
  List<String> blocks() {
    List<String> blocks = new ArrayList<>();
    List<Arrow> waiting = new ArrayList<>();
    for (List<Arrow> group : groups()) {
      if (waiting.size() + group.size() > READABLE) {
        draw(waiting, blocks);
        waiting.clear();
      }
      waiting.addAll(group);
    }
    draw(waiting, blocks);
    return blocks;
  }

  /** The arrows of each set of fields that are connected. */
  private Collection<List<Arrow>> groups() {
    Map<Row, Row> leaders = new HashMap<>();
    arrows.forEach(arrow -> leaders.put(leader(arrow.from, leaders), leader(arrow.to, leaders)));
    return arrows.stream()
        .collect(
            Collectors.groupingBy(
                arrow -> leader(arrow.to, leaders), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Row leader(Row row, Map<Row, Row> leaders) {
    Row leader = row;
    while (!leaders.getOrDefault(leader, leader).equals(leader)) {
      leader = leaders.getOrDefault(leader, leader);
    }
    return leader;
  }

  private static void draw(List<Arrow> arrows, List<String> blocks) {
    for (int start = 0; start < arrows.size(); start += MOST_ARROWS) {
      Map<Row, String> ids = new LinkedHashMap<>();
      StringBuilder lines = new StringBuilder();
      for (Arrow arrow : arrows.subList(start, Math.min(arrows.size(), start + MOST_ARROWS))) {
        String verbs =
            arrow.effects.stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        lines.append(
            "  %s %s|%s| %s\n"
                .formatted(id(arrow.from, ids), line(arrow), verbs, id(arrow.to, ids)));
      }
      StringBuilder block = new StringBuilder("```mermaid\nflowchart LR\n");
      ids.forEach(
          (row, id) ->
              block.append("  ").append(id).append("[\"").append(label(row)).append("\"]\n"));
      blocks.add(block.append(lines).append("```\n").toString());
    }
  }

  private static String id(Row row, Map<Row, String> ids) {
    ids.putIfAbsent(row, "f" + ids.size());
    return Objects.requireNonNull(ids.get(row));
  }

  private static String line(Arrow arrow) {
    return switch (arrow.effects.iterator().next()) {
      case COMPUTES -> "==>";
      case SHOWS, REQUIRES -> "-->";
      case LIMITS -> "-.->";
    };
  }

  private static String label(Row row) {
    boolean titled = !row.title.isBlank() && row.title.length() <= LONGEST_TITLE;
    return (titled ? "<b>" + Markup.label(row.title) + "</b><br>" : "") + Markup.label(row.path);
  }
}
