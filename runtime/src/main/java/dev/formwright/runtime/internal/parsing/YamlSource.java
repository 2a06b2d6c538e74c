package dev.formwright.runtime.internal.parsing;

import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one YAML document, with its aliases and merge keys resolved. */
final class YamlSource {
  /** Aliases share their text, but whatever writes the document out pays for each use. */
  private static final int CHARACTERS_PER_VALUE = 64;

  private final YamlEvents events;
  private final Placement placement;
  private final Map<String, Located> anchors = new HashMap<>();

  private YamlSource(YamlEvents events, Placement placement) {
    this.events = events;
    this.placement = placement;
  }

  /** The file's value, or null if it has none. */
  static @Nullable Located read(
      char[] text, Placement placement, Function<char[], YamlParser> library) {
    YamlEvents events = new YamlEvents(text, placement.limits, library);
    YamlSource source = new YamlSource(events, placement);
    Located root = null;
    while (events.next() == YamlParser.Kind.DOCUMENT_START) {
      ReadFailure second =
          events.fault(
              "trailing-content", "A second YAML document starts here. Give each its own file.");
      // A stray "---" opens a document with nothing in it, and nothing is lost by passing it over.
      boolean blank =
          events.next() == YamlParser.Kind.SCALAR && events.isPlain() && events.scalar().isEmpty();
      if (!blank) {
        if (root != null) {
          throw second;
        }
        root = source.value(source.here(""), 1);
      }
      events.next();
    }
    return root;
  }

  private Located value(Location location, int depth) {
    String anchor = events.anchor();
    if (events.kind() == YamlParser.Kind.ALIAS) {
      Located target = anchors.get(anchor);
      if (target == null) {
        throw events.fault(
            "syntax",
            "The alias *"
                + anchor
                + " needs a complete value marked &"
                + anchor
                + " before it. Quote it if it is meant as text.");
      }
      return copy(target, location, depth);
    }
    // An alias inside the value that it names must not find an earlier value of that name.
    anchors.remove(anchor);
    Located value =
        switch (events.kind()) {
          case MAPPING_START -> mapping(location, depth);
          case SEQUENCE_START -> sequence(location, depth);
          default -> Located.of(YamlScalars.read(events, placement.limits), location);
        };
    if (anchor != null) {
      anchors.putIfAbsent(anchor, value);
    }
    return value;
  }

  private Located sequence(Location location, int depth) {
    open("seq", depth);
    List<Located> items = new ArrayList<>();
    while (events.next() != YamlParser.Kind.SEQUENCE_END) {
      items.add(value(here(location.pointer() + '/' + items.size()), depth + 1));
    }
    return Located.array(items, location);
  }

  private Located mapping(Location location, int depth) {
    open("map", depth);
    Map<String, Located> written = new LinkedHashMap<>();
    Map<String, Located> merges = new HashMap<>();
    int writtenBeforeMerge = 0;
    while (events.next() != YamlParser.Kind.MAPPING_END) {
      String name = key();
      boolean merge =
          name.equals("<<")
              && events.isPlain()
              && !(YamlScalars.CORE_TAG + "str").equals(events.tag());
      Location member = here(Pointers.append(location.pointer(), name));
      String anchor = events.anchor();
      if (anchor != null) {
        anchors.put(anchor, Located.of(YamlScalars.read(events, placement.limits), member));
      }
      events.next();
      writtenBeforeMerge = merge ? written.size() : writtenBeforeMerge;
      placement.put(merge ? merges : written, name, value(member, depth + 1));
    }
    Located merged = merges.get("<<");
    if (merged == null) {
      return Located.object(written, location);
    }
    // Members keep the order in which they stand, since a form shows its fields in that order.
    Map<String, Located> members = new LinkedHashMap<>();
    written.entrySet().stream()
        .limit(writtenBeforeMerge)
        .forEach(member -> members.put(member.getKey(), member.getValue()));
    for (Located source : merged.value().isArray() ? merged.items() : List.of(merged)) {
      if (!source.value().isObject()) {
        Location at = source.location();
        throw new ReadFailure(
            "syntax",
            "The merge key << takes a mapping or a list of mappings.",
            at.line(),
            at.column());
      }
      copyMembers(source, members, location, depth);
    }
    members.putAll(written);
    return Located.object(members, location);
  }

  /** A key is taken as it is spelled, so that {@code 200} and {@code 1.10} name what they show. */
  private String key() {
    if (events.kind() != YamlParser.Kind.SCALAR) {
      throw events.fault(
          "syntax",
          "A key must be text, not a list, mapping or alias. Quote a value that starts with {{.");
    }
    String name = events.scalar();
    if (!name.isEmpty() && Character.isSpaceChar(name.charAt(0)) && events.isPlain()) {
      throw events.fault(
          "syntax", "This line is indented with a no-break or wide space. Use ordinary spaces.");
    }
    return name;
  }

  private void open(String coreTag, int depth) {
    placement.limits.check(Limit.NESTING, depth);
    String tag = events.tag();
    if (tag != null && !tag.equals("!") && !tag.equals(YamlScalars.CORE_TAG + coreTag)) {
      throw YamlScalars.unsupportedTag(events, tag);
    }
  }

  /** The value under a new pointer. What is inside it keeps the line where it is written. */
  private Located copy(Located original, Location location, int depth) {
    if (!original.value().isContainerNode()) {
      placement.count(original.value().asText().length() / CHARACTERS_PER_VALUE);
      return Located.of(original.value(), location);
    }
    placement.limits.check(Limit.NESTING, depth);
    if (original.value().isObject()) {
      Map<String, Located> members = new LinkedHashMap<>();
      copyMembers(original, members, location, depth);
      return Located.object(members, location);
    }
    List<Located> items = new ArrayList<>();
    for (Located item : original.items()) {
      items.add(copyBelow(item, location, Integer.toString(items.size()), depth));
    }
    return Located.array(items, location);
  }

  private void copyMembers(Located from, Map<String, Located> to, Location parent, int depth) {
    from.members()
        .forEach((name, member) -> to.putIfAbsent(name, copyBelow(member, parent, name, depth)));
  }

  private Located copyBelow(Located original, Location parent, String name, int depth) {
    Location at = original.location();
    return copy(
        original,
        placement.place(at.line(), at.column(), Pointers.append(parent.pointer(), name)),
        depth + 1);
  }

  private Location here(String pointer) {
    return placement.place(events.line, events.column, pointer);
  }
}
