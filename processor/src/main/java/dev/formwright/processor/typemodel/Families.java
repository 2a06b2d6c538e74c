package dev.formwright.processor.typemodel;

import com.palantir.javapoet.ClassName;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Declares the interfaces that the {@code families} parameter asks for. */
final class Families {
  /** With its name after this, a family has what passes for a document of its own. */
  static final String DOCUMENT_PREFIX = "family:";

  // Recursive schemas could pair up their records in ever new ways.
  private static final int DEEPEST_FIELDSET = 6;

  private final RootNames roots;
  private final Problems problems;
  private final List<Group> groups = new ArrayList<>();

  private record Group(ClassName name, List<SchemaUnit> units) {
    TypePath path() {
      return TypePath.root(DOCUMENT_PREFIX + name.simpleName());
    }

    Set<String> files() {
      return units.stream().map(SchemaUnit::file).collect(Collectors.toSet());
    }
  }

  /** Takes the families' names, before a file that is only referred to can. */
  Families(RootNames roots, Problems problems) {
    this.roots = roots;
    this.problems = problems;
    Map<String, List<SchemaUnit>> byName = new TreeMap<>();
    for (SchemaUnit unit :
        roots.units().values().stream().filter(each -> each.part() == null).toList()) {
      unit.typeOptions()
          .families()
          .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(unit));
    }
    byName.forEach(this::claim);
    // Where families overlap, the largest holds the options that they share.
    groups.sort(Comparator.comparingInt(group -> -group.units.size()));
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  /** Adds the families' types, and changes those of their members to suit. */
  void addTo(Map<String, UnnamedType> types, Overrides overrides) {
    SharedOptions options = new SharedOptions(types, overrides);
    groups.forEach(group -> options.moveInto(group.path(), group.files()));
    options.redirectUses();
    groups.forEach(group -> declare(group, types));
    boxPrimitives(types);
  }

  private void claim(String name, List<SchemaUnit> units) {
    Location location = Location.startOf(units.get(0).file());
    if (!JavaNames.isTypeName(name) || Reserved.TYPES.contains(name)) {
      problems.add(
          Problem.error(
                  "illegal-name",
                  location,
                  "This file's family cannot have the name \"" + name + "\".")
              .withHint(
                  Reserved.TYPES.contains(name)
                      ? "Generated code needs that name itself. Choose another in families."
                      : "Did you mean \"" + JavaNames.type(name) + "\"?"));
      return;
    }
    Group group = new Group(ClassName.get(commonPackage(units), name), units);
    String rival = roots.claimFamily(group.path().document(), group.name);
    if (rival == null) {
      groups.add(group);
    } else {
      problems.add(
          Problem.error(
                  "name-clash",
                  location,
                  "This file's family, "
                      + group.name
                      + ", clashes with the classes for "
                      + rival
                      + ".")
              .withHint(
                  "Choose another name in families, or give the other root one in typeNames."));
    }
  }

  private String commonPackage(List<SchemaUnit> units) {
    String common = roots.of(units.get(0).file()).packageName();
    for (SchemaUnit unit : units) {
      while (!common.isEmpty()
          && !(roots.of(unit.file()).packageName() + ".").startsWith(common + ".")) {
        common = common.substring(0, Math.max(0, common.lastIndexOf('.')));
      }
    }
    return common;
  }

  private void declare(Group group, Map<String, UnnamedType> types) {
    List<UnnamedType> members =
        group.units.stream()
            .map(unit -> Objects.requireNonNull(types.get(TypePath.root(unit.file()).key())))
            .toList();
    reportShortfalls(group, members);
    Map<Set<String>, UnnamedType> declared = new HashMap<>();
    Deque<Map.Entry<TypePath, List<UnnamedType>>> waiting =
        new ArrayDeque<>(List.of(Map.entry(group.path(), members)));
    while (!waiting.isEmpty()) {
      TypePath path = waiting.element().getKey();
      List<UnnamedType> records = waiting.remove().getValue();
      TypeBody.Family family = body(group, records, path.steps().isEmpty());
      UnnamedType type = new UnnamedType(path, family, Notes.NONE);
      if (declared.putIfAbsent(Set.copyOf(family.members()), type) == null
          && path.steps().size() < DEEPEST_FIELDSET) {
        for (List<Component> property :
            SharedProperties.inAll(records.stream().map(UnnamedType::body).toList())) {
          List<UnnamedType> fieldsets = fieldsets(property, group, types);
          if (fieldsets.size() > 1) {
            Component first = property.get(0);
            waiting.add(
                Map.entry(
                    path.child(TypePath.Step.property(first.jsonName(), first.name())), fieldsets));
          }
        }
      }
    }
    declared.values().forEach(type -> types.put(type.path().key(), type));
  }

