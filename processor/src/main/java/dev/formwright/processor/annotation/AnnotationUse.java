package dev.formwright.processor.annotation;

import dev.formwright.processor.input.settings.ConfigurationException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;

/** One annotation on one element. */
record AnnotationUse(Element element, AnnotationMirror mirror) {

  static AnnotationUse of(Element element, TypeElement annotation) {
    return new AnnotationUse(
        element,
        element.getAnnotationMirrors().stream()
            .filter(mirror -> mirror.getAnnotationType().asElement().equals(annotation))
            .findFirst()
            .orElseThrow());
  }

  /** The entries written for a member, as text. Defaults are left out, so that options apply. */
  List<String> get(String member) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(member))
        .flatMap(entry -> texts(entry.getValue()))
        .toList();
  }

  void report(Messager messager, Diagnostic.Kind kind, String message) {
    messager.printMessage(kind, message, element, mirror);
  }

  /** Turns a mistake into an error on the annotation, so that the other annotations still run. */
  void attempt(Messager messager, Runnable step) {
    try {
      step.run();
    } catch (ConfigurationException | UncheckedIOException | InvalidPathException e) {
      report(messager, Diagnostic.Kind.ERROR, String.valueOf(e.getMessage()));
    }
  }

  private static Stream<String> texts(AnnotationValue annotationValue) {
    Object value = annotationValue.getValue();
    if (value instanceof List<?> entries) {
      return entries.stream().flatMap(entry -> texts((AnnotationValue) entry));
    }
    return Stream.of(
        value instanceof VariableElement constant
            ? constant.getSimpleName().toString()
            : value.toString());
  }
}
