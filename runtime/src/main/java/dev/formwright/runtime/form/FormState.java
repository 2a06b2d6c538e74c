package dev.formwright.runtime.form;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.json.Pointers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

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
    Objects.requireNonNull(pointer, "pointer");
    Field field = pointer.isEmpty() || pointer.startsWith("/") ? root : null;
    for (String step : Pointers.split(pointer)) {
      field = field == null ? null : field.child(step);
    }
    return Optional.ofNullable(field);
  }

  /**
   * The fields that have a value and a {@code __metadata} directive, such as {@code __isUpload}.
   */
  public List<Field> filledWith(String directive) {
    Objects.requireNonNull(directive, "directive");
    List<Field> found = new ArrayList<>();
    root.addFilled(directive, found);
    return found;
  }

  /** One field for each uploaded file: a list that is marked as an upload gives its items. */
  public List<Field> uploads() {
    Set<Field> files = new LinkedHashSet<>();
    for (Field field : filledWith("__isUpload")) {
      for (Field file :
          field.entered.isArray() && !field.items().isEmpty() ? field.items() : List.of(field)) {
        if (file.entered.isContainerNode()
            ? !file.entered.isEmpty()
            : !file.entered.asText("").isEmpty()) {
          files.add(file);
        }
      }
    }
    return List.copyOf(files);
  }

  /** What the application's pre-signer gives for each of the {@link #uploads}, by JSON Pointer. */
  public <T> Map<String, T> presign(Function<Field, T> presigner) {
    Objects.requireNonNull(presigner, "presigner");
    Map<String, T> signed = new LinkedHashMap<>();
    for (Field upload : uploads()) {
      signed.put(upload.pointer(), presigner.apply(upload));
    }
    return signed;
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
