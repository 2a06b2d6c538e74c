package dev.formwright.processor.compiler.catalog;

import dev.formwright.processor.compiler.legend.Legend;
import dev.formwright.processor.compiler.legend.OneLineJson;
import dev.formwright.processor.compiler.verdict.FormEdits;
import dev.formwright.processor.compiler.verdict.Refuter;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.SchemaException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The class that was generated beside a top-level type, and the schema that it holds. */
public final class Embedding {
  private final TypeElement holder;
  private final Legend legend;
  private final Catalog catalog;
  private @Nullable SchemaModel model;
  private @Nullable RuntimeException unusable;
  private @Nullable Refuter refuter;
  private @Nullable FormEdits edits;

  private Embedding(TypeElement holder, Legend legend, Catalog catalog) {
    this.holder = holder;
    this.legend = legend;
    this.catalog = catalog;
  }

  static @Nullable Embedding of(TypeElement holder, Catalog catalog) {
    String text = constant(holder, Legend.CONSTANT);
    if (text.isEmpty()) {
      return null;
    }
    Legend legend = Legend.parse(text);
    if (legend == null) {
      throw new IllegalStateException(
          holder
              + " comes from another version of Formwright. Put that version on the processor path.");
    }
    return new Embedding(holder, legend, catalog);
  }

  Legend legend() {
    return legend;
  }

  /**
   * The file of the types, and the line that requires a property of one of them if that can be
   * told.
   */
  String whereRequired(String name, Set<String> siblings) {
    Set<Location> found = new HashSet<>();
    for (SchemaNode node :
        legend.root() == null ? List.<SchemaNode>of() : model().root().reachable()) {
      if (Nodes.properties(node).stream()
          .map(Keyword.Property::name)
          .collect(Collectors.toSet())
          .equals(siblings)) {
        node.keywords(Keyword.Required.class).stream()
            .filter(link -> link.guard().isAlways() && link.value().name().equals(name))
            .forEach(link -> found.add(link.location()));
      }
    }
    Location only = found.size() == 1 ? found.iterator().next() : null;
    return only != null
        ? only.file() + ":" + only.line()
        : Objects.requireNonNullElseGet(legend.root(), () -> legend.files().get(0));
  }

  public Refuter refuter() {
    if (refuter == null) {
      refuter = new Refuter(model());
    }
    return refuter;
  }

  public FormEdits edits() {
    if (edits == null) {
      edits = new FormEdits(model());
    }
    return edits;
  }

  /** The schema, loaded on first use. */
  public SchemaModel model() {
    if (unusable != null) {
      throw unusable;
    }
    if (model == null) {
      try {
        model = load(Objects.requireNonNull(legend.root()));
      } catch (ConfigurationException | SchemaException cause) {
        unusable =
            new IllegalStateException(
                "The schema in " + holder + " cannot be used. " + cause.getMessage());
        throw unusable;
      }
    }
    return model;
  }

  private SchemaModel load(String root) {
    Problems problems = new Problems(Set.of());
    SchemaRoot place = new SchemaRoot(root, legend.pointer());
    SchemaModel loaded =
        SchemaLoader.load(
                Map.of(place, options(root)), catalog.documents(holders(), this::texts), problems)
            .get(place);
    if (loaded == null) {
      throw new SchemaException(problems.toList());
    }
    return loaded;
  }

  private SchemaOptions options(String root) {
    List<Choice> choices = new ArrayList<>();
    legend
        .settings()
        .forEach(each -> choices.add(Choice.parseOverride("*:" + each).withFiles(FilePattern.ALL)));
    return choices.isEmpty()
        ? SchemaOptions.defaults()
        : new Configuration(choices, Path::of).settingsFor(root).schemaOptions();
  }

  /** The classes with the files. The parts of an OpenAPI document have the same. */
  private Set<String> holders() {
    Set<String> names = new HashSet<>(legend.uses());
    if (!legend.files().isEmpty()) {
      names.add(holder.getQualifiedName().toString());
    }
    return names;
  }

  /** This class's files, and those of all that it leads to. */
  private Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    Set<String> ambiguous = new HashSet<>();
    Set<Embedding> seen = new HashSet<>(Set.of(this));
    Deque<Embedding> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Embedding next = waiting.remove();
      List<String> files = next.legend.files();
      for (int i = 0; i < files.size(); i++) {
        String text = OneLineJson.unfold(constant(next.holder, Legend.fileConstant(i)));
        if (texts.putIfAbsent(files.get(i), text) != null
            && !legend.files().contains(files.get(i))) {
          ambiguous.add(files.get(i));
        }
      }
      for (String name : next.legend.uses()) {
        Embedding used = catalog.embedding(name, holder);
        if (used != null && seen.add(used)) {
          waiting.add(used);
        }
      }
    }
    texts.keySet().removeAll(ambiguous);
    return texts;
  }

  /** The pieces of a constant, joined. Empty if the class has no such constant. */
  private static String constant(TypeElement holder, String name) {
    Map<String, VariableElement> fields = new HashMap<>();
    ElementFilter.fieldsIn(holder.getEnclosedElements())
        .forEach(field -> fields.put(field.getSimpleName().toString(), field));
    StringBuilder text = new StringBuilder();
    for (int i = 0; fields.containsKey(Legend.pieceOf(name, i)); i++) {
      text.append(Objects.requireNonNull(fields.get(Legend.pieceOf(name, i))).getConstantValue());
    }
    return text.toString();
  }
}
