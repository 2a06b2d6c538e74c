package dev.formwright.processor.codegen.embedded;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.compiler.legend.Legend;
import dev.formwright.processor.compiler.legend.OneLineJson;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.form.EmbeddedFiles;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes, beside each top-level type, the class with its {@link Legend} and its schema's text. A
 * build holds each file once: beside its own type or, if it has none, beside the first root that
 * needs it.
 */
public final class EmbeddedSchemas {
  /** A form with more files than this leaves it to their classes to name each other. */
  private static final int MOST_LISTED = 8;

  private final TypeModel model;
  private final Map<String, Holder> holders = new HashMap<>();
  private final Map<String, Copy> firstCopies = new HashMap<>();

  /** The names that stand for several contents, of which a form has to name its own. */
  private final Set<String> ambiguous = new HashSet<>();

  /** One of the classes. Compared by identity. */
  private static final class Holder {
    final ClassName name;
    final List<Copy> copies = new ArrayList<>();

    /** The files of its root, its own first. None for a file that is only referred to. */
    final Set<Copy> needs = new LinkedHashSet<>();

    final Set<Holder> uses = new LinkedHashSet<>();
    boolean usedByOtherPackages;

    /** Whether a form gathers its files through this class. */
    boolean gathers;

    Holder(ClassName root) {
      this.name = root.peerClass(root.simpleName() + Legend.CLASS_SUFFIX);
    }
  }

  /** A file in one of the classes. Compared by identity. */
  private static final class Copy {
    final Located file;
    final Holder holder;
    final int index;
    boolean readAtRunTime;

    Copy(Located file, Holder holder) {
      this.file = file;
      this.holder = holder;
      this.index = holder.copies.size();
    }

    String name() {
      return file.location().file();
    }

    String accessor() {
      return "file" + (index + 1);
    }
  }

  /** Plans the classes of a build, of whose units those that are live load their files when run. */
  public EmbeddedSchemas(TypeModel model, List<SchemaUnit> units, Predicate<SchemaUnit> isLive) {
    this.model = model;
    model.topLevel().forEach(type -> holders.put(type.document(), new Holder(type.name())));
    List<Holder> forms = new ArrayList<>();
    Map<Set<Copy>, List<Holder>> byNeeds = new LinkedHashMap<>();
    for (SchemaUnit unit : units) {
      Holder root = holders.get(unit.id());
      if (root != null) {
        boolean live = isLive.test(unit);
        if (live) {
          forms.add(root);
        }
        for (Located file : unit.sources()) {
          Copy copy = copyOf(file, root);
          root.needs.add(copy);
          copy.readAtRunTime |= live;
          copy.holder.usedByOtherPackages |=
              live && !copy.holder.name.packageName().equals(root.name.packageName());
        }
        if (unit.part() == null) {
          byNeeds.computeIfAbsent(root.needs, same -> new ArrayList<>()).add(root);
        } else {
          // A ring of all parts of a document would make each of them depend on all the others.
          root.needs.stream()
              .map(copy -> copy.holder)
              .filter(each -> !each.equals(root))
              .forEach(root.uses::add);
        }
      }
    }
    byNeeds.values().forEach(EmbeddedSchemas::link);
    forms.removeIf(this::listsItsFiles);
    for (Holder holder : Graphs.closure(forms, each -> List.copyOf(each.uses))) {
      holder.gathers = true;
      holder.uses.forEach(
          used ->
              used.usedByOtherPackages |=
                  !used.name.packageName().equals(holder.name.packageName()));
    }
  }

  private boolean listsItsFiles(Holder form) {
    return form.needs.size() <= MOST_LISTED
        || form.needs.stream().anyMatch(copy -> ambiguous.contains(copy.name()));
  }

  private Copy copyOf(Located file, Holder root) {
    String name = file.location().file();
    Copy first = firstCopies.get(name);
    if (first != null && first.file.value().equals(file.value())) {
      return first;
    }
    // One URI has several contents where roots have refMappings of their own.
    Copy copy = new Copy(file, first == null ? holders.getOrDefault(name, root) : root);
    copy.holder.copies.add(copy);
    if (firstCopies.putIfAbsent(name, copy) != null) {
      ambiguous.add(name);
    }
    return copy;
  }