  private TypeBody.Family body(Group group, List<UnnamedType> members, boolean ofRoots) {
    boolean buildable = members.stream().allMatch(each -> each.body() instanceof TypeBody.Fields);
    return new TypeBody.Family(
        members.stream().map(each -> each.path().key()).toList(),
        members.stream().allMatch(each -> isBeside(group, each)),
        buildable,
        ofRoots && buildable && group.units.stream().allMatch(unit -> unit.model().form()));
  }

  private boolean isBeside(Group group, UnnamedType member) {
    return roots.of(member.path().document()).packageName().equals(group.name.packageName());
  }

  /** The records of a property, if each member has one in the family's own files. */
  private static List<UnnamedType> fieldsets(
      List<Component> property, Group group, Map<String, UnnamedType> types) {
    Set<String> files = group.files();
    Map<String, UnnamedType> records = new LinkedHashMap<>();
    for (Component each : property) {
      UnnamedType type =
          each.type() instanceof JavaType.Declared declared ? types.get(declared.key()) : null;
      if (type == null
          || !(type.body() instanceof TypeBody.Fields)
          || !files.contains(type.path().document())) {
        return List.of();
      }
      records.put(type.path().key(), type);
    }
    return List.copyOf(records.values());
  }

  private void reportShortfalls(Group group, List<UnnamedType> members) {
    String name = group.name.simpleName();
    members.stream()
        .filter(each -> !isBeside(group, each))
        .findFirst()
        .ifPresent(
            stray ->
                problems.add(
                    Problem.info(
                        "unsealed-family",
                        Location.startOf(stray.path().document()),
                        name
                            + " is not sealed, because its files are in several folders, and Java seals only within one package.")));
    members.stream()
        .filter(each -> !(each.body() instanceof TypeBody.Fields))
        .forEach(
            odd ->
                problems.add(
                    Problem.warning(
                            "family-shares-nothing",
                            Location.startOf(odd.path().document()),
                            name
                                + " has no accessors and no builder, because the root of this file is not always one kind of object.")
                        .withHint(
                            "Give the root \"type\": \"object\", or leave the file out of the pattern in families.")));
  }

  /**
   * An accessor of type {@code long} cannot implement one that may give null, but a {@code Long}
   * can. A record in two families passes the need from one to the other.
   */
  private static void boxPrimitives(Map<String, UnnamedType> types) {
    Set<String> boxed = new HashSet<>();
    List<List<Component>> properties = new ArrayList<>();
    for (UnnamedType type : types.values()) {
      if (type.body() instanceof TypeBody.Family family) {
        properties.addAll(
            SharedProperties.inAll(
                family.members().stream()
                    .map(key -> Objects.requireNonNull(types.get(key)).body())
                    .toList()));
      }
    }
    properties.removeIf(
        property ->
            property.stream()
                .anyMatch(
                    each -> each.isThreeState() || !each.type().equals(property.get(0).type())));
    int before;
    do {
      before = boxed.size();
      for (List<Component> property : properties) {
        if (property.stream().anyMatch(each -> !each.isPrimitive() || boxed.contains(each.key()))) {
          property.stream().filter(Component::isPrimitive).map(Component::key).forEach(boxed::add);
        }
      }
    } while (boxed.size() > before);
    types.replaceAll(
        (key, type) ->
            type.withComponents(
                each -> boxed.contains(each.key()) ? each.with(Component.Trait.BOXED) : each));
  }
}
