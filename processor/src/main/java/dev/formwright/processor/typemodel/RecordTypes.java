package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.outline.ObjectOutline;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.Outlines;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.internal.wording.FieldWords;
import dev.formwright.runtime.internal.wording.ObjectFields;
import dev.formwright.runtime.internal.wording.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out the components of the record for an object. */
final class RecordTypes {
  // More would take the methods that name every component past 64 KB.
  private static final int MOST_COMPONENTS = 1_000;
  static final JavaType ANY_MAP = new JavaType.MapOf(JavaType.Plain.JSON, false);

  private static final Phrase MAY_BE_MALFORMED =
      Phrase.of("It has no value only where a tolerant reading met one of another format.");

  private final Typing typing;
  private final Subject subject;
  private final ObjectOutline object;
  private final String owner;
  private final ObjectFields fields;

  RecordTypes(Typing typing, Subject subject) {
    this.typing = typing;
    this.subject = subject;
    this.object = subject.outline().flat().object();
    this.owner = subject.path().key();
    this.fields = new ObjectFields(typing.wording, subject.nodes());
  }

  TypeBody body() {
    Map<String, SchemaSet> declared = new LinkedHashMap<>(object.properties());
    declared.values().removeIf(demand -> typing.outlines.of(demand).flat().kinds().isEmpty());
    boolean overflows = declared.size() > MOST_COMPONENTS;
    if (overflows) {
      declared
          .keySet()
          .retainAll(declared.keySet().stream().limit(MOST_COMPONENTS).collect(Collectors.toSet()));
      typing.untyped(
          subject, "Java's limits leave no room for properties past the first " + MOST_COMPONENTS);
    }
    Map<String, String> names = typing.memberNames.ofProperties(subject, declared);
    List<Component> properties = new ArrayList<>();
    declared.forEach((name, demand) -> properties.add(property(name, demand, names)));
    Component rest = overflows ? rest(ANY_MAP) : rest();
    return new TypeBody.Fields(
        List.copyOf(properties),
        marked(rest),
        marked(otherValues(properties, rest)),
        hidden(),
        ComputedTypes.of(typing, subject),
        subject.unit().typeOptions().stagedBuilders(),
        subject.isTolerant());
  }

  private List<String> hidden() {
    return object.properties().entrySet().stream()
        .filter(property -> Outlines.mayHide(property.getValue()))
        .map(Map.Entry::getKey)
        .limit(MOST_COMPONENTS)
        .toList();
  }

  /**
   * Null where every value that is read fits its component, or the undeclared members can take it.
   */
  private @Nullable Component otherValues(List<Component> properties, @Nullable Component rest) {
    boolean spills =
        properties.stream().anyMatch(each -> each.is(Component.Trait.LOOSE))
            || (rest != null && rest.is(Component.Trait.LOOSE_VALUES));
    if (!(spills || subject.isTolerant()) || (rest != null && rest.type().equals(ANY_MAP))) {
      return null;
    }
    String title =
        subject.isTolerant()
            ? "The members that no other component can hold."
            : "The members whose values are valid, but not of their component's type.";
    Component others = Component.always(owner, "otherValues", ANY_MAP, false, title);
    return spills ? others : others.with(Component.Trait.TOLERATED);
  }

  /** A map of trees also takes the values that do not fit, or lack, a component of their own. */
  private @Nullable Component marked(@Nullable Component map) {
    return map == null
        ? null
        : typing.secrets.mark(
            map, subject, map.type().equals(ANY_MAP) ? subject.nodes() : object.rest().nodes());
  }

