package dev.formwright.processor.drift.schemas;

import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.flattening.Demand;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.processor.reasoning.flattening.Unfolder;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A node of each version, unfolded in one tree of addresses. Large and recursive schemas inside
 * them are paired up and taken as equal, which holds as far as the pair's own alignment shows no
 * change.
 */
final class Alignment {
  /** Two recursions that are out of step would otherwise be unfolded for ever. */
  private static final int MOST_UNFOLDED = 200;

  final Pair pair;
  final Demands before;
  final Demands after;
  final @Nullable Alignment parent;

  /** Where the pair is in the parent's tree. */
  final Address at;

  /**
   * Two nodes to compare.
   *
   * @param eitherWay whether accepting more here can make the whole schema accept less
   * @param alone whether no other schema declares properties of the same value
   */
  record Pair(SchemaNode before, SchemaNode after, boolean eitherWay, boolean alone) {}

  private final Map<Address, List<Pair>> inner = new LinkedHashMap<>();
  private final Set<Address> unfolded = new HashSet<>();

  Alignment(Version old, Version current, Pair pair, @Nullable Alignment parent, Address at) {
    this.pair = pair;
    this.parent = parent;
    this.at = at;
    Address root = Address.root();
    Demands first;
    Demands second;
    int size;
    do {
      first = old.unfolder.settled(pair.before, root, labels(old, Pair::before, "old "));
      size = root.size();
      second = current.unfolder.settled(pair.after, root, labels(current, Pair::after, "new "));
    } while (pairUp(first, second, old, current) || root.size() > size);
    this.before = first;
    this.after = second;
  }

  /** The pairs inside this one, by their address. */
  Map<Address, List<Pair>> inner() {
    return inner;
  }

  String pointer(Address field) {
    return (parent == null ? "" : parent.pointer(at)) + field.pointer();
  }

  /** The version whose payloads are at stake: the baseline's are sent, today's are received. */
  Demands accepting(Direction direction) {
    return direction == Direction.SEND ? before : after;
  }

  Demands refusing(Direction direction) {
    return direction == Direction.SEND ? after : before;
  }

  /** All that is known of a payload of the accepting version. */
  List<Demand> premises(Direction direction) {
    Demands demands = accepting(direction);
    return pair.alone ? demands.withDeclaredOnly() : demands.list();
  }

  private Unfolder.Labels labels(Version version, Function<Pair, SchemaNode> side, String prefix) {
    return (address, node) -> {
      if (unfolded.contains(address)) {
        return null;
      }
      int index = inner.getOrDefault(address, List.of()).stream().map(side).toList().indexOf(node);
      return index >= 0 ? "pair " + index : prefix + version.unfolder.ownLabel(node);
    };
  }

  /** Returns whether anything has changed that the next unfolding depends on. */
  private boolean pairUp(Demands first, Demands second, Version old, Version current) {
    Map<Address, List<Pair>> found = new LinkedHashMap<>();
    for (Address address : first.cuts().keySet()) {
      if (second.cuts().containsKey(address)) {
        found.put(address, pairsAt(address, first, second, old, current));
      }
    }
    int open = unfolded.size();
    unfoldUnmatched(first, second);
    unfoldUnmatched(second, first);
    boolean changed = unfolded.size() > open || !found.equals(inner);
    inner.clear();
    inner.putAll(found);
    return changed;
  }

  /** A large schema that faces a small one is unfolded as far as the small one goes. */
  private void unfoldUnmatched(Demands one, Demands other) {
    one.cuts().keySet().stream()
        .filter(address -> !other.cuts().containsKey(address) && other.nodes().containsKey(address))
        .limit(Math.max(0, MOST_UNFOLDED - unfolded.size()))
        .forEach(unfolded::add);
  }

  private List<Pair> pairsAt(
      Address address, Demands first, Demands second, Version old, Version current) {
    Map<SchemaNode, Demands.Use> olds = first.cuts().getOrDefault(address, Map.of());
    Map<SchemaNode, Demands.Use> news = second.cuts().getOrDefault(address, Map.of());
    boolean single = olds.size() == 1 && news.size() == 1;
    boolean alone = pair.alone && single && address.children().isEmpty();
    BiPredicate<SchemaNode, SchemaNode> alike =
        (one, other) -> single || old.outline(one) == current.outline(other);
    BiPredicate<SchemaNode, SchemaNode> samePlace =
        (one, other) -> one.toString().equals(other.toString());
    List<SchemaNode> oldsLeft = new ArrayList<>(olds.keySet());
    List<SchemaNode> newsLeft = new ArrayList<>(news.keySet());
    List<Pair> pairs = new ArrayList<>();
    BiPredicate<SchemaNode, SchemaNode> last =
        (one, other) -> oldsLeft.size() == 1 && newsLeft.size() == 1;
    for (BiPredicate<SchemaNode, SchemaNode> match :
        List.of(samePlace.and(alike), alike, samePlace, last)) {
      for (SchemaNode one : List.copyOf(oldsLeft)) {
        SchemaNode other =
            newsLeft.stream().filter(each -> match.test(one, each)).findFirst().orElse(null);
        if (other != null) {
          oldsLeft.remove(one);
          newsLeft.remove(other);
          boolean direct =
              olds.get(one) == Demands.Use.DIRECT && news.get(other) == Demands.Use.DIRECT;
          pairs.add(new Pair(one, other, pair.eitherWay || !direct, alone));
        }
      }
    }
    return pairs;
  }
}
