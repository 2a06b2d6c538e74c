package dev.formwright.runtime.binding;

import dev.formwright.runtime.internal.InternalApi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The constants of a type that also holds unknown options. Generated code fills one while the type
 * is initialized, and only reads it afterwards.
 *
 * @param <T> the type
 * @param <E> the enum that mirrors it, with one more constant at the end for all that is unknown
 */
@InternalApi
public final class KnownOptions<T, E extends Enum<E>> {
  private final Map<Object, Integer> positions = new HashMap<>();
  private final List<E> mirror;
  private final List<T> constants;
  private final Function<T, Object> value;
  private List<String> titles = List.of();

  public KnownOptions(E[] mirror, Function<T, Object> value, List<T> constants) {
    this.mirror = List.of(mirror);
    this.constants = constants;
    this.value = value;
    for (int i = 0; i < constants.size(); i++) {
      positions.put(OptionIndex.key(value.apply(constants.get(i))), i);
    }
  }

  /** Takes the title of each constant, in their order. */
  public KnownOptions<T, E> titled(String... all) {
    titles = List.of(all);
    return this;
  }

  /** The constant that equals the option, or else the option itself. */
  public T constantOr(T option) {
    int position = positionOf(option);
    return position < constants.size() ? constants.get(position) : option;
  }

  public boolean contains(T option) {
    return positionOf(option) < constants.size();
  }

  public E asEnum(T option) {
    return mirror.get(positionOf(option));
  }

  /** The title, or else the value as text. */
  public String title(T option) {
    int position = positionOf(option);
    return position < titles.size() ? titles.get(position) : String.valueOf(value.apply(option));
  }

  /** The constant's name, or else the value as text. */
  public String name(T option) {
    return contains(option) ? asEnum(option).name() : title(option);
  }

  private int positionOf(T option) {
    return positions.getOrDefault(OptionIndex.key(value.apply(option)), constants.size());
  }
}
