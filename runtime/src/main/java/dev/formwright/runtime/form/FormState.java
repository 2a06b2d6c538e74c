package dev.formwright.runtime.form;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.json.Pointers;
import java.util.List;
import java.util.Optional;

/** The fields of a form as they stand for given values. Immutable. */
public final class FormState {
  private final Field root;

  FormState(Field root) {
    this.root = root;
  }

  /** The form itself, with its own title and attributes. */
  public Field root() {
    return root;
  }

  /** The top-level fields, hidden ones included, in {@code x-jsf-order}. */
  public List<Field> fields() {
    return root.fields();
  }

  /** The field at a JSON Pointer. Throws {@link IllegalArgumentException} if there is none. */
  public Field field(String pointer) {
    Optional<Field> found = find(pointer);
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "The form has no field at the JSON Pointer \"" + pointer + "\".");
    }
    return found.get();
  }

  /** The field at a JSON Pointer such as {@code /dependants/0/name}, if there is one. */
  public Optional<Field> find(String pointer) {
    Field field = pointer.isEmpty() || pointer.startsWith("/") ? root : null;
    for (String step : Pointers.split(pointer)) {
      field = field == null ? null : field.child(step);
    }
    return Optional.ofNullable(field);
  }

  /** The root field as JSON for a front end, with the others under {@code fields}. */
  @JsonValue
  public ObjectNode toJson() {
    return root.toJson();
  }

  @Override
  public String toString() {
    return fields().toString();
  }
}
