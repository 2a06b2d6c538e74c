package dev.formwright.processor.conforms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * The annotations on a type, or on all the accessors of a property, the nearest first. They are
 * read by name, so that no library is needed on the processor path.
 */
record Marks(List<AnnotationMirror> mirrors) {
  static final Marks NONE = new Marks(List.of());

  private static final List<String> JACKSON = List.of("com.fasterxml.jackson.", "tools.jackson.");

  static Marks on(AnnotatedConstruct construct) {
    return on(List.of(construct));
  }

  static Marks on(List<? extends AnnotatedConstruct> constructs) {
    List<AnnotationMirror> all = new ArrayList<>();
    constructs.forEach(construct -> all.addAll(construct.getAnnotationMirrors()));
    Set<Element> bundles = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Element type = all.get(i).getAnnotationType().asElement();
      Marks inside = new Marks(List.copyOf(type.getAnnotationMirrors()));
      if (inside.has("JacksonAnnotationsInside") && bundles.add(type)) {
        all.addAll(inside.mirrors);
      }
    }
    return new Marks(all);
  }

  /** Whether one of these Jackson annotations is there and not switched off. */
  boolean has(String... jacksonNames) {
    return Stream.of(jacksonNames)
        .anyMatch(
            name ->
                jackson(name).findAny().isPresent()
                    && !values(name, "value").contains(false)
                    && !values(name, "enabled").contains(false));
  }

  boolean hasAny(Predicate<String> qualifiedName) {
    return mirrors.stream().map(Marks::nameOf).anyMatch(qualifiedName);
  }

  /** What is written for a member of the nearest such Jackson annotation that sets it. */
  List<Object> values(String jacksonName, String member) {
    return jackson(jacksonName)
        .map(mirror -> values(mirror, member))
        .filter(values -> !values.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  List<String> texts(String jacksonName, String member) {
    return values(jacksonName, member).stream().map(Object::toString).toList();
  }

  /** A string, a class or an enum constant as text. Empty if it is left out. */
  String text(String jacksonName, String member) {
    return String.join("", texts(jacksonName, member));
  }

  static List<Object> values(AnnotationMirror mirror, String member) {
    List<Object> values = new ArrayList<>();
    mirror
        .getElementValues()
        .forEach(
            (key, written) -> {
              if (key.getSimpleName().contentEquals(member)) {
                List<?> entries =
                    written.getValue() instanceof List<?> list ? list : List.of(written);
                entries.forEach(entry -> values.add(plain((AnnotationValue) entry)));
              }
            });
    return values;
  }

  static String nameOf(AnnotationMirror mirror) {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  private static Object plain(AnnotationValue written) {
    return written.getValue() instanceof VariableElement constant
        ? constant.getSimpleName().toString()
        : written.getValue();
  }

  private Stream<AnnotationMirror> jackson(String simpleName) {
    return mirrors.stream()
        .filter(mirror -> nameOf(mirror).endsWith("." + simpleName))
        .filter(mirror -> JACKSON.stream().anyMatch(nameOf(mirror)::startsWith));
  }
}
