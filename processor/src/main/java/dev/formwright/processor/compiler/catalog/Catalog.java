package dev.formwright.processor.compiler.catalog;

import dev.formwright.processor.compiler.legend.Legend;
import dev.formwright.processor.compiler.legend.TypeLegend;
import dev.formwright.runtime.Generated;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The generated types that one compilation meets. Those without a legend are not in it. */
public final class Catalog {
  private final Elements elements;
  private final Map<TypeElement, Optional<Embedding>> embeddings = new HashMap<>();
  private final Map<TypeElement, Optional<GeneratedType>> types = new HashMap<>();

  private final Map<Set<String>, Documents> documents = new HashMap<>();

  public Catalog(Elements elements) {
    this.elements = elements;
  }

  /** Whether Formwright wrote this type or member. */
  public static boolean isInGenerated(Element element) {
    if (element.getEnclosingElement() instanceof TypeElement outer) {
      return isInGenerated(outer);
    }
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement kind
          && kind.getQualifiedName().contentEquals(Generated.class.getName())) {
        return true;
      }
    }
    return false;
  }

  /** The record or enum, if it is one that the plugin follows. */
  public @Nullable GeneratedType type(@Nullable Element element) {
    return element instanceof TypeElement type
        ? types.computeIfAbsent(type, this::find).orElse(null)
        : null;
  }

  /** The record that a builder class builds. */
  public @Nullable GeneratedType builtBy(@Nullable Element builder) {
    return builder != null && isCompanion(builder, "Builder")
        ? object(builder.getEnclosingElement())
        : null;
  }

  /** The record that a builder class, or one of its stages, builds. */
  public @Nullable GeneratedType builtThrough(@Nullable Element builderOrStage) {
    Element stages = builderOrStage == null ? null : builderOrStage.getEnclosingElement();
    return stages != null && isCompanion(stages, "Stages")
        ? object(stages.getEnclosingElement())
        : builtBy(builderOrStage);
  }

  private boolean isCompanion(Element element, String name) {
    return (element.getSimpleName().contentEquals(name)
            || element.getSimpleName().contentEquals(name + "_"))
        && element instanceof TypeElement nested
        && nested.getNestingKind().isNested()
        && type(nested) == null;
  }

  private @Nullable GeneratedType object(@Nullable Element element) {
    GeneratedType type = type(element);
    return type != null && type.legend().role() == TypeLegend.Role.OBJECT ? type : null;
  }

  private Optional<GeneratedType> find(TypeElement type) {
    Deque<String> names = new ArrayDeque<>();
    TypeElement top = type;
    while (top.getEnclosingElement() instanceof TypeElement outer) {
      names.push(top.getSimpleName().toString());
      top = outer;
    }
    Embedding embedding =
        isInGenerated(top) ? embedding(top.getQualifiedName() + Legend.CLASS_SUFFIX, top) : null;
    TypeLegend legend =
        embedding == null ? null : embedding.legend().types().get(String.join(".", names));
    return embedding == null || legend == null
        ? Optional.empty()
        : Optional.of(new GeneratedType(type, legend, embedding, takesOptions(type)));
  }

  /** Only a builder that validates has a {@code build} with parameters. */
  private static boolean takesOptions(TypeElement record) {
    for (TypeElement nested : ElementFilter.typesIn(record.getEnclosedElements())) {
      if (nested.getKind() == ElementKind.CLASS) {
        for (ExecutableElement method : ElementFilter.methodsIn(nested.getEnclosedElements())) {
          if (method.getSimpleName().contentEquals("build") && !method.getParameters().isEmpty()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The files that these classes hold, which are parsed once for all types that need them. */
  Documents documents(Set<String> holders, Supplier<Map<String, String>> texts) {
    return documents.computeIfAbsent(holders, unused -> Documents.inMemory(texts.get()));
  }

  /** The class of this name that was generated together with the neighbour. */
  @Nullable Embedding embedding(String name, TypeElement neighbour) {
    ModuleElement module = elements.getModuleOf(neighbour);
    TypeElement holder =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    return holder == null
        ? null
        : embeddings
            .computeIfAbsent(holder, found -> Optional.ofNullable(Embedding.of(found, this)))
            .orElse(null);
  }
}
