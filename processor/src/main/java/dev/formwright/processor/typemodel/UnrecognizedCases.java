package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.Component.Trait;
import dev.formwright.processor.typemodel.outline.ObjectOutline;
import dev.formwright.processor.typemodel.outline.Split;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the case for an unknown tag a record with the properties that the other cases share, so
 * that the union keeps its accessors.
 */
final class UnrecognizedCases {
  private final Map<String, Declaration> types;
  private final SharedProperties shared;
  private final Set<String> visited = new HashSet<>();

  private UnrecognizedCases(Map<String, Declaration> declarations) {
    this.types = new HashMap<>(declarations);
    this.shared = new SharedProperties(types);
  }

  /**
   * What a future case is bound to have: the required properties that all cases take from one
   * schema. Those that they merely have in common may well be missing from it.
   */
  static Set<String> required(Split split) {
    List<ObjectOutline> objects =
        split.branches().stream()
            .filter(Split.Branch::mayBeObject)
            .map(each -> each.outline().flat().object())
            .toList();
    Set<String> required = new HashSet<>(Set.of(Objects.requireNonNull(split.tag())));
    for (String name : objects.get(0).required()) {
      Set<SchemaNode> common = new HashSet<>(objects.get(0).member(name).nodes());
      objects.forEach(each -> common.retainAll(each.member(name).nodes()));
      if (!common.isEmpty()) {
        required.add(name);
      }
    }
    return Set.copyOf(required);
  }

  /** The same types, in which each such case is no longer a wrapper of JSON. */
  static Map<String, Declaration> withSharedProperties(Map<String, Declaration> declarations) {
    UnrecognizedCases cases = new UnrecognizedCases(declarations);
    new TreeSet<>(declarations.keySet()).forEach(cases::complete);
    return cases.types;
  }

  private void complete(String key) {
    if (!visited.add(key) || !(get(key).body() instanceof TypeBody.Union union)) {
      return;
    }
    List<String> cases = union.cases().stream().map(TypeBody.Case::type).toList();
    cases.forEach(this::complete);
    TypeBody.Unrecognized unrecognized = union.unrecognized();
    if (unrecognized != null) {
      Declaration old = get(unrecognized.type());
      List<TypeBody> others =
          shared.leaves(cases).stream()
              .filter(each -> !each.key().equals(old.key()))
              .map(shared::recordIn)
              .toList();
      List<Component> properties =
          SharedProperties.inAll(others).stream()
              .flatMap(each -> Stream.ofNullable(property(each, unrecognized)))
              .toList();
      TypeBody body =
          new TypeBody.Fields(properties, rest(old), null, List.of(), List.of(), false, true);
      types.put(
          old.key(),
          new Declaration(
              old.key(),
              old.document(),
              old.name(),
              body,
              old.notes(),
              old.interfaces(),
              old.nested()));
    }
  }

  private static Component rest(Declaration wrapper) {
    Component rest = RecordTypes.rest(wrapper.key(), RecordTypes.ANY_MAP);
    return wrapper.body().components().get(0).mayShowSecret() ? rest.with(Trait.SECRET) : rest;
  }

  private @Nullable Component property(List<Component> alike, TypeBody.Unrecognized owner) {
    Component first = alike.get(0);
    JavaType type = commonType(alike);
    if (type == null) {
      return null;
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    alike.forEach(each -> traits.addAll(each.traits()));
    if (!owner.required().contains(first.jsonName())
        || !alike.stream().allMatch(each -> each.is(Trait.REQUIRED))) {
      traits.removeAll(Set.of(Trait.REQUIRED, Trait.FORMATTED));
    }
    return new Component(
        MemberNames.key(owner.type(), first.jsonName()),
        first.name(),
        first.jsonName(),
        type,
        alike.stream().anyMatch(Component::nullable),
        Collections.unmodifiableSet(traits),
        null,
        null,
        Notes.NONE);
  }

  private @Nullable JavaType commonType(List<Component> alike) {
    Set<JavaType> all = alike.stream().map(Component::type).collect(Collectors.toSet());
    if (all.size() == 1) {
      return alike.get(0).type();
    } else if (alike.stream().allMatch(shared::isText)) {
      return JavaType.Plain.STRING;
    }
    return SharedProperties.NUMBERS.containsAll(all) ? JavaType.Plain.DECIMAL : null;
  }

  private Declaration get(String key) {
    return Objects.requireNonNull(types.get(key));
  }
}
