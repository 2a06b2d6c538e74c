package dev.formwright.processor.conforms;

import java.util.List;
import java.util.Map;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Looks through the types that only say whether a value is there. */
final class Wrappers {
  private static final Map<String, Nullness> GENERIC =
      Map.of(
          "java.util.Optional", Nullness.NULLABLE,
          "com.google.common.base.Optional", Nullness.NULLABLE,
          "java.util.concurrent.atomic.AtomicReference", Nullness.UNSPECIFIED,
          "dev.formwright.runtime.Presence", Nullness.THREE_STATES,
          // Generated clients wrap every optional property in it, nullable or not.
          "org.openapitools.jackson.nullable.JsonNullable", Nullness.UNSPECIFIED);
  private static final Map<String, TypeKind> PRIMITIVE =
      Map.of(
          "java.util.OptionalInt", TypeKind.INT,
          "java.util.OptionalLong", TypeKind.LONG,
          "java.util.OptionalDouble", TypeKind.DOUBLE);

  private Wrappers() {}

  static JavaValue unwrap(JavaValue value, CompilerView program) {
    if (!(value.type() instanceof DeclaredType type)) {
      return value;
    }
    String name = type.asElement().toString();
    TypeKind primitive = PRIMITIVE.get(name);
    if (primitive != null) {
      return value.as(program.types().getPrimitiveType(primitive), Nullness.NULLABLE);
    }
    if (TypeCheck.holdsAnyJson(name)
        && value.nullness() == Nullness.NEVER_NULL
        && !name.startsWith("java.")) {
      // A tree has nodes of its own for null and for a missing value.
      return value.as(type, Nullness.UNSPECIFIED);
    }
    Nullness nullness = GENERIC.get(name);
    if (nullness == null) {
      return value;
    }
    List<? extends TypeMirror> content = type.getTypeArguments();
    return value.as(
        content.isEmpty() ? program.types().getWildcardType(null, null) : content.get(0), nullness);
  }
}