  private Component property(String name, SchemaSet demand, Map<String, String> names) {
    TypePath.Step step = TypePath.Step.property(name, MemberNames.label(subject, name, demand));
    Slot slot = typing.slots.member(demand, subject, subject.home().child(step));
    boolean required = object.required().contains(name);
    Format format =
        slot.type() == JavaType.Plain.STRING
            ? slot.subject().outline().flat().values().format()
            : null;
    // java.net.URI refuses a few valid URIs, such as "about:", which need a place to go.
    boolean isUri = format == Format.URI || format == Format.FORM_URI;
    boolean uri = isUri && !required;
    boolean formatted = required && subject.isTolerant() && slot.type().isFormatted();
    Set<Component.Trait> traits = EnumSet.noneOf(Component.Trait.class);
    add(traits, Component.Trait.REQUIRED, required);
    add(traits, Component.Trait.LOOSE, slot.loose() || uri);
    add(traits, Component.Trait.FORMATTED, formatted);
    add(traits, Component.Trait.UUID_TEXT, format == Format.UUID);
    add(traits, Component.Trait.URI_TEXT, isUri && required);
    List<SchemaNode> nodes = schemasOf(demand, slot);
    String key = MemberNames.key(owner, name);
    Outline outline = typing.outlines.of(demand).flat();
    String tag = typing.fixedValues.tagOf(subject, name, outline);
    String fixed = tag == null && required ? typing.fixedValues.of(subject, outline) : tag;
    Component plain =
        new Component(
            key,
            Objects.requireNonNull(names.get(key)),
            name,
            uri ? JavaType.Plain.URI : slot.type(),
            slot.nullable(),
            Collections.unmodifiableSet(traits),
            defaultValue(nodes, demand),
            fixed,
            Remarks.texts(nodes)
                .with(remarks(name, Remarks.withoutBranches(nodes, demand), slot))
                .with(formatted ? List.of(MAY_BE_MALFORMED) : List.of())
                .with(fixed == null ? List.of() : List.of(Phrase.of("The builder fills it in."))));
    Component component = typing.secrets.mark(plain, subject, nodes);
    typing.noteComponent(demand.nodes(), component);
    return component;
  }

  private static List<SchemaNode> schemasOf(SchemaSet demand, Slot slot) {
    Set<SchemaNode> nodes = new LinkedHashSet<>(demand.nodes());
    nodes.addAll(slot.subject().nodes());
    return List.copyOf(nodes);
  }

  private List<Phrase> remarks(String name, List<SchemaNode> schemas, Slot slot) {
    FieldWords words = fields.member(name, schemas);
    List<Phrase> remarks = new ArrayList<>(words.presence());
    remarks.addAll(words.limits());
    if (slot.loose()) {
      remarks.add(
          Phrase.of(
              "A value of another type is valid too, and is kept among the undeclared members."));
    }
    return remarks;
  }

  /** Published schemas often give a default, such as null, that their own type refuses. */
  private @Nullable String defaultValue(List<SchemaNode> nodes, SchemaSet demand) {
    JsonNode value = Remarks.first(Remarks.withoutBranches(nodes, demand), "default");
    boolean usable =
        !value.isMissingNode()
            && !Outlines.mayHide(demand)
            && typing.outlines.of(demand).flat().admits(value);
    return usable ? JsonWriter.write(value) : null;
  }

  private @Nullable Component rest() {
    SchemaSet demand = object.rest();
    Outline outline = typing.outlines.of(demand).flat();
    if (outline.kinds().isEmpty()) {
      return null;
    }
    if (outline.typed().isEmpty()) {
      if (object.properties().isEmpty() && subject.outline().flat().values().closed()) {
        typing.note(
            "untyped",
            subject.location(),
            "The members of this constant are JsonNodes, because its record has no \"properties\".");
      }
      return rest(ANY_MAP);
    }
    Slot slot = typing.slots.member(demand, subject, subject.home().value());
    Component rest = rest(new JavaType.MapOf(slot.type(), slot.nullable()));
    return slot.loose()
        ? rest.withTraits(EnumSet.of(Component.Trait.REQUIRED, Component.Trait.LOOSE_VALUES))
        : rest;
  }

  private Component rest(JavaType type) {
    return rest(owner, type);
  }

  static Component rest(String owner, JavaType type) {
    return Component.always(
        owner,
        "additionalProperties",
        type,
        false,
        "The members that have no component of their own.");
  }

  private static void add(Set<Component.Trait> traits, Component.Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
