package dev.formwright.processor.annotation;

import com.google.auto.service.AutoService;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates the types that {@code @GenerateFromSchema} asks for. */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.formwright.runtime.GenerateFromSchema")
public final class GenerateFromSchemaProcessor extends AbstractProcessor {
  private @Nullable BatchOutput output;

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
    List<AnnotationUse> uses = new ArrayList<>();
    for (TypeElement annotation : annotations) {
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        uses.add(AnnotationUse.of(element, annotation));
        Recompilation.request(processingEnv, element);
      }
    }
    if (!uses.isEmpty()) {
      // The compiler's order follows the file system's.
      uses.sort(Comparator.comparing(use -> use.element().toString()));
      reportingOn(
          uses.get(0), () -> generate(uses, ConformsToProcessor.filesIn(round, processingEnv)));
    }
    return true;
  }

  private void generate(List<AnnotationUse> uses, List<String> checkedFiles) {
    ProcessorOptions options = new ProcessorOptions(processingEnv.getOptions());
    SchemaLookup lookup = new SchemaLookup(processingEnv);
    List<Selection> selections = new ArrayList<>();
    uses.forEach(use -> reportingOn(use, () -> selections.add(selection(use, options, lookup))));

    List<Choice> ofOptions = options.choices();
    Configuration shared = new Configuration(ofOptions, lookup::directory);
    if (selections.size() == uses.size()) {
      shared.requireMatches(
          Stream.concat(
                  selections.stream().flatMap(selection -> selection.spellings().stream()),
                  checkedFiles.stream())
              .toList());
    }
    for (Batch batch : Batch.group(selections, ofOptions, lookup)) {
      reportingOn(batch.selections().get(0).annotation(), () -> run(batch));
    }
  }

  private Selection selection(AnnotationUse use, ProcessorOptions options, SchemaLookup lookup) {
    String targetPackage =
        Stream.of(
                use.get(ProcessorOptions.TARGET_PACKAGE),
                options.get(ProcessorOptions.TARGET_PACKAGE))
            .flatMap(List::stream)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(packageOf(use.element()));
    Selection selection = Selection.of(use, targetPackage);
    String missing =
        selection.files().stream()
            .map(selection.folder()::concat)
            .filter(path -> !lookup.exists(path))
            .map(lookup::notFound)
            .collect(Collectors.joining("\n"));
    if (!missing.isEmpty()) {
      throw new ConfigurationException(missing);
    }
    new Configuration(ProcessorOptions.choices(use::get), lookup::directory)
        .requireMatches(selection.spellings());
    return selection;
  }

  private void run(Batch batch) {
    if (output == null) {
      output = new BatchOutput(processingEnv);
    }
    GenerationRequest request = batch.request(PinnedNames.of(processingEnv));
    output.deliver(batch, request, Pipeline.generate(request, step -> {}));
  }

  private String packageOf(Element element) {
    return processingEnv.getElementUtils().getPackageOf(element).getQualifiedName().toString();
  }

  private void reportingOn(AnnotationUse use, Runnable step) {
    use.attempt(processingEnv.getMessager(), step);
  }
}
