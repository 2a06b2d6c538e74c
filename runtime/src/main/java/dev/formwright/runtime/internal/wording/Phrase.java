package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Words whose names and markup are left to a {@link Diction}. Immutable. */
public final class Phrase {
  public static final Phrase NONE = new Phrase(List.of(), Set.of());

  private final List<Function<Diction, String>> parts;
  private final Set<FieldRef> reads;

  // Questions are compared by it. A race only works it out twice.
  private @Nullable String plain;

  private Phrase(List<Function<Diction, String>> parts, Set<FieldRef> reads) {
    this.parts = parts;
    this.reads = reads;
  }

  /** Our own words, which need no escaping. */
  public static Phrase of(String words) {
    return words.isEmpty() ? NONE : spoken(diction -> words, Set.of());
  }

  /** The schema's words. */
  public static Phrase text(String text) {
    return spoken(diction -> diction.text(text), Set.of());
  }

  public static Phrase code(String text) {
    return spoken(diction -> diction.code(text), Set.of());
  }

  public static Phrase field(FieldRef field) {
    return spoken(
        diction -> {
          String name = diction.field(field);
          return name.isEmpty() ? "the value" : diction.code(name);
        },
        Set.of(field));
  }

  public static Phrase value(@Nullable FieldRef field, JsonNode value) {
    return spoken(
        diction -> {
          String text = diction.value(field, value);
          return value.isNumber() && text.equals(JsonValues.display(value))
              ? text
              : diction.code(text);
        },
        Set.of());
  }

  static Phrase spoken(Function<Diction, String> words, Set<FieldRef> reads) {
    return new Phrase(List.of(words), reads);
  }

  /** Those that say something, with a separator between them. */
  public static Phrase join(String separator, List<Phrase> phrases) {
    List<Function<Diction, String>> parts = new ArrayList<>();
    Set<FieldRef> reads = new LinkedHashSet<>();
    for (Phrase phrase : phrases) {
      if (!phrase.isEmpty() && !parts.isEmpty()) {
        parts.add(diction -> separator);
      }
      parts.addAll(phrase.parts);
      reads.addAll(phrase.reads);
    }
    return new Phrase(parts, reads);
  }

  /** Such as {@code a, b or c}. */
  public static Phrase list(String conjunction, List<Phrase> phrases) {
    int last = phrases.size() - 1;
    return last < 0
        ? NONE
        : join(", ", phrases.subList(0, last)).then(" " + conjunction + " ", phrases.get(last));
  }

  public Phrase then(String separator, Phrase next) {
    return join(separator, List.of(this, next));
  }

  /** Nothing stays nothing. */
  public Phrase between(String before, String after) {
    return isEmpty() ? this : join("", List.of(of(before), this, of(after)));
  }

  /** With a capital and a full stop. It must start with our own words. */
  public Phrase asSentence() {
    return isEmpty()
        ? this
        : spoken(
            diction -> {
              String text = in(diction);
              return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
            },
            reads);
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** The fields whose values it speaks of. */
  public Set<FieldRef> reads() {
    return reads;
  }

  public String in(Diction diction) {
    StringBuilder text = new StringBuilder();
    parts.forEach(part -> text.append(part.apply(diction)));
    return text.toString();
  }

  @Override
  public String toString() {
    String text = plain;
    if (text == null) {
      text = in(Diction.PLAIN);
      plain = text;
    }
    return text;
  }
}
