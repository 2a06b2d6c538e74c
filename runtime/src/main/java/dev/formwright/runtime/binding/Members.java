package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.check.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands out the members of one object and sees to it that none is left behind. */
public final class Members {
  private static final String[] NONE = {};

  private final Decoder input;
  private final JsonNode object;
  private final int level;
  private final String[] taken;
  private int count;
  private String[] loose = NONE;
  private String[] hideable = NONE;
  private boolean looseRest;

  Members(Decoder input, JsonNode object, int level) {
    this.input = input;
    this.object = object;
    this.level = level;
    this.taken = new String[object.size()];
  }

  /** Names the members whose valid values need not fit their components. */
  public Members loose(String... names) {
    loose = names;
    return this;
  }

  /** Says the same of the undeclared members. */
  public Members looseRest() {
    looseRest = true;
    return this;
  }

  /** Names the fields that a form may hide, whose values an option lets through unchecked. */
  public Members hideable(String... names) {
    hideable = input.options.allowForbiddenValues() ? names : NONE;
    return this;
  }

  /** Moves to a member that has to be there. */
  public Decoder required(String name) {
    if (!take(name)) {
      input.moveTo(level, name, object);
      throw input.misfit(Fault.REQUIRED, "", true);
    }
    return input;
  }

  /** Moves to a member, if it is there. */
  public boolean has(String name) {
    return take(name) && !input.ignores(input.peek());
  }

  /** Reads a member, unless it is absent or may be, and is, of another type. */
  public <T> @Nullable T optional(String name, Function<Decoder, T> reader) {
    if (!take(name)) {
      return null;
    }
    JsonNode member = input.peek();
    try {
      return reader.apply(input);
    } catch (Misfit misfit) {
      if (!input.ignores(member)) {
        if (!misfit.otherKind || !isMarked(name)) {
          throw misfit;
        }
        count--;
      }
      return null;
    }
  }

  public <T> Presence<T> presence(String name, Function<Decoder, T> reader) {
    Presence<T> presence = optional(name, member -> member.presence(reader));
    return presence == null ? Presence.absent() : presence;
  }

  /** The undeclared members. */
  @SuppressWarnings("NullAway") // The map has nulls only on request.
  public <T> Map<String, T> rest(Function<Decoder, T> reader) {
    return each(reader, false);
  }

  public <T> Map<String, @Nullable T> restWithNulls(Function<Decoder, T> reader) {
    return each(reader, true);
  }

  /** All members that nothing has read. */
  public Map<String, JsonNode> others() {
    loose = NONE;
    hideable = NONE;
    return rest(Decoder::json);
  }

  /** Passes on what was made of the members, provided that all went into it. */
  public <T> T complete(T result) {
    for (String name : left()) {
      JsonNode member = object.path(name);
      input.moveTo(level, name, member);
      input.expect(input.ignores(member) || Arrays.asList(hideable).contains(name));
    }
    return result;
  }

  <T> Map<String, @Nullable T> each(Function<Decoder, T> reader, boolean nulls) {
    Map<String, @Nullable T> read = new LinkedHashMap<>();
    for (String name : left()) {
      if (Arrays.asList(loose).contains(name) || Arrays.asList(hideable).contains(name)) {
        continue;
      }
      if (nulls && object.path(name).isNull()) {
        taken[count++] = name;
        read.put(name, null);
      } else {
        T member = optional(name, reader);
        if (member != null) {
          read.put(name, member);
        }
      }
    }
    return read;
  }

  private boolean isMarked(String name) {
    return looseRest
        || Arrays.asList(loose).contains(name)
        || Arrays.asList(hideable).contains(name);
  }

  private List<String> left() {
    List<String> left = new ArrayList<>();
    if (count == taken.length) {
      return left;
    }
    Set<String> done = new HashSet<>(Arrays.asList(taken).subList(0, count));
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (!done.contains(member.getKey())) {
        left.add(member.getKey());
      }
    }
    return left;
  }

  private boolean take(String name) {
    JsonNode member = count == taken.length ? null : object.get(name);
    if (member == null) {
      return false;
    }
    taken[count++] = name;
    input.moveTo(level, name, member);
    return true;
  }
}
