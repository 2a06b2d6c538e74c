package dev.formwright.processor.reasoning.claims;

import dev.formwright.runtime.json.Pointers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a payload. Addresses form a tree that grows as they are asked for, and the versions of
 * a schema share one tree, so that "any other member" means the same to both.
 */
public final class Address {
  /** How an address follows from its parent. */
  public enum Step {
    ROOT,
    MEMBER,
    ITEM,
    /** Each member that has no address of its own. */
    OTHER_MEMBER,
    /** Each item that has no address of its own. */
    OTHER_ITEM,
    ANY_ITEM,
    /** The name of the parent, as a value. */
    NAME,
    /** An object around the part of the payload that the root stands for. */
    OUTSIDE
  }

  private final @Nullable Address parent;
  private final Step step;
  private final String name;
  private final String key;
  private final Map<String, Address> members = new LinkedHashMap<>();
  private final List<Address> items = new ArrayList<>();
  private final Map<Step, Address> unnamed = new EnumMap<>(Step.class);
  private int size = 1;

  private Address(@Nullable Address parent, Step step, String name) {
    this.parent = parent;
    this.step = step;
    this.name = name;
    this.key = parent == null ? "" : Pointers.append(parent.key, step + ":" + name);
    for (Address above = parent; above != null; above = above.parent) {
      above.size++;
    }
  }

  public static Address root() {
    return new Address(null, Step.ROOT, "");
  }

  public Address member(String memberName) {
    return members.computeIfAbsent(
        memberName, unused -> new Address(this, Step.MEMBER, memberName));
  }

  public Address item(int index) {
    while (items.size() <= index) {
      items.add(new Address(this, Step.ITEM, Integer.toString(items.size())));
    }
    return items.get(index);
  }

  public Address child(Step kind) {
    return unnamed.computeIfAbsent(kind, unused -> new Address(this, kind, ""));
  }

  public boolean has(Step kind) {
    return unnamed.containsKey(kind);
  }

  public boolean knows(String memberName) {
    return members.containsKey(memberName);
  }

  public List<Address> members() {
    return List.copyOf(members.values());
  }

  public List<Address> items() {
    return List.copyOf(items);
  }

  /** The members and items, with those that stand for the rest. */
  public List<Address> children() {
    return Stream.of(
            members.values().stream(),
            items.stream(),
            Stream.ofNullable(unnamed.get(Step.OTHER_MEMBER)),
            Stream.ofNullable(unnamed.get(Step.OTHER_ITEM)))
        .flatMap(Function.identity())
        .toList();
  }

  public boolean isRoot() {
    return parent == null;
  }

  public Address parent() {
    return Objects.requireNonNull(parent, "The root has no parent.");
  }

  public Step step() {
    return step;
  }

  public String name() {
    return name;
  }

  public boolean isMember() {
    return step == Step.MEMBER || step == Step.OTHER_MEMBER;
  }

  public boolean isItem() {
    return step == Step.ITEM || step == Step.OTHER_ITEM || step == Step.ANY_ITEM;
  }

  /** Whether this stands for many places. */
  public boolean isWildcard() {
    return step == Step.OTHER_MEMBER || step == Step.OTHER_ITEM || step == Step.ANY_ITEM;
  }

  /** The lowest index that this item can have. */
  public int firstIndex() {
    if (step == Step.ITEM) {
      return Integer.parseInt(name);
    }
    return step == Step.OTHER_ITEM ? parent().items.size() : 0;
  }

  public boolean isWithin(Address other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  /** One of 64 bits for the member of the root that this is in; all of them for other places. */
  public long region() {
    if (parent == null || parent.isRoot()) {
      return step == Step.MEMBER ? 1L << (name.hashCode() & (Long.SIZE - 1)) : -1L;
    }
    return parent.region();
  }

  /** The number of addresses in this subtree. */
  public int size() {
    return size;
  }

  /** A JSON Pointer, with the first index for any item and {@code *} for any member. */
  public String pointer() {
    if (parent == null) {
      return "";
    }
    if (isItem()) {
      return parent.pointer() + "/" + firstIndex();
    }
    return isMember()
        ? Pointers.append(parent.pointer(), step == Step.MEMBER ? name : "*")
        : parent.pointer();
  }

  /** The same for the same place in any tree. */
  @Override
  public String toString() {
    return key;
  }
}
