package dev.formwright.processor.annotation;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Claims the annotations in generated code, since {@code -Xlint:processing} warns of each that no
 * processor claims. Where other code in the round has them too, they are left to other processors.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes({
  GeneratedCodeProcessor.MARKER,
  "org.jspecify.annotations.*",
  "com.fasterxml.jackson.*",
  "tools.jackson.*"
})
public final class GeneratedCodeProcessor extends AbstractProcessor {
  static final String MARKER = "dev.formwright.runtime.Generated";

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return annotations.stream()
        .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
        .allMatch(GeneratedCodeProcessor::isGenerated);
  }

  private static boolean isGenerated(Element element) {
    Element enclosing = element.getEnclosingElement();
    return element.getAnnotationMirrors().stream()
            .anyMatch(mirror -> mirror.getAnnotationType().toString().equals(MARKER))
        || (enclosing != null && isGenerated(enclosing));
  }
}
