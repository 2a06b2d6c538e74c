package dev.formwright.processor.conforms;

import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A place in Java code that holds a JSON value.
 *
 * @param element where an error about it goes
 * @param label what messages call it, such as {@code Order.lines[]}
 * @param marks the Jackson annotations of the property that it is, or is inside
 * @param nullMarked whether types without an annotation are non-null here
 */
record JavaValue(
    Element element,
    String label,
    TypeMirror type,
    Nullness nullness,
    Marks marks,
    boolean nullMarked) {
  static JavaValue of(TypeElement type) {
    return new JavaValue(
        type,
        type.getSimpleName().toString(),
        type.asType(),
        Nullness.UNSPECIFIED,
        Marks.NONE,
        false);
  }

  /** An item, a map's value or the content of a wrapper. */
  JavaValue inner(TypeMirror part, String suffix) {
    Marks own = Marks.on(part);
    // In "@Nullable String[] a", one that is also a declaration annotation is meant for the array.
    boolean ofArray =
        type.getKind() == TypeKind.ARRAY && own.hasAny(name -> marks.hasAny(name::equals));
    Nullness stated = ofArray ? Nullness.UNSPECIFIED : Nullness.statedBy(own);
    return new JavaValue(
        element, label + suffix, part, nullnessOf(part, stated, nullMarked), marks, nullMarked);
  }

  /** For a type whose parts are declared elsewhere, where {@code @NullMarked} may not hold. */
  JavaValue unmarked() {
    return new JavaValue(element, label, type, nullness, marks, false);
  }

  JavaValue as(TypeMirror otherType, Nullness otherNullness) {
    return new JavaValue(element, label, otherType, otherNullness, marks, nullMarked);
  }

  static Nullness nullnessOf(TypeMirror type, Nullness stated, boolean nullMarked) {
    if (type.getKind().isPrimitive()) {
      return Nullness.NEVER_NULL;
    }
    boolean open = type.getKind() == TypeKind.TYPEVAR || type.getKind() == TypeKind.WILDCARD;
    return stated.orElse(nullMarked && !open ? Nullness.NEVER_NULL : Nullness.UNSPECIFIED);
  }
}
