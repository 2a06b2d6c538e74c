package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.wording.Diction;
import dev.formwright.runtime.internal.wording.FieldRef;
import dev.formwright.runtime.json.JsonValues;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls fields and options what the generated code calls them. */
public class JavaDiction implements Diction {
  private final TypeModel model;

  public JavaDiction(TypeModel model) {
    this.model = model;
  }

  @Override
  public String field(FieldRef field) {
    return field.path(step -> componentOf(step).map(Component::name).orElse(step.name()));
  }

  @Override
  public String value(@Nullable FieldRef field, JsonNode value) {
    Optional<Component> component = field == null ? Optional.empty() : componentOf(field);
    if (component.isPresent()
        && component.get().type().leaf() instanceof JavaType.Declared type
        && model.get(type.key()).body() instanceof TypeBody.Options options) {
      for (TypeBody.Constant constant : options.constants()) {
        if (JsonValues.equal(constant.value(), value)) {
          return constant.name();
        }
      }
    }
    return JsonValues.display(value);
  }

  private Optional<Component> componentOf(FieldRef field) {
    FieldRef list = field.parent();
    if (list != null && field.isItem()) {
      return componentOf(list);
    }
    return field.schemas().stream()
        .flatMap(node -> model.componentsFor(node).stream())
        .filter(each -> list == null || each.jsonName().equals(field.name()))
        .findFirst();
  }
}
