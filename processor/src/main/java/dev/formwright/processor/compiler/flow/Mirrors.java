package dev.formwright.processor.compiler.flow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.processor.compiler.catalog.Catalog;
import dev.formwright.processor.compiler.catalog.GeneratedType;
import dev.formwright.processor.compiler.legend.TypeLegend;
import dev.formwright.processor.compiler.verdict.Sketch;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the declared types of generated code say about the JSON of a value. */
final class Mirrors {
  private static final Sketch JSON_NULL = new Sketch.Exact(NullNode.getInstance());
  private static final Set<JsonNode> BOOLEANS =
      new LinkedHashSet<>(List.of(BooleanNode.FALSE, BooleanNode.TRUE));

  private Mirrors() {}

  static @Nullable TypeElement element(@Nullable TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement element
        ? element
        : null;
  }

  static boolean is(TypeMirror type, Class<?> kind) {
    TypeElement element = element(type);
    return element != null && element.getQualifiedName().contentEquals(kind.getName());
  }

  /** A value in a place where Java's null stands for JSON's. */
  static Sketch orJsonNull(Sketch value) {
    return value.orIfMissing(JSON_NULL);
  }

  /** What a setter stores, given its argument. */
  static Sketch stored(
      Sketch argument, ExecutableElement method, TypeLegend.Setter setter, Catalog catalog) {
    Sketch value = narrowed(argument, method.getParameters().get(0).asType(), catalog);
    if (setter.nullable()) {
      return orJsonNull(value);
    }
    // Were it null after all, the payload would be refused for that.
    return setter.required() && setter.fallback() == null ? value.present() : value;
  }

  /** Adds to an unknown value what its type tells. */
  static Sketch narrowed(Sketch value, TypeMirror type, Catalog catalog) {
    if (!(value instanceof Sketch.Vague vague) || vague.candidates() != null) {
      return value;
    }
    boolean mayBeNull = vague.mayBeMissing() && !type.getKind().isPrimitive();
    if (type.getKind() == TypeKind.BOOLEAN || is(type, Boolean.class)) {
      return new Sketch.Vague(mayBeNull, true, BOOLEANS);
    }
    GeneratedType generated = catalog.type(element(type));
    if (generated != null && !generated.legend().constants().isEmpty()) {
      Collection<JsonNode> values = generated.legend().constants().values();
      boolean plain = values.stream().allMatch(each -> each.isValueNode() && !each.isNull());
      boolean closed = generated.element().getKind() == ElementKind.ENUM;
      return new Sketch.Vague(
          mayBeNull, plain, plain && closed ? new LinkedHashSet<>(values) : null);
    }
    return new Sketch.Vague(
        mayBeNull, type.getKind().isPrimitive() || Constants.isScalar(element(type)), null);
  }
}
