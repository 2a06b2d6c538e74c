package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.Component.Trait;
import dev.formwright.processor.typemodel.SharedProperty.Access;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.wording.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the properties that each union and each family can declare for all its records. */
final class SharedProperties {
  static final Set<JavaType> NUMBERS =
      Set.of(JavaType.Plain.LONG, JavaType.Plain.BIG_INTEGER, JavaType.Plain.DECIMAL);

  private final Map<String, Declaration> types;

  /** A builder can implement only one method that takes a {@code Consumer} under each name. */
  private final Set<String> filled = new HashSet<>();

  SharedProperties(Map<String, Declaration> types) {
    this.types = types;
  }

  /** The properties by the key of their interface. */
  static Map<String, List<SharedProperty>> of(Map<String, Declaration> types) {
    SharedProperties finder = new SharedProperties(types);
    Map<String, List<SharedProperty>> shared = new HashMap<>();
    types.values().stream()
        .filter(type -> !implementations(type).isEmpty())
        .sorted(Comparator.comparingInt(type -> -implementations(type).size()))
        .forEach(type -> shared.put(type.key(), finder.declaredBy(type)));
    return shared;
  }

  /** The components for each property that all have under one name. None unless all are objects. */
  static List<List<Component>> inAll(List<TypeBody> bodies) {
    Map<List<String>, List<Component>> byNames = new LinkedHashMap<>();
    for (TypeBody body : bodies) {
      if (!(body instanceof TypeBody.Fields fields)) {
        return List.of();
      }
      fields
          .properties()
          .forEach(
              each ->
                  byNames
                      .computeIfAbsent(
                          List.of(each.jsonName(), each.name()), unused -> new ArrayList<>())
                      .add(each));
    }
    return byNames.values().stream().filter(each -> each.size() == bodies.size()).toList();
  }

  private static List<String> implementations(Declaration type) {
    if (type.body() instanceof TypeBody.Union union) {
      return union.cases().stream().map(TypeBody.Case::type).toList();
    }
    return type.body() instanceof TypeBody.Family family ? family.members() : List.of();
  }

  private List<SharedProperty> declaredBy(Declaration type) {
    if (type.body() instanceof TypeBody.Family family && !family.buildable()) {
      return List.of();
    }
    List<Declaration> leaves = leaves(implementations(type));
    List<TypeBody> records = leaves.stream().map(this::recordIn).toList();
    boolean carried = leaves.stream().anyMatch(each -> each.body() instanceof TypeBody.Wrapper);
    Set<String> unavailable = new HashSet<>(carried ? Set.of("value") : Set.of());
    if (carried || type.name().enclosingClassName() == null) {
      unavailable.addAll(Reserved.ROOT_MEMBERS);
    }
    Set<String> taken = new HashSet<>(Reserved.MEMBERS);
    records.forEach(body -> body.components().forEach(each -> taken.add(each.name())));
    return inAll(records).stream()
        .flatMap(property -> Stream.ofNullable(share(type, property, taken)))
        .filter(each -> !unavailable.contains(each.accessor().name()))
        .filter(each -> each.access() == Access.DIRECT || !taken.contains(each.accessor().name()))
        .toList();
  }

  /** The types that are, or are cases of, the given ones. */
  List<Declaration> leaves(List<String> keys) {
    return Graphs.closure(keys, key -> implementations(get(key))).stream()
        .map(this::get)
        .filter(each -> !(each.body() instanceof TypeBody.Union))
        .toList();
  }

  /** A case that carries a record of another file answers for that record. */
  TypeBody recordIn(Declaration leaf) {
    return leaf.body() instanceof TypeBody.Wrapper wrapper
            && wrapper.value().isCertain()
            && wrapper.value().type() instanceof JavaType.Declared inner
        ? get(inner.key()).body()
        : leaf.body();
  }

