package dev.formwright.processor.typemodel.outline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** What is known of a value if it is an array. */
public record ArrayOutline(List<SchemaSet> prefix, SchemaSet others, int fewest, int most) {
  static final ArrayOutline ANY =
      new ArrayOutline(List.of(), SchemaSet.ANYTHING, 0, Integer.MAX_VALUE);

  /** The demand on the items after the prefix. */
  public SchemaSet rest() {
    return prefix.isEmpty() ? others : item(prefix.size());
  }

  boolean hasStructure() {
    return !prefix.isEmpty() || !others.isAnything();
  }

  ArrayOutline withOthers(SchemaSet demand) {
    return new ArrayOutline(prefix, demand, fewest, most);
  }

  ArrayOutline and(ArrayOutline other) {
    return new ArrayOutline(
        leading(other, SchemaSet::and),
        others.and(other.others),
        Math.max(fewest, other.fewest),
        Math.min(most, other.most));
  }

  ArrayOutline or(ArrayOutline other) {
    return new ArrayOutline(
        leading(other, SchemaSet::or),
        rest().or(other.rest()),
        Math.min(fewest, other.fewest),
        Math.max(most, other.most));
  }

  private SchemaSet item(int index) {
    if (index >= most) {
      return SchemaSet.NOTHING;
    }
    return index < prefix.size() ? prefix.get(index) : others;
  }

  private List<SchemaSet> leading(
      ArrayOutline other, BiFunction<SchemaSet, SchemaSet, SchemaSet> combine) {
    if (prefix.isEmpty() && other.prefix.isEmpty()) {
      return prefix;
    }
    return IntStream.range(0, Math.max(prefix.size(), other.prefix.size()))
        .mapToObj(index -> combine.apply(item(index), other.item(index)))
        .toList();
  }
}
