package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.binding.Frozen;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spells types as seen from inside one declaration. JavaPoet cannot do this itself: it knows of no
 * inherited member types, nor that a record's own are in scope in its header.
 */
final class TypeNames {
  private static final AnnotationSpec NULLABLE = AnnotationSpec.builder(Nullable.class).build();

  private final TypeModel model;
  private final @Nullable ClassName file;

  /** What each simple name means here. Empty where it is inherited, and so perhaps ambiguous. */
  private final Map<String, Optional<ClassName>> visible;

  /** The names outside all generated types. */
  TypeNames(TypeModel model) {
    this(model, null, Map.of());
  }

  private TypeNames(
      TypeModel model, @Nullable ClassName file, Map<String, Optional<ClassName>> visible) {
    this.model = model;
    this.file = file;
    this.visible = visible;
  }

  TypeNames inside(Declaration type) {
    Map<String, Optional<ClassName>> inner = new HashMap<>(visible);
    inner.put(type.name().simpleName(), Optional.of(type.name()));
    Set<String> inherited = new HashSet<>(type.interfaces());
    Deque<String> waiting = new ArrayDeque<>(inherited);
    while (!waiting.isEmpty()) {
      Declaration union = model.get(waiting.remove());
      union.interfaces().stream().filter(inherited::add).forEach(waiting::add);
      for (String key : union.nested()) {
        ClassName member = model.get(key).name();
        inner.compute(
            member.simpleName(),
            (name, seen) -> Optional.of(member).equals(seen) ? seen : Optional.empty());
      }
    }
    type.nested().stream()
        .map(key -> model.get(key).name())
        .forEach(name -> inner.put(name.simpleName(), Optional.of(name)));
    return new TypeNames(model, type.name().topLevelClassName(), inner);
  }

  /** The names inside a class that has these members. */
  TypeNames hiding(List<String> members) {
    Map<String, Optional<ClassName>> inner = new HashMap<>(visible);
    members.forEach(name -> inner.put(name, Optional.empty()));
    return new TypeNames(model, file, inner);
  }

  /** The name for a class that a record brings along, which may not be that of its root. */
  static String companion(Declaration type, String name) {
    return type.name().simpleNames().get(0).equals(name) ? name + "_" : name;
  }

  /** A class without a package is written just as it is given. */
  static ClassName verbatim(List<String> names) {
    return ClassName.get("", names.get(0), names.subList(1, names.size()).toArray(String[]::new));
  }

  static TypeName nullable(TypeName type) {
    return type.box().annotated(NULLABLE);
  }

  ClassName of(String key) {
    return of(model.get(key).name());
  }

  ClassName of(ClassName type) {
    List<String> names = type.simpleNames();
    if (!type.topLevelClassName().equals(file)) {
      return visible.containsKey(names.get(0))
          ? verbatim(List.of(type.canonicalName().split("\\.", -1)))
          : type;
    }
    ClassName start = type;
    while (start.enclosingClassName() != null
        && !Optional.of(start).equals(visible.get(start.simpleName()))) {
      start = start.enclosingClassName();
    }
    return Optional.of(start).equals(visible.get(start.simpleName()))
        ? verbatim(names.subList(start.simpleNames().size() - 1, names.size()))
        : verbatim(List.of(type.canonicalName().split("\\.", -1)));
  }

  TypeName of(Component component) {
    TypeName type = of(component.type());
    if (component.isThreeState()) {
      return ParameterizedTypeName.get(ClassName.get(Presence.class), type.box());
    }
    if (!component.isCertain()) {
      return nullable(type);
    }
    return component.isPrimitive() ? type : type.box();
  }

  TypeName of(JavaType type) {
    if (type instanceof JavaType.Declared declared) {
      return of(declared.key());
    } else if (type instanceof JavaType.Existing existing) {
      return of(existing.name());
    } else if (type instanceof JavaType.ListOf list) {
      return ParameterizedTypeName.get(
          ClassName.get(List.class), element(list.element(), list.nullable()));
    } else if (type instanceof JavaType.MapOf map) {
      return ParameterizedTypeName.get(
          ClassName.get(Map.class),
          ClassName.get(String.class),
          element(map.element(), map.nullable()));
    }
    return ((JavaType.Plain) type).typeName();
  }

  TypeName element(JavaType type, boolean nullable) {
    return nullable ? nullable(of(type)) : of(type).box();
  }

  /** An expression for a value as an encoder takes it. */
  CodeBlock encodable(JavaType type, String value) {
    return type.leaf() instanceof JavaType.Existing existing
        ? CodeBlock.of(
            "$1T.withJsonFor($2L, $3T.class, $3T::toJson)",
            Frozen.class,
            value,
            of(existing.name()))
        : CodeBlock.of("$L", value);
  }
}
