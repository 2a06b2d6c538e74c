package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON value as far as the compiler knows it. It stands for every value that fits it. */
public sealed interface Sketch {
  static Sketch missing() {
    return new Missing();
  }

  /** Any value, or none. */
  static Sketch anything() {
    return new Vague(true, false, null);
  }

  /** No value at all. */
  record Missing() implements Sketch {}

  /** A string, a number, a boolean or null. */
  record Exact(JsonNode json) implements Sketch {}

  /**
   * A value that is only known at run time.
   *
   * @param plain whether, if it is there, it is surely a string, a number or a boolean
   * @param candidates all the values that it can have, if they are few
   */
  record Vague(boolean mayBeMissing, boolean plain, @Nullable Set<JsonNode> candidates)
      implements Sketch {
    public static final int MOST_CANDIDATES = 16;

    public Vague {
      candidates = candidates != null && candidates.size() <= MOST_CANDIDATES ? candidates : null;
    }
  }

  record Elements(List<Sketch> items) implements Sketch {}

  /**
   * An object.
   *
   * @param open whether nothing is known of the other names, rather than that they are missing
   */
  record Fields(Map<String, Entry> entries, boolean open) implements Sketch {
    public static final Fields EMPTY = new Fields(Map.of(), false);
    public static final Fields UNKNOWN = new Fields(Map.of(), true);

    public Entry get(String name) {
      Entry entry = entries.get(name);
      return entry != null ? entry : new Entry(open ? anything() : missing(), null);
    }

    public Fields with(String name, Sketch value, @Nullable Tree setter) {
      Map<String, Entry> changed = new LinkedHashMap<>(entries);
      changed.put(name, new Entry(value, setter));
      return new Fields(changed, open);
    }

    /** Whatever fits this or the other. */
    public Fields orFields(Fields other) {
      Set<String> names = new LinkedHashSet<>(entries.keySet());
      names.addAll(other.entries.keySet());
      Map<String, Entry> either = new LinkedHashMap<>();
      for (String name : names) {
        Entry own = get(name);
        Entry theirs = other.get(name);
        either.put(
            name,
            new Entry(own.value.or(theirs.value), own.setter != null ? own.setter : theirs.setter));
      }
      return new Fields(either, open || other.open);
    }
  }

  /** A member of an object, and the call that gave it its value. */
  record Entry(Sketch value, @Nullable Tree setter) {}

  static Sketch of(JsonNode json) {
    if (json.isArray()) {
      List<Sketch> items = new ArrayList<>();
      json.forEach(item -> items.add(of(item)));
      return new Elements(items);
    }
    if (json.isObject()) {
      Map<String, Entry> entries = new LinkedHashMap<>();
      json.properties()
          .forEach(each -> entries.put(each.getKey(), new Entry(of(each.getValue()), null)));
      return new Fields(entries, false);
    }
    return json.isMissingNode() ? missing() : new Exact(json);
  }

  /** Whatever fits this or the other. */
  default Sketch or(Sketch other) {
    if (equals(other)) {
      return this;
    }
    if (this instanceof Fields own && other instanceof Fields theirs) {
      return own.orFields(theirs);
    }
    Vague own = blurred();
    Vague theirs = other.blurred();
    Set<JsonNode> candidates = null;
    if (own.candidates() != null && theirs.candidates() != null) {
      candidates = new LinkedHashSet<>(own.candidates());
      candidates.addAll(theirs.candidates());
    }
    return new Vague(
        own.mayBeMissing() || theirs.mayBeMissing(), own.plain() && theirs.plain(), candidates);
  }

  /** This, with the other wherever this is missing. */
  default Sketch orIfMissing(Sketch other) {
    if (this instanceof Vague vague && vague.mayBeMissing()) {
      return present().or(other);
    }
    return this instanceof Missing ? other : this;
  }

  /** This, given that it is not missing. */
  default Sketch present() {
    return this instanceof Vague vague ? new Vague(false, vague.plain(), vague.candidates()) : this;
  }

  /** What remains of this if its inner structure is forgotten. */
  default Vague blurred() {
    if (this instanceof Exact exact) {
      return new Vague(false, !exact.json().isNull(), Set.of(exact.json()));
    }
    if (this instanceof Missing) {
      return new Vague(true, true, Set.of());
    }
    return this instanceof Vague vague ? vague : new Vague(false, false, null);
  }
}
