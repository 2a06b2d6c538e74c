package dev.formwright.processor.annotation;

import com.google.auto.service.AutoService;
import dev.formwright.processor.conforms.CompilerView;
import dev.formwright.processor.conforms.Conformity;
import dev.formwright.processor.conforms.Fragments;
import dev.formwright.processor.conforms.Mismatch;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.ProblemLines;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/** Checks the types that have {@code @ConformsTo}. */
@AutoService(Processor.class)
@SupportedAnnotationTypes(ConformsToProcessor.ANNOTATION)
public final class ConformsToProcessor extends AbstractProcessor {
  static final String ANNOTATION = "dev.formwright.runtime.ConformsTo";

  private final Set<String> annotated = new TreeSet<>();
  private final Set<String> compiled = new HashSet<>();
  private final Set<List<Object>> reported = new HashSet<>();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return ProcessorOptions.names();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // -Xlint:processing warns of an unclaimed one.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(type -> compiled.add(type.toString()));
    for (TypeElement annotation : annotations) {
      for (Element type : round.getElementsAnnotatedWith(annotation)) {
        annotated.add(type.toString());
        Recompilation.request(processingEnv, type);
      }
    }
    // Only the last round has the types that other processors generate.
    if (round.processingOver()) {
      annotated.forEach(this::check);
    }
    return true;
  }

  /** The checked files, by path and by name. An override in the options may be meant for one. */
  static List<String> filesIn(RoundEnvironment round, ProcessingEnvironment environment) {
    TypeElement annotation = environment.getElementUtils().getTypeElement(ANNOTATION);
    return Stream.ofNullable(annotation)
        .flatMap(present -> round.getElementsAnnotatedWith(present).stream())
        .flatMap(type -> AnnotationUse.of(type, annotation).get("value").stream())
        .map(ConformsToProcessor::fileOf)
        .flatMap(path -> Stream.of(path, path.substring(path.lastIndexOf('/') + 1)))
        .toList();
  }

  private static String fileOf(String value) {
    return Selection.normalize(value.split("#", 2)[0]);
  }

  private void check(String typeName) {
    TypeElement type = processingEnv.getElementUtils().getTypeElement(typeName);
    AnnotationUse use =
        AnnotationUse.of(type, processingEnv.getElementUtils().getTypeElement(ANNOTATION));
    // Without a value, javac has an error of its own.
    for (String value : use.get("value")) {
      use.attempt(processingEnv.getMessager(), () -> check(type, use, value));
    }
  }

  private void check(TypeElement type, AnnotationUse use, String value) {
    Batch batch = batchOf(use, fileOf(value));
    LoadedSchemas loaded = Pipeline.loadWhole(batch, batch.configuration());
    Problems ofSchema = new Problems(Set.of());
    loaded.problems().forEach(ofSchema::add);
    String fragment = value.contains("#") ? value.substring(value.indexOf('#') + 1) : "";
    for (SchemaUnit unit : loaded.units()) {
      SchemaNode schema =
          fragment.isEmpty()
              ? unit.model().root()
              : Fragments.find(
                  batch.files().get(0),
                  unit.model(),
                  fragment,
                  unit.schemaOptions(),
                  ofSchema,
                  batch::read);
      if (schema != null && !ofSchema.hasErrors()) {
        compare(type, schema, unit, batch);
      }
    }
    report(ofSchema, batch, type, use.mirror());
  }

  private void compare(TypeElement type, SchemaNode schema, SchemaUnit unit, Batch batch) {
    for (Mismatch mismatch :
        Conformity.check(type, schema, new CompilerView(processingEnv, compiled))) {
      Problems allowing = new Problems(unit.schemaOptions().allowedProblems());
      allowing.add(mismatch.problem());
      report(allowing, batch, mismatch.element(), null);
    }
  }

  private Batch batchOf(AnnotationUse use, String path) {
    SchemaLookup lookup = new SchemaLookup(processingEnv);
    if (!lookup.exists(path)) {
      throw new ConfigurationException(lookup.notFound(path));
    }
    int name = path.lastIndexOf('/') + 1;
    Selection selection =
        new Selection(use, "", path.substring(0, name), List.of(path.substring(name)));
    List<Choice> ofOptions = new ProcessorOptions(processingEnv.getOptions()).choices();
    return Batch.group(List.of(selection), ofOptions, lookup).get(0);
  }

  /** Warnings become notes, so that a tolerated difference does not fail a build with -Werror. */
  private void report(
      Problems problems, Batch batch, Element element, @Nullable AnnotationMirror annotation) {
    ProblemLines lines =
        ProblemLines.of(problems.toList(), batch.request(Api.NONE), batch::placeOf);
    BiConsumer<Kind, String> print =
        (kind, message) -> {
          // A nested type may be reached from several annotations.
          if (reported.add(List.of(element, message))) {
            processingEnv.getMessager().printMessage(kind, message, element, annotation);
          }
        };
    lines.errors().forEach(line -> print.accept(Kind.ERROR, line));
    lines.warnings().forEach(line -> print.accept(Kind.NOTE, "warning: " + line));
  }
}
