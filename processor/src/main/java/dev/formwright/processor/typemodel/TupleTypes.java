package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.outline.ArrayOutline;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.wording.FieldWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the components of the record for an array whose leading items differ. */
final class TupleTypes {
  static final String REST = "rest";

  // More would pass the 255 parameters of a constructor.
  private static final int MOST_ITEMS = 120;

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

  TypeBody body() {
    List<SchemaSet> prefix = array.prefix().stream().takeWhile(this::isPossible).toList();
    List<SchemaSet> leading = prefix.subList(0, Math.min(prefix.size(), MOST_ITEMS));
    Map<String, String> names = typing.memberNames.ofItems(subject, leading);
    List<Component> items = new ArrayList<>();
    for (int i = 0; i < leading.size(); i++) {
      items.add(item(i, leading.get(i), names));
    }
    return new TypeBody.Tuple(List.copyOf(items), rest(prefix.size()));
  }

  private Component item(int index, SchemaSet demand, Map<String, String> names) {
    Slot slot = typing.slots.element(demand, subject, subject.path().tupleItem(index));
    String key = MemberNames.key(owner, Integer.toString(index));
    Component item =
        new Component(
            key,
            Objects.requireNonNull(names.get(key)),
            Integer.toString(index),
            Slots.outsideObject(subject, slot.type()),
            slot.nullable(),
            index < array.fewest() ? Set.of(Component.Trait.REQUIRED) : Set.of(),
            null,
            null,
            Remarks.texts(slot.subject().nodes())
                .with(
                    new FieldWords(
                            typing.wording, Remarks.withoutBranches(slot.subject().nodes(), demand))
                        .limits()));
    return typing.secrets.mark(item, subject, demand.nodes());
  }

  private @Nullable Component rest(int possibleItems) {
    if (possibleItems > MOST_ITEMS) {
      String reason = "Java's limits leave no room for items past the first " + MOST_ITEMS;
      return rest(new JavaType.ListOf(typing.untyped(subject, reason), false), subject.nodes());
    } else if (possibleItems < array.prefix().size() || !isPossible(array.rest())) {
      return subject.isTolerant()
          ? rest(new JavaType.ListOf(JavaType.Plain.JSON, false), subject.nodes())
              .with(Component.Trait.TOLERATED)
          : null;
    }
    Slot slot = typing.slots.element(array.rest(), subject, subject.home().item());
    return rest(
        new JavaType.ListOf(Slots.outsideObject(subject, slot.type()), slot.nullable()),
        array.rest().nodes());
  }

  private Component rest(JavaType type, List<SchemaNode> schemas) {
    Component rest = Component.always(owner, REST, type, false, "The items after those.");
    return typing.secrets.mark(rest, subject, schemas);
  }

  private boolean isPossible(SchemaSet item) {
    return !typing.outlines.of(item).flat().kinds().isEmpty();
  }
}
