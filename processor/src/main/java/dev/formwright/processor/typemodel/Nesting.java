package dev.formwright.processor.typemodel;

import com.palantir.javapoet.ClassName;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.NameScope;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.internal.model.Graphs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts each type inside its parent and gives it its name. */
final class Nesting {
  // With what builders add to it, a class file's name has to stay under 255 bytes.
  private static final int LONGEST_PREFIX = 125;

  private final Map<String, UnnamedType> types;
  private final RootNames roots;
  private final Overrides overrides;
  private final Map<String, String> parents = new TreeMap<>();
  private final Map<String, TypePath> owners = new HashMap<>();
  private final Map<String, ClassName> names = new HashMap<>();

  Nesting(Map<String, UnnamedType> declared, RootNames roots, Overrides overrides) {
    this.types = new TreeMap<>(declared);
    this.roots = roots;
    this.overrides = overrides;
    declared.forEach(this::keepOwner);
    if (!owners.isEmpty()
        && declared.values().stream().anyMatch(type -> enclosesItself(type.path()))) {
      owners.clear();
    }
    declared.values().forEach(type -> attach(type.path()));
  }

  Map<String, Declaration> declarations() {
    Map<String, List<String>> interfaces = new Cases(types, parents, roots).makeDirect();
    types.forEach(
        (key, type) -> {
          if (type.body() instanceof TypeBody.Family family) {
            family
                .members()
                .forEach(
                    member ->
                        interfaces.computeIfAbsent(member, unused -> new ArrayList<>()).add(key));
          }
        });
    Map<String, List<String>> nested = new HashMap<>();
    parents.forEach(
        (key, parent) -> nested.computeIfAbsent(parent, unused -> new ArrayList<>()).add(key));
    Deque<String> waiting = new ArrayDeque<>();
    types.forEach(
        (key, type) -> {
          if (!parents.containsKey(key)) {
            names.put(key, roots.of(type.path().document()));
            overrides.nameType(NameScope.ofTypes(Set.of()), key);
            waiting.add(key);
          }
        });
    Map<String, Declaration> declarations = new HashMap<>();
    while (!waiting.isEmpty()) {
      String key = waiting.remove();
      UnnamedType type = type(key);
      ClassName name = Objects.requireNonNull(names.get(key));
      List<String> members = List.copyOf(nested.getOrDefault(key, List.of()));
      if (!members.isEmpty()) {
        name(members, name, type);
      }
      waiting.addAll(members);
      declarations.put(
          key,
          new Declaration(
              key,
              type.path().document(),
              name,
              type.body(),
              type.notes(),
              List.copyOf(interfaces.getOrDefault(key, List.of())),
              members));
    }
    return declarations;
  }

  /** A type that has moved into or out of a definition stays where client code knows it. */
  private void keepOwner(String key, UnnamedType type) {
    UnnamedType owner = types.get(overrides.pinnedOwner(key));
    if (owner != null && owner.path().document().equals(type.path().document())) {
      owners.put(key, owner.path());
    }
  }

  private boolean enclosesItself(TypePath start) {
    Set<String> seen = new HashSet<>();
    TypePath path = start;
    while (!path.steps().isEmpty()) {
      if (!seen.add(path.key())) {
        return true;
      }
      path = parentOf(path);
    }
    return false;
  }

  private TypePath parentOf(TypePath path) {
    return owners.getOrDefault(
        path.key(), isTooDeep(path) ? TypePath.root(path.document()) : path.parent());
  }

  /** A type nests in the one before it on its path, which is made up if it is no type itself. */
  private void attach(TypePath start) {
    TypePath path = start;
    while (!path.steps().isEmpty() && !parents.containsKey(path.key())) {
      TypePath parent = parentOf(path);
      parents.put(path.key(), parent.key());
      types.putIfAbsent(
          parent.key(), new UnnamedType(parent, new TypeBody.Namespace(), Notes.NONE));
      path = type(parent.key()).path();
    }
  }

  /** Counts from the last type that was moved up, allowing for a mark on every name. */
  private boolean isTooDeep(TypePath path) {
    int start = roots.of(path.document()).simpleName().length();
    int length = start;
    boolean moved = false;
    for (TypePath.Step step : path.steps()) {
      moved = length > LONGEST_PREFIX;
      length = (moved ? start : length) + step.name().length() + 8;
    }
    return moved;
  }

  /**
   * A case in another file inherits its union's member types, which must not hide the file's own
   * class.
   */
  private Set<String> namesOfCaseFiles(UnnamedType owner) {
    return Graphs.closure(
            List.of(owner.path().key()),
            key ->
                type(key).body() instanceof TypeBody.Union union
                    ? union.cases().stream().map(TypeBody.Case::type).toList()
                    : List.of())
        .stream()
        .map(key -> type(key).path().document())
        .filter(document -> !document.equals(owner.path().document()))
        .map(document -> roots.of(document).simpleName())
        .collect(Collectors.toSet());
  }

  private void name(List<String> members, ClassName outer, UnnamedType owner) {
    ClassName root = outer.topLevelClassName();
    Set<String> reserved = new HashSet<>(Reserved.TYPES);
    SchemaUnit unit = roots.units().get(owner.path().document());
    if (unit != null && unit.schemaOptions().openApiKeywords()) {
      // Only int32 needs the class, and elsewhere released types have this name.
      reserved.add("Integer");
    }
    reserved.addAll(outer.simpleNames());
    reserved.addAll(namesOfCaseFiles(owner));
    reserved.add(RootNames.validator(root).simpleName());
    reserved.add(RootNames.reader(root, 1).simpleName());
    NameScope scope = NameScope.ofTypes(reserved);
    // These are files too, so no name may differ from theirs by case alone.
    Stream.of("builder", "stages", "computedvalues").forEach(own -> scope.take(own, own));
    List<NameScope.Claim> claims = new ArrayList<>();
    for (String key : members) {
      TypePath.Step step = type(key).path().last();
      String name = reserved.contains(step.name()) ? step.name() + "Type" : step.name();
      boolean moved = !type(key).path().parent().key().equals(parents.get(key));
      overrides.nameType(scope, key);
      claims.add(
          new NameScope.Claim(
              key,
              step.rank(),
              moved ? List.of(JavaNames.marked(name, key)) : List.of(name, step.name() + "Type")));
    }
    overrides.keepPinned(scope, claims);
    Map<String, String> settled = scope.settle(claims);
    members.forEach(
        key -> names.put(key, outer.nestedClass(Objects.requireNonNull(settled.get(key)))));
  }

  private UnnamedType type(String key) {
    return Objects.requireNonNull(types.get(key));
  }
}
