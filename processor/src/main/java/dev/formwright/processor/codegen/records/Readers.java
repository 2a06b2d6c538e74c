package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.processor.typemodel.SharedProperty;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.processor.typemodel.naming.NameScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Says which class and method read each type, and writes the expressions that call them. */
public final class Readers {
  // A class has room for 65,535 constants, and a component can take a dozen.
  private static final int COMPONENTS_PER_CLASS = 3_000;

  private final TypeModel model;
  private final Map<String, Method> methods = new HashMap<>();
  private final Map<String, List<Declaration>> byDocument = new HashMap<>();
  private final Set<String> exported = new HashSet<>();

  record Method(ClassName owner, String name) {}

  public Readers(TypeModel model) {
    this.model = model;
    for (Declaration type : model.declarations()) {
      byDocument.computeIfAbsent(type.document(), unused -> new ArrayList<>()).add(type);
      typesIn(type.body().components().stream())
          .filter(other -> !other.name().packageName().equals(type.name().packageName()))
          .forEach(other -> exported.add(other.key()));
    }
    byDocument.values().forEach(this::place);
  }

  private void place(List<Declaration> types) {
    Map<String, String> names =
        NameScope.ofMembers(Set.of())
            .settle(
                types.stream()
                    .map(type -> new NameScope.Claim(type.key(), 0, List.of(methodName(type))))
                    .toList());
    int weight = 0;
    for (Declaration type : types) {
      ClassName owner =
          RootNames.reader(type.name().topLevelClassName(), 1 + weight / COMPONENTS_PER_CLASS);
      methods.put(type.key(), new Method(owner, Objects.requireNonNull(names.get(type.key()))));
      weight +=
          2
              + (type.body() instanceof TypeBody.Union union
                  ? union.cases().size()
                  : type.body().components().size());
    }
  }

  private static String methodName(Declaration type) {
    List<String> names = type.name().simpleNames();
    String name =
        "read" + String.join("", names.subList(Math.min(1, names.size() - 1), names.size()));
    return name.substring(0, Math.min(name.length(), 150));
  }

  /** The generated types that a type's source names. */
  Stream<Declaration> named(Declaration type) {
    Stream<String> subtypes =
        type.body() instanceof TypeBody.Family family
            ? family.members().stream()
            : type.body() instanceof TypeBody.Union union
                ? union.cases().stream().map(TypeBody.Case::type)
                : Stream.empty();
    Stream<String> members =
        Stream.concat(
            subtypes, type.interfaces().stream().filter(key -> !TypeModel.isInFamily(key)));
    Stream<Component> accessors = model.sharedBy(type).stream().map(SharedProperty::accessor);
    return Stream.concat(
        members.map(model::get),
        typesIn(Stream.concat(type.body().components().stream(), accessors)));
  }

  private Stream<Declaration> typesIn(Stream<Component> components) {
    return components.flatMap(
        each ->
            each.type().leaf() instanceof JavaType.Declared other
                ? Stream.of(model.get(other.key()))
                : Stream.empty());
  }

  /** Whether JSON is ever read as this type. */
  static boolean isRead(Declaration type) {
    return !(type.body() instanceof TypeBody.Namespace || type.body() instanceof TypeBody.Family);
  }

  List<Declaration> typesOf(String document) {
    return byDocument.getOrDefault(document, List.of());
  }

  /** Whether another package reads this type. */
  boolean isExported(Declaration type) {
    return exported.contains(type.key());
  }

  Method of(String key) {
    return Objects.requireNonNull(methods.get(key));
  }

  CodeBlock reference(String key) {
    return CodeBlock.of("$T::$L", of(key).owner(), of(key).name());
  }
}
