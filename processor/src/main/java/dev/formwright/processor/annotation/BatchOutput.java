package dev.formwright.processor.annotation;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.ProblemLines;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic.Kind;

/** Hands the sources and problems of each batch to the compiler. */
final class BatchOutput {
  private final ProcessingEnvironment environment;
  private final Map<String, String> writtenByName = new HashMap<>();

  BatchOutput(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  void deliver(Batch batch, GenerationRequest request, Generation generation) {
    Map<AnnotationUse, List<Problem>> byAnnotation = new LinkedHashMap<>();
    for (Problem problem : generation.problems()) {
      byAnnotation
          .computeIfAbsent(batch.annotationFor(problem.location().file()), key -> new ArrayList<>())
          .add(problem);
    }
    byAnnotation.forEach(
        (annotation, problems) ->
            report(annotation, ProblemLines.of(problems, request, batch::placeOf)));
    for (SourceFile source : generation.sources()) {
      write(source, batch.selections().get(0).annotation());
    }
  }

  private void report(AnnotationUse annotation, ProblemLines lines) {
    report(annotation, Kind.ERROR, lines.errors());
    // Advice on a schema is no fault of the Java code, and must not fail a build with -Werror.
    report(annotation, Kind.NOTE, lines.warnings().stream().map("warning: "::concat).toList());
    report(annotation, Kind.NOTE, lines.notes());
    if (!lines.furtherNotes().isEmpty()) {
      report(annotation, Kind.NOTE, List.of(lines.furtherNotes().size() + " more such notes."));
    }
  }

  private void report(AnnotationUse annotation, Kind kind, List<String> messages) {
    messages.forEach(message -> annotation.report(environment.getMessager(), kind, message));
  }

  private void write(SourceFile source, AnnotationUse origin) {
    String name =
        (source.packageName().isEmpty() ? "" : source.packageName() + ".") + source.simpleName();
    String earlier = writtenByName.putIfAbsent(name, source.text());
    if (earlier != null) {
      if (!earlier.equals(source.text())) {
        refuse(origin, name, "another @GenerateFromSchema gives a different type of that name");
      }
      return;
    }
    try (OutputStream out =
        environment.getFiler().createSourceFile(name, origin.element()).openOutputStream()) {
      out.write(source.text().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      refuse(origin, name, String.valueOf(e.getMessage()));
    }
  }

  private void refuse(AnnotationUse origin, String name, String cause) {
    origin.report(
        environment.getMessager(),
        Kind.ERROR,
        "Cannot write %s: %s. Choose another targetPackage, or rename the type with typeNames."
            .formatted(name, cause));
  }
}
