package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The types of all schema files of a build. Immutable. */
public final class TypeModel {
  private final Map<String, Declaration> declarations;
  private final Map<String, List<SharedProperty>> shared;
  private final Map<SchemaNode, List<Component>> bySchema;
  private final Map<String, String> definitions;
  private final Map<SchemaNode.Origin, List<Component>> byOrigin = new HashMap<>();

  TypeModel(
      Map<String, Declaration> declarations,
      Map<SchemaNode, List<Component>> bySchema,
      Map<String, String> definitions) {
    this.definitions = definitions;
    this.declarations = Collections.unmodifiableMap(new TreeMap<>(declarations));
    this.shared = SharedProperties.of(this.declarations);
    this.bySchema = bySchema;
    bySchema.forEach((node, components) -> byOrigin.putIfAbsent(node.origin(), components));
  }

  /**
   * Works out the types.
   *
   * @param pinnedNames the {@link #names} of an earlier build, which are kept as far as they can be
   */
  public static TypeModel of(
      List<SchemaUnit> units,
      String targetPackage,
      Map<String, String> pinnedNames,
      Problems problems) {
    return new Typing(units, targetPackage, pinnedNames, problems).model();
  }

  /** The entry among pinned names that holds the key of the type which encloses this one. */
  public static String ownerPin(String key) {
    return "owner of " + key;
  }

  /** Whether a key is that of a family, or of a type in one. */
  public static boolean isInFamily(String key) {
    return key.startsWith(Families.DOCUMENT_PREFIX);
  }

  /** All types, in the order of their keys. */
  public Collection<Declaration> declarations() {
    return declarations.values();
  }

  /** The types that have a source file each: one for each document and family. */
  public List<Declaration> topLevel() {
    return declarations().stream()
        .filter(each -> each.name().enclosingClassName() == null)
        .toList();
  }

  public Declaration get(String key) {
    return Objects.requireNonNull(declarations.get(key), key);
  }

  /** The properties that a union or a family declares. Other types have none. */
  public List<SharedProperty> sharedBy(Declaration type) {
    return shared.getOrDefault(type.key(), List.of());
  }

  /** The unions and families that a type implements, directly or through others. */
  public List<Declaration> supertypesOf(Declaration type) {
    return Graphs.closure(type.interfaces(), key -> get(key).interfaces()).stream()
        .map(this::get)
        .toList();
  }

  /**
   * The top-level type of a unit, by the unit's id. A part of an OpenAPI document need not have
   * one.
   */
  public Optional<Declaration> root(String id) {
    return Optional.ofNullable(declarations.get(TypePath.root(id).key()));
  }

  /** The type that one of a file's {@link SchemaUnit#definitions} has to itself, if any. */
  public Optional<Declaration> definition(SchemaUnit definition) {
    return Optional.ofNullable(definitions.get(definition.id())).map(declarations::get);
  }

  /** The components that stand for a property with this schema. */
  public List<Component> componentsFor(SchemaNode property) {
    // Each file has its own nodes for a shared $ref target, and only one file's made the type.
    return List.copyOf(
        bySchema.getOrDefault(property, byOrigin.getOrDefault(property.origin(), List.of())));
  }

  /** The simple name of every type, component, constant and computed value, by its key. */
  public Map<String, String> names() {
    Map<String, String> names = new TreeMap<>();
    for (Declaration type : declarations()) {
      names.put(type.key(), type.name().simpleName());
      type.body().components().forEach(each -> names.put(each.key(), each.name()));
      if (type.body() instanceof TypeBody.Options options) {
        options.constants().forEach(each -> names.put(each.key(), each.name()));
      } else if (type.body() instanceof TypeBody.Fields fields) {
        fields.computedValues().forEach(each -> names.put(each.key(), each.name()));
      }
    }
    return names;
  }
}
