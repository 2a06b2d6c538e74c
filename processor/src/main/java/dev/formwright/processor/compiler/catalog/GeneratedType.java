package dev.formwright.processor.compiler.catalog;

import dev.formwright.processor.compiler.legend.TypeLegend;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A generated record or enum, with what its class file does not show.
 *
 * @param isPayload whether its builder validates against the whole schema
 */
public record GeneratedType(
    TypeElement element, TypeLegend legend, Embedding embedding, boolean isPayload) {
  /** The Java name of a property, if it has a setter. */
  public @Nullable String javaName(String jsonName) {
    for (Map.Entry<String, TypeLegend.Setter> setter : legend.setters().entrySet()) {
      if (setter.getValue().jsonName().equals(jsonName)) {
        return setter.getKey();
      }
    }
    return null;
  }

  /**
   * The setter that a method such as {@code withoutEndDate} is named after, if there is just one.
   */
  public TypeLegend.@Nullable Setter setterAfter(String prefix, String method) {
    List<TypeLegend.Setter> found =
        legend.setters().entrySet().stream()
            .filter(
                each ->
                    method.equals(
                        prefix
                            + Character.toUpperCase(each.getKey().charAt(0))
                            + each.getKey().substring(1)))
            .map(Map.Entry::getValue)
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  /** The declared type of a property, which has a setter of this name. */
  public TypeMirror typeOf(String javaName) {
    return ElementFilter.methodsIn(element.getEnclosedElements()).stream()
        .filter(
            each -> each.getSimpleName().contentEquals(javaName) && each.getParameters().isEmpty())
        .findFirst()
        .orElseThrow()
        .getReturnType();
  }

  /** Where the schema says that every object of this type has the property. */
  public String whereRequired(String jsonName) {
    return embedding.whereRequired(
        jsonName,
        legend.setters().values().stream()
            .map(TypeLegend.Setter::jsonName)
            .collect(Collectors.toSet()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeneratedType type && element.equals(type.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }
}
