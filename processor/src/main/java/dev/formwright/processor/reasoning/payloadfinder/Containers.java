package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whole lists and objects to try, where no edit of one item or member would be enough. */
record Containers(Candidates candidates) {
  private static final int LARGEST = 5_000;
  private static final int MOST_APPENDED = 16;

  /** Those that may change the verdict of an atom which reads the address. */
  List<JsonNode> at(Address at, Atom atom, View view) {
    if (!(atom instanceof Atom.Has has)) {
      return at.has(Address.Step.OTHER_ITEM) ? variations(at, atom, view) : List.of();
    }
    if (has.trait() instanceof Trait.Distinct) {
      return list(at, Math.max(2, view.get(at).size()), view)
          .map(list -> View.replace(list, 1, list.get(0)))
          .stream()
          .toList();
    }
    return has.trait() instanceof Trait.Within within ? aroundLimit(at, within, view) : List.of();
  }

  private List<JsonNode> aroundLimit(Address at, Trait.Within within, View view) {
    Constraint constraint = within.constraint();
    List<JsonNode> values = new ArrayList<>();
    if (constraint == Constraint.MIN_ITEMS || constraint == Constraint.MAX_ITEMS) {
      for (long offset = -1; offset <= 1; offset++) {
        list(at, constraint.count(within.limit()) + offset, view).ifPresent(values::add);
      }
    } else if (constraint == Constraint.MAX_PROPERTIES && at.has(Address.Step.OTHER_MEMBER)) {
      map(at, constraint.count(within.limit()) + 1L, view).ifPresent(values::add);
    }
    return values;
  }

  /** A rule may count the items of a list, or look for one. */
  private List<JsonNode> variations(Address at, Atom atom, View view) {
    JsonNode present = view.get(at);
    int size = present.isArray() ? present.size() : 0;
    List<JsonNode> lists = new ArrayList<>();
    for (int length : List.of(size - 1, size + 1, size + 4)) {
      list(at, length, view).ifPresent(lists::add);
    }
    candidates.at(at.child(Address.Step.OTHER_ITEM), atom, view).stream()
        .limit(MOST_APPENDED)
        .forEach(item -> lists.add(View.replace(present, size, item)));
    return lists;
  }

  /** The list that is at an address, cut or filled up with likely items to a length. */
  private Optional<JsonNode> list(Address at, long length, View view) {
    if (length < 0 || length > LARGEST) {
      return Optional.empty();
    }
    JsonNode present = view.get(at);
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    Set<JsonNode> used = new HashSet<>();
    Address item = at.child(Address.Step.OTHER_ITEM);
    List<JsonNode> pool = candidates.at(item, null, view);
    JsonNode model = present.isArray() && !present.isEmpty() ? present.get(0) : pool.get(0);
    for (int i = 0; i < length; i++) {
      JsonNode next = present.path(i);
      if (next.isMissingNode()) {
        next =
            pool.stream()
                .filter(each -> each.getNodeType() == model.getNodeType() && !used.contains(each))
                .findFirst()
                .orElse(model);
      }
      used.add(next);
      list.add(next);
    }
    return Optional.of(list);
  }

  /** An object with so many members that the schema does not name. */
  private Optional<JsonNode> map(Address at, long size, View view) {
    if (size > LARGEST) {
      return Optional.empty();
    }
    JsonNode value = candidates.at(at.child(Address.Step.OTHER_MEMBER), null, view).get(0);
    ObjectNode map = JsonNodeFactory.instance.objectNode();
    for (int i = 1; i <= size; i++) {
      map.set("key" + i, value);
    }
    return Optional.of(map);
  }
}
