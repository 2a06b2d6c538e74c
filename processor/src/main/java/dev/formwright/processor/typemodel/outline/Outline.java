package dev.formwright.processor.typemodel.outline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An upper bound on the valid values of a schema, one level deep. It may take in invalid values,
 * but leaves out no valid one.
 */
public final class Outline {
  static final Outline ANYTHING = speakingOf(Kinds.NONE);
  static final Outline NOTHING = ofKinds(Kinds.NONE);

  private final Kinds kinds;
  private final Kinds spokenOf;
  private final Values values;
  private final ObjectOutline object;
  private final ArrayOutline array;
  final List<Alternatives> alternatives;
  private @Nullable Outline flat;

  private Outline(
      Kinds kinds,
      Kinds spokenOf,
      Values values,
      ObjectOutline object,
      ArrayOutline array,
      List<Alternatives> alternatives) {
    this.kinds = values.closed() ? kinds.and(values.kinds()) : kinds;
    this.spokenOf = spokenOf;
    this.values = values;
    this.object = object;
    this.array = array;
    this.alternatives = alternatives;
  }

  static Outline ofKinds(Kinds kinds) {
    Values values =
        kinds.equals(Kinds.NULL) ? Values.listing(List.of(NullNode.getInstance())) : Values.ANY;
    return new Outline(kinds, kinds, values, ObjectOutline.ANY, ArrayOutline.ANY, List.of());
  }

  static Outline speakingOf(Kinds kinds) {
    return speakingOf(kinds, Values.ANY);
  }

  static Outline speakingOf(Kinds kinds, Values values) {
    return new Outline(Kinds.ALL, kinds, values, ObjectOutline.ANY, ArrayOutline.ANY, List.of());
  }

  /** The outline of these values and no others. */
  public static Outline listing(List<JsonNode> values) {
    return of(Values.listing(values));
  }

  static Outline of(Values values) {
    return speakingOf(values.kinds(), values);
  }

  static Outline of(Alternatives choice) {
    return ANYTHING.withAlternatives(List.of(choice));
  }

  /** The kinds that a valid value can be of. */
  public Kinds kinds() {
    return kinds;
  }

  /** Those of them that the schema says something about, and which so deserve a Java type. */
  public Kinds typed() {
    Kinds typed = kinds.and(spokenOf);
    return typed.equals(Kinds.NULL) && !typed.equals(kinds) ? Kinds.NONE : typed;
  }

  /** Whether values of other kinds than the typed ones are valid too. */
  public boolean isLoose() {
    return !typed().equals(kinds);
  }

  public Values values() {
    return values;
  }

  public ObjectOutline object() {
    return object;
  }

  public ArrayOutline array() {
    return array;
  }

  /** This outline with its alternatives merged in. */
  public Outline flat() {
    if (flat == null) {
      flat =
          alternatives.isEmpty()
              ? this
              : alternatives.stream()
                  .map(choice -> choice.merged)
                  .reduce(withAlternatives(List.of()), Outline::and);
    }
    return flat;
  }

  /** False if the value is sure to be invalid. */
  public boolean admits(JsonNode value) {
    return kinds.meets(Kinds.of(value))
        && (!values.closed() || values.listed().containsKey(JsonValues.canonical(value)));
  }

  public Outline restrictedTo(Kinds family) {
    return and(ofKinds(family));
  }

  Outline with(ObjectOutline next) {
    return new Outline(kinds, spokenOf.or(Kinds.OBJECT), values, next, array, alternatives);
  }

  Outline with(ArrayOutline next) {
    return new Outline(kinds, spokenOf.or(Kinds.ARRAY), values, object, next, alternatives);
  }

  Outline withAlternatives(List<Alternatives> next) {
    return new Outline(kinds, spokenOf, values, object, array, next);
  }

  Outline and(Outline other) {
    if (isBlank() || other.isBlank()) {
      return isBlank() ? other : this;
    }
    return new Outline(
        kinds.and(other.kinds),
        spokenOf.or(other.spokenOf),
        values.and(other.values),
        object.and(other.object),
        array.and(other.array),
        other.alternatives.isEmpty()
            ? alternatives
            : List.copyOf(SchemaSet.joined(alternatives, other.alternatives)));
  }

  Outline or(Outline other) {
    if (flat().kinds.isEmpty() || other.flat().kinds.isEmpty()) {
      return flat().kinds.isEmpty() ? other : this;
    }
    Outline left = flat();
    Outline right = other.flat();
    return new Outline(
        left.kinds.or(right.kinds),
        left.kinds.and(left.spokenOf).or(right.kinds.and(right.spokenOf)),
        left.values.or(right.values, left.kinds, right.kinds),
        left.either(right, Kinds.OBJECT, Outline::object, ObjectOutline::or),
        left.either(right, Kinds.ARRAY, Outline::array, ArrayOutline::or),
        List.of());
  }

  /** Whether this says nothing that matters to a Java type. */
  boolean isBlank() {
    return kinds.equals(Kinds.ALL) && spokenOf.isEmpty() && alternatives.isEmpty();
  }

  /** Whether this describes no parts and lists no values. */
  boolean isPlain() {
    return !object.hasStructure() && !array.hasStructure() && values.listed().isEmpty();
  }

  private <T> T either(
      Outline other, Kinds kind, Function<Outline, T> part, BiFunction<T, T, T> merge) {
    if (kinds.meets(kind) && other.kinds.meets(kind)) {
      return merge.apply(part.apply(this), part.apply(other));
    }
    return part.apply(kinds.meets(kind) ? this : other);
  }
}