  /**
   * Lets roots that need the same files reach them all. Each names few classes and leaves the rest
   * to those, or a ring or chain of references would give output that grows with its square.
   */
  private static void link(List<Holder> ring) {
    Holder first = ring.get(0);
    Set<Copy> missing = new LinkedHashSet<>(first.needs);
    for (int i = 0; i < ring.size(); i++) {
      ring.get(i).uses.add(ring.get((i + 1) % ring.size()));
      ring.get(i).copies.forEach(missing::remove);
    }
    List<Copy> furthestReachingFirst = new ArrayList<>(missing);
    furthestReachingFirst.sort(Comparator.comparingInt(copy -> -copy.holder.needs.size()));
    for (Copy copy : furthestReachingFirst) {
      if (missing.contains(copy)) {
        first.uses.add(copy.holder);
        // Only roots that need less are relied on, so no two rely on each other.
        if (copy.holder.needs.size() < first.needs.size()) {
          missing.removeAll(copy.holder.needs);
        }
      }
    }
    first.uses.remove(first);
  }

  /** An expression for the texts of a live unit's files, by their names. */
  public CodeBlock textsOf(SchemaUnit unit) {
    Holder form = holderOf(unit.id());
    if (!listsItsFiles(form)) {
      return CodeBlock.of("$T.from($T::addTo)", EmbeddedFiles.class, form.name);
    }
    CodeBlock entries =
        form.needs.stream()
            .map(
                copy ->
                    CodeBlock.of(
                        "$T.entry($L, $T.$L())",
                        Map.class,
                        JavaText.literal(copy.name()),
                        copy.holder.name,
                        copy.accessor()))
            .collect(CodeBlock.joining(",\n"));
    return CodeBlock.of("$T.ofEntries(\n$>$>$L$<$<)", Map.class, entries);
  }

  /** The class for a top-level type, whose unit is null if its file is only referred to. */
  public TypeSpec.Builder emit(Declaration root, @Nullable SchemaUnit unit) {
    Holder holder = holderOf(root.document());
    Legend legend =
        new Legend(
            unit == null ? null : unit.root().document(),
            unit == null ? "" : unit.root().pointer(),
            unit == null ? List.of() : Legends.settings(unit.schemaOptions()),
            holder.copies.stream().map(Copy::name).toList(),
            holder.uses.stream().map(used -> used.name.canonicalName()).toList(),
            Legends.types(model, root));
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(holder.name)
            .addJavadoc(
                "The schema and its Java names, for the compiler plugin and generated code only.\n")
            .addModifiers(Modifier.FINAL)
            .addFields(JsonConstants.of(Legend.CONSTANT, legend.toText()))
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    Modifier[] access =
        holder.usedByOtherPackages ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
    for (Copy copy : holder.copies) {
      List<FieldSpec> pieces =
          JsonConstants.of(
              Legend.fileConstant(copy.index), OneLineJson.write(copy.file, copy.readAtRunTime));
      spec.addFields(pieces);
      if (copy.readAtRunTime) {
        spec.addMethod(
            accessor(copy, pieces).addModifiers(access).addModifiers(Modifier.STATIC).build());
      }
    }
    if (holder.gathers) {
      spec.addMethod(gathering(holder).addModifiers(access).addModifiers(Modifier.STATIC).build());
    }
    return spec.addModifiers(access);
  }

  private static MethodSpec.Builder gathering(Holder holder) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("addTo").addParameter(EmbeddedFiles.class, "files");
    for (Copy copy : holder.copies) {
      if (copy.readAtRunTime) {
        method.addStatement("files.add($L, $L())", JavaText.literal(copy.name()), copy.accessor());
      }
    }
    holder.uses.forEach(
        used -> method.addStatement("files.include($1T.class, $1T::addTo)", used.name));
    return method;
  }

  /** A method, since javac would copy the constants into each class that named them. */
  private static MethodSpec.Builder accessor(Copy copy, List<FieldSpec> pieces) {
    CodeBlock names =
        pieces.stream().map(piece -> CodeBlock.of("$N", piece)).collect(CodeBlock.joining(",$W"));
    return MethodSpec.methodBuilder(copy.accessor())
        .returns(String.class)
        .addStatement(
            "return $L",
            pieces.size() == 1 ? names : CodeBlock.of("$T.join(\"\",$W$L)", String.class, names));
  }

  private Holder holderOf(String document) {
    return Objects.requireNonNull(holders.get(document), document);
  }
}
