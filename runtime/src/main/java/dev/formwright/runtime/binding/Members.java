package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.InternalApi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands out the members of one object and sees to it that none is left behind. */
@InternalApi
public final class Members {
  private static final String[] NONE = {};
  private static final Map<String, ?> NO_MEMBERS = new FrozenMap<>(Collections.emptyMap());

  /** Up to so many names, going through them is quicker than hashing them. */
  private static final int FEW = 32;

  private final Decoder input;
  private final ObjectNode object;
  private final int level;
  private final @Nullable String[] taken;
  private int count;
  private String[] loose = NONE;
  private String[] hideable = NONE;
  private String[] formatted = NONE;
  private boolean looseRest;
  private boolean tolerantRest;

  /** The members that a tolerant reading could not read, and has left for the other values. */
  private @Nullable Set<String> setAside;

  Members(Decoder input, ObjectNode object, int level) {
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

  /** Names the required members that a tolerant reading sets aside if they break their format. */
  public Members formatted(String... names) {
    formatted = names;
    return this;
  }

  /** Says that a tolerant reading may set undeclared members aside too. */
  public Members tolerantRest() {
    tolerantRest = true;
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
      throw absent(name);
    }
    insist(true);
    return input;
  }

  private Misfit absent(String name) {
    input.moveTo(level, name, object);
    insist(true);
    return input.misfit(Fault.REQUIRED, "", true);
  }

  private void insist(boolean required) {
    if (input.tolerance != null) {
      input.tolerance.insistOn(level, required);
    }
  }

  /** Moves to a member, if it is there. */
  public boolean has(String name) {
    if (!take(name) || input.ignores(input.peek())) {
      return false;
    }
    if (input.tolerance != null && input.peek().isNull()) {
      setAside(name);
      return false;
    }
    insist(false);
    return true;
  }

  /** Reads a member, unless it is absent or may be, and is, of another type. */
  public <T> @Nullable T optional(String name, Function<Decoder, T> reader) {
    return takeDeclared(name) ? readTaken(name, reader, false, true) : null;
  }

  private boolean takeDeclared(String name) {
    if (!isAmong(formatted, name)) {
      return take(name);
    }
    var unused = required(name);
    return true;
  }

  private <T> @Nullable T readTaken(
      String name, Function<Decoder, T> reader, boolean isLoose, boolean hasPlace) {
    JsonNode member = input.peek();
    try {
      return reader.apply(input);
    } catch (Misfit misfit) {
      if (input.ignores(member)) {
        return null;
      } else if (misfit.otherKind && (isLoose || isMarked(name))) {
        taken[--count] = null;
      } else if (hasPlace && tolerates(name, misfit)) {
        setAside(name);
      } else {
        throw misfit;
      }
      return null;
    }
  }

  private boolean tolerates(String name, Misfit misfit) {
    return input.tolerance != null
        && misfit.owner <= level
        && (misfit.malformed || !isAmong(formatted, name));
  }

  /** Gives back the member that was taken last. */
  private void setAside(String name) {
    taken[--count] = null;
    if (setAside == null) {
      setAside = new HashSet<>();
    }
    setAside.add(name);
  }

  public <T> Presence<T> presence(String name, Function<Decoder, T> reader) {
    if (!takeDeclared(name)) {
      return Presence.absent();
    }
    if (input.peek() instanceof NullNode) {
      return Presence.ofNull();
    }
    T value = readTaken(name, reader, false, true);
    return value == null ? Presence.absent() : Presence.of(value);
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
    setAside = null;
    return rest(Decoder::json);
  }

  /** The same in a tolerant reading. A strict one has none, and leaves them to be refused. */
  public Map<String, JsonNode> tolerated() {
    return input.tolerance == null ? new FrozenMap<>(Collections.emptyMap()) : others();
  }

  /** Passes on what was made of the members, provided that all went into it. */
  public <T> T complete(T result) {
    if (count < taken.length) {
      for (Map.Entry<String, JsonNode> member : left()) {
        input.moveTo(level, member.getKey(), member.getValue());
        if (!input.ignores(member.getValue()) && !isAmong(hideable, member.getKey())) {
          throw input.noPlace();
        }
      }
    }
    return result;
  }

  @SuppressWarnings("unchecked") // An empty map is one of any type.
  private <T> Map<String, @Nullable T> each(Function<Decoder, T> reader, boolean nulls) {
    if (count == taken.length) {
      return (Map<String, @Nullable T>) NO_MEMBERS;
    }
    Map<String, @Nullable T> read = new LinkedHashMap<>((taken.length - count) * 4 / 3 + 1);
    List<String> toleratedNulls = new ArrayList<>();
    for (Map.Entry<String, JsonNode> member : left()) {
      String name = member.getKey();
      if (!isMarked(name) && !isSetAside(name)) {
        take(name, member.getValue());
        boolean keptNull = nulls && member.getValue().isNull();
        boolean mapKeepsIt = !tolerantRest && member.getValue().isNull();
        T value = keptNull ? null : readTaken(name, reader, looseRest, tolerantRest || mapKeepsIt);
        if (keptNull || value != null) {
          read.put(name, value);
        } else if (mapKeepsIt && isSetAside(name)) {
          take(name, member.getValue());
          toleratedNulls.add(name);
        }
      }
    }
    return new FrozenMap<String, @Nullable T>(read, toleratedNulls);
  }

  private boolean isSetAside(String name) {
    return setAside != null && setAside.contains(name);
  }

  private boolean isMarked(String name) {
    return isAmong(loose, name) || isAmong(hideable, name);
  }

  private Collection<Map.Entry<String, JsonNode>> left() {
    if (count == 0) {
      return object.properties();
    }
    Set<String> done = count <= FEW ? null : new HashSet<>(Arrays.asList(taken).subList(0, count));
    List<Map.Entry<String, JsonNode>> left = new ArrayList<>(taken.length - count);
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (done == null ? !isAmong(taken, member.getKey()) : !done.contains(member.getKey())) {
        left.add(member);
      }
    }
    return left;
  }

  private static boolean isAmong(@Nullable String[] names, String name) {
    for (String each : names) {
      if (each == null) {
        break;
      }
      if (each.hashCode() == name.hashCode() && each.equals(name)) {
        return true;
      }
    }
    return false;
  }

  private boolean take(String name) {
    JsonNode member = count == taken.length ? null : object.get(name);
    if (member != null) {
      take(name, member);
    }
    return member != null;
  }

  private void take(String name, JsonNode member) {
    taken[count++] = name;
    input.moveTo(level, name, member);
  }
}