  private @Nullable SharedProperty share(
      Declaration owner, List<Component> property, Set<String> taken) {
    Component first = property.get(0);
    boolean family = owner.body() instanceof TypeBody.Family;
    boolean oneType = property.stream().allMatch(each -> each.type().equals(first.type()));
    JavaType fieldset = family ? interfaceOf(property, owner) : null;
    boolean numbers = property.stream().map(Component::type).allMatch(NUMBERS::contains);
    Access access;
    JavaType type;
    if (oneType) {
      type = first.type();
      access =
          agree(property, Component::isThreeState) && agree(property, Component::isPrimitive)
              ? Access.DIRECT
              : Access.OR_NULL;
    } else if (fieldset != null) {
      type = fieldset;
      access = property.stream().anyMatch(Component::isThreeState) ? Access.OR_NULL : Access.DIRECT;
    } else if (property.stream().allMatch(this::isText)) {
      type = JavaType.Plain.STRING;
      access = Access.VALUE;
    } else if (numbers) {
      type = JavaType.Plain.DECIMAL;
      access = Access.VALUE;
    } else {
      return null;
    }
    String remover = JavaNames.prefixed("without", first.name());
    boolean removable =
        family
            && property.stream().noneMatch(each -> each.is(Trait.REQUIRED))
            && taken.add(remover);
    return new SharedProperty(
        first.name(),
        access,
        accessor(owner, property, type, access),
        family && (oneType || numbers) ? setter(owner, property, oneType) : null,
        !oneType && fieldset != null ? filler(property, taken) : null,
        removable ? remover : null);
  }

  boolean isText(Component component) {
    return component.type() == JavaType.Plain.STRING
        || (component.type() instanceof JavaType.Declared declared
            && get(declared.key()).body() instanceof TypeBody.Options options
            && options.valueType() == JavaType.Plain.STRING);
  }

  /** The interface that the family has for just the records of this property. */
  private @Nullable JavaType interfaceOf(List<Component> property, Declaration owner) {
    if (!(property.get(0).type() instanceof JavaType.Declared first)) {
      return null;
    }
    Set<JavaType> records = property.stream().map(Component::type).collect(Collectors.toSet());
    return get(first.key()).interfaces().stream()
        .filter(key -> get(key).document().equals(owner.document()))
        .filter(
            key ->
                records.equals(
                    implementations(get(key)).stream()
                        .<JavaType>map(JavaType.Declared::new)
                        .collect(Collectors.toSet())))
        .findFirst()
        .map(JavaType.Declared::new)
        .orElse(null);
  }

  private @Nullable String filler(List<Component> property, Set<String> taken) {
    String name = JavaNames.prefixed("with", property.get(0).name());
    List<String> keys = property.stream().map(Component::key).toList();
    if (!Collections.disjoint(filled, keys) || !taken.add(name)) {
      return null;
    }
    filled.addAll(keys);
    return name;
  }

  private static Component accessor(
      Declaration owner, List<Component> property, JavaType type, Access access) {
    Component first = property.get(0);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (access != Access.OR_NULL && property.stream().allMatch(Component::isCertain)) {
      traits.add(Trait.REQUIRED);
    }
    if (!first.isPrimitive()) {
      traits.add(Trait.BOXED);
    }
    List<Phrase> remarks =
        switch (access) {
          case DIRECT -> List.of();
          case OR_NULL -> List.of(Phrase.of("Null where it is absent or null in JSON."));
          case VALUE ->
              List.of(
                  Phrase.of(
                      type == JavaType.Plain.STRING
                          ? "This is the text in JSON, since the options differ from type to type."
                          : "This is a decimal, since the kind of number differs from type to type."));
        };
    return new Component(
        MemberNames.key(owner.key(), first.jsonName()),
        access.accessorFor(first.name()),
        first.jsonName(),
        type,
        access == Access.DIRECT && first.isThreeState(),
        Collections.unmodifiableSet(traits),
        null,
        null,
        notes(property).with(remarks));
  }

  /**
   * It takes null only where that means the same to all: JSON's null, or no value. Numbers of
   * several types all take a {@code long}.
   */
  private static Component setter(Declaration owner, List<Component> property, boolean oneType) {
    Component first = property.get(0);
    boolean nullable = oneType && property.stream().allMatch(Component::nullable);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (!oneType
        || property.stream().anyMatch(each -> each.is(Trait.REQUIRED) || each.nullable())) {
      traits.add(Trait.REQUIRED);
    }
    Stream.of(Trait.UUID_TEXT, Trait.URI_TEXT)
        .filter(trait -> property.stream().allMatch(each -> each.is(trait) && !each.nullable()))
        .forEach(traits::add);
    return new Component(
        MemberNames.key(owner.key(), first.jsonName()),
        first.name(),
        first.jsonName(),
        oneType ? first.type() : JavaType.Plain.LONG,
        nullable,
        Collections.unmodifiableSet(traits),
        null,
        null,
        notes(property));
  }

  private static Notes notes(List<Component> property) {
    return Consensus.of(property.stream().map(Component::notes).toList());
  }

  private static boolean agree(List<Component> property, Predicate<Component> test) {
    return property.stream().allMatch(test) || property.stream().noneMatch(test);
  }

  private Declaration get(String key) {
    return Objects.requireNonNull(types.get(key));
  }
}
