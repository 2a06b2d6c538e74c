package dev.formwright.processor.types;

import dev.formwright.processor.outline.ArrayOutline;
import dev.formwright.processor.outline.Demand;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Works out the components of the record for an array whose leading items differ. */
final class TupleTypes {
  private final Typing typing;
  private final Subject subject;
  private final ArrayOutline array;
  private final String owner;

  TupleTypes(Typing typing, Subject subject) {
    this.typing = typing;
    this.subject = subject;
    this.array = subject.outline().flat().array();
    this.owner = subject.path().key();
  }

  Body body() {
    List<Demand> prefix = array.prefix().stream().takeWhile(this::isPossible).toList();
    boolean overflows = prefix.size() > Sort.LONGEST_TUPLE;
    List<Demand> leading = prefix.subList(0, Math.min(prefix.size(), Sort.LONGEST_TUPLE));
    Map<String, String> names = MemberNames.ofItems(typing, subject, leading);
    List<Component> items = new ArrayList<>();
    for (int i = 0; i < leading.size(); i++) {
      Slot slot = typing.slots.element(leading.get(i), subject, subject.path().tupleItem(i));
      String key = MemberNames.key(owner, Integer.toString(i));
      Component item =
          new Component(
              key,
              Objects.requireNonNull(names.get(key)),
              Integer.toString(i),
              slot.type(),
              slot.nullable(),
              i < array.fewest() ? Set.of(Component.Trait.REQUIRED) : Set.of(),
              null,
              Remarks.ofValue(slot.subject().nodes(), leading.get(i)));
      items.add(typing.secrets.mark(item, subject, leading.get(i).nodes()));
    }
    JavaType rest = null;
    if (overflows) {
      String reason = "Java's limits leave no room for items past the first " + Sort.LONGEST_TUPLE;
      rest = new JavaType.ListOf(typing.untyped(subject, reason), false);
    } else if (prefix.size() == array.prefix().size() && isPossible(array.rest())) {
      Slot slot = typing.slots.element(array.rest(), subject, subject.home().item());
      rest = new JavaType.ListOf(slot.type(), slot.nullable());
    }
    return new Body.Tuple(
        List.copyOf(items),
        rest == null
            ? null
            : typing.secrets.mark(
                Component.always(owner, "rest", rest, false, "The items after those."),
                subject,
                overflows ? subject.nodes() : array.rest().nodes()));
  }

  private boolean isPossible(Demand item) {
    return !typing.outlines.of(item).flat().kinds().isEmpty();
  }
}
