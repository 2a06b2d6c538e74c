package dev.formwright.processor.conforms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** What {@code @JsonTypeInfo} and its companions say of a family of types. */
final class Subtypes {
  private Subtypes() {}

  /** The property that holds the name of the subtype, if there is one. */
  static Optional<String> tagOf(Marks type) {
    String use = type.text("JsonTypeInfo", "use");
    if (!use.matches("NAME|SIMPLE_NAME")
        || !type.text("JsonTypeInfo", "include").matches("|(EXISTING_)?PROPERTY")) {
      return Optional.empty();
    }
    String property = type.text("JsonTypeInfo", "property");
    return Optional.of(property.isEmpty() ? "@type" : property);
  }

  /** The subtypes that are listed or, failing that, permitted, by the values of the tag. */
  static Map<String, TypeElement> byName(TypeElement type, CompilerView program) {
    Map<String, TypeElement> subtypes = new LinkedHashMap<>();
    for (Object entry : Marks.on(type).values("JsonSubTypes", "value")) {
      if (entry instanceof AnnotationMirror listed
          && Marks.values(listed, "value").stream().findFirst().orElse("")
              instanceof DeclaredType subtype) {
        TypeElement element = (TypeElement) subtype.asElement();
        List<Object> names = new ArrayList<>(Marks.values(listed, "name"));
        names.addAll(Marks.values(listed, "names"));
        if (names.isEmpty()) {
          names.add(nameOf(element));
        }
        names.forEach(name -> subtypes.put(name.toString(), element));
      }
    }
    if (subtypes.isEmpty()) {
      for (TypeMirror permitted : type.getPermittedSubclasses()) {
        if (program.types().asElement(permitted) instanceof TypeElement element) {
          subtypes.put(nameOf(element), element);
        }
      }
    }
    return subtypes;
  }

  private static String nameOf(TypeElement subtype) {
    String name = Marks.on(subtype).text("JsonTypeName", "value");
    return name.isEmpty() ? subtype.getSimpleName().toString() : name;
  }
}
