package dev.formwright.processor.typemodel.outline;

import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells whether two outlines call for the same Java type, all the way down. */
public final class Likeness {
  private final Outlines outlines;
  private final Set<List<Outline>> alike = new HashSet<>();
  private final Set<List<Outline>> unlike = new HashSet<>();

  public Likeness(Outlines outlines) {
    this.outlines = outlines;
  }

  /** Null and untyped kinds do not count at the top, as they belong to the place of use. */
  public boolean sameType(Outline first, Outline second) {
    if (first.equals(second)) {
      return true;
    }
    List<Outline> start = List.of(first, second);
    Set<List<Outline>> assumed = new HashSet<>(List.of(start));
    Deque<List<Outline>> waiting = new ArrayDeque<>(assumed);
    while (!waiting.isEmpty()) {
      List<Outline> pair = waiting.remove();
      if (pair.get(0).equals(pair.get(1)) || alike.contains(pair)) {
        continue;
      }
      List<List<Outline>> below = new ArrayList<>();
      if (unlike.contains(pair) || !compare(pair.get(0), pair.get(1), below)) {
        unlike.add(pair);
        unlike.add(start);
        return false;
      }
      below.stream().filter(assumed::add).forEach(waiting::add);
    }
    alike.addAll(assumed);
    return true;
  }

  private boolean compare(Outline first, Outline second, List<List<Outline>> below) {
    Kinds typed = first.flat().typed().withoutNull();
    if (!typed.equals(second.flat().typed().withoutNull())
        || !summary(first.flat(), typed).equals(summary(second.flat(), typed))) {
      return false;
    }
    List<SchemaSet> firstParts = parts(first, typed);
    List<SchemaSet> secondParts = parts(second, typed);
    if (!layout(first, typed).equals(layout(second, typed))) {
      return false;
    }
    for (int i = 0; i < firstParts.size(); i++) {
      Outline left = outlines.of(firstParts.get(i));
      Outline right = outlines.of(secondParts.get(i));
      if (!left.flat().kinds().equals(right.flat().kinds())
          || !left.flat().typed().equals(right.flat().typed())
          || Outlines.mayHide(firstParts.get(i)) != Outlines.mayHide(secondParts.get(i))) {
        return false;
      }
      below.add(List.of(left, right));
    }
    return true;
  }

  private static List<Object> summary(Outline outline, Kinds typed) {
    Values values = outline.values();
    boolean strings = typed.meets(Kinds.STRING);
    return List.of(
        values.closed(),
        values.closed() || values.hasTitles()
            ? values.within(typed).stream()
                .map(option -> JsonValues.canonical(option.value()))
                .collect(Collectors.toSet())
            : Set.of(),
        Optional.ofNullable(strings ? values.format() : null),
        strings && values.format() == Format.UUID && values.lowerCase(),
        typed.meets(Kinds.INTEGER) && values.pastLong(),
        typed.meets(Kinds.INTEGER) && values.int32());
  }

  private static List<Object> layout(Outline outline, Kinds typed) {
    ObjectOutline object = typed.meets(Kinds.OBJECT) ? outline.object() : ObjectOutline.ANY;
    ArrayOutline array = typed.meets(Kinds.ARRAY) ? outline.array() : ArrayOutline.ANY;
    return List.of(
        object.properties().keySet(),
        object.required().stream()
            .filter(object.properties()::containsKey)
            .collect(Collectors.toSet()),
        array.prefix().size(),
        Math.min(array.fewest(), array.prefix().size()),
        choices(outline).stream().map(choice -> choice.keyword.shapes().size()).toList());
  }

  private static List<SchemaSet> parts(Outline outline, Kinds typed) {
    List<SchemaSet> parts = new ArrayList<>();
    if (typed.meets(Kinds.OBJECT)) {
      parts.addAll(new TreeMap<>(outline.object().properties()).values());
      parts.add(outline.object().rest());
    }
    if (typed.meets(Kinds.ARRAY)) {
      parts.addAll(outline.array().prefix());
      parts.add(outline.array().rest());
    }
    choices(outline)
        .forEach(choice -> choice.keyword.shapes().forEach(each -> parts.add(SchemaSet.of(each))));
    return parts;
  }

  /** Alternatives that only ask for some members to be there leave the type as it is. */
  private static List<Alternatives> choices(Outline outline) {
    return outline.alternatives.stream()
        .filter(
            choice ->
                choice.keyword.shapes().size() == 1
                    || choice.keyword.discriminator() != null
                    || !choice.merged.isPlain())
        .toList();
  }
}
