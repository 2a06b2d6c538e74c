package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.outline.Likeness;
import dev.formwright.processor.typemodel.outline.Outlines;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.wording.Wording;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works through the types of a build. They wait in a queue, so long chains of them use no stack.
 */
final class Typing {
  // A class file can list about 20,000 nested classes, and a record brings up to three.
  private static final int MOST_TYPES_PER_DOCUMENT = 5_000;

  final Outlines outlines = new Outlines();
  final Likeness likeness = new Likeness(outlines);
  final Slots slots = new Slots(this);
  final Subjects subjects;
  final Overrides overrides;
  final OpenOptions openOptions;
  final MemberNames memberNames;
  final SecretValues secrets;
  final FixedValues fixedValues;
  final Wording wording;
  private final RootNames roots;
  private final Families families;
  private final Problems problems;
  private final Map<String, List<Subject>> byIdentity = new HashMap<>();
  private final Set<String> keys = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, UnnamedType> types = new TreeMap<>();
  private final Map<SchemaNode, List<Component>> componentsBySchema = new LinkedHashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  Typing(
      List<SchemaUnit> units, String targetPackage, Map<String, String> pinned, Problems problems) {
    this.problems = problems;
    List<SchemaUnit> withDefinitions =
        Stream.concat(units.stream(), units.stream().flatMap(unit -> unit.definitions().stream()))
            .toList();
    this.secrets = new SecretValues(withDefinitions);
    this.fixedValues = new FixedValues(withDefinitions);
    this.wording = new Wording(withDefinitions.stream().map(unit -> unit.model().root()).toList());
    this.roots = new RootNames(units, targetPackage, problems);
    this.families = new Families(roots, problems);
    this.overrides = new Overrides(roots.units().values(), pinned, problems);
    this.memberNames = new MemberNames(overrides, roots, problems);
    this.openOptions = new OpenOptions(roots.units().values());
    this.subjects = new Subjects(outlines, likeness, roots.units(), overrides);
  }

  TypeModel model() {
    // Forms go first, so that theirs is the reading of a shared schema that gets the plain name.
    roots.units().values().stream()
        .sorted(Comparator.comparing(unit -> !unit.model().form()))
        .forEach(this::declareUnit);
    drain();
    // These come last, so that the types which are referred to are the same with and without them.
    Map<String, String> definitions = new HashMap<>();
    roots.units().values().forEach(unit -> declareDefinitions(unit, definitions));
    drain();
    if (!families.isEmpty()) {
      families.addTo(types, overrides);
      refreshComponents();
    }
    Map<String, Declaration> declarations =
        UnrecognizedCases.withSharedProperties(new Nesting(types, roots, overrides).declarations());
    overrides.reportUnused();
    openOptions.reportUnused(problems);
    return new TypeModel(declarations, componentsBySchema, definitions);
  }

  private void drain() {
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private void declareUnit(SchemaUnit unit) {
    if (unit.part() == null) {
      slots.declareRoot(subjects.root(unit));
    } else {
      slots.declarePart(subjects.root(unit), unit.part().need());
    }
  }

  /** Notes the key of each definition's type by the definition's id, if it needs a type. */
  private void declareDefinitions(SchemaUnit unit, Map<String, String> typeKeys) {
    for (SchemaUnit definition : unit.definitions()) {
      SchemaNode node = definition.model().root();
      TypePath path = subjects.pathOf(node);
      Subject subject = subjects.of(SchemaSet.of(node), subjects.root(unit), path);
      if (subject.path().key().equals(path.key())) {
        // A type that is in use keeps a name that both would like.
        subject = subject.at(subject.path().named(subject.path().last().name(), Short.MAX_VALUE));
      }
      if (slots.of(subject).type() instanceof JavaType.Declared type
          && type.key().equals(path.key())) {
        typeKeys.put(definition.id(), type.key());
      }
    }
  }

  /** What to call a top-level type in the names of others. */
  String labelOf(String document) {
    SchemaUnit unit = roots.units().get(document);
    return unit == null || unit.part() == null ? RootNames.baseName(document) : unit.part().label();
  }

  boolean hasType(TypePath path) {
    return keys.contains(path.key());
  }

  void declareRoot(Subject root, String role, Function<Subject, TypeBody> body) {
    Stream.of(root.identity(), subjects.identityOf(root.anchor()))
        .distinct()
        .forEach(
            identity ->
                byIdentity.computeIfAbsent(identity + role, unused -> new ArrayList<>()).add(root));
    enqueue(root, body);
  }

  boolean isDeclared(Subject subject) {
    return find(underOwner(subject)) != null;
  }

  /** The type of a subject. Its body is only asked for if no type like it is there yet. */
  JavaType declare(Subject wanted, Function<Subject, TypeBody> body) {
    Subject subject = find(underOwner(wanted));
    if (subject == null) {
      if (counts.merge(wanted.path().document(), 1, Integer::sum) > MOST_TYPES_PER_DOCUMENT) {
        return untyped(wanted, "the schema has more types than one Java class can hold");
      }
      subject = underOwner(wanted).at(free(wanted.path(), wanted.identity()));
      byIdentity.computeIfAbsent(subject.identity(), unused -> new ArrayList<>()).add(subject);
      enqueue(subject, body);
    }
    return new JavaType.Declared(subject.path().key());
  }

  /** Declares a record that carries a value as a case of a union. */
  String declareCase(Subject union, String name, JavaType type, Notes notes) {
    TypePath path = free(union.path().child(TypePath.Step.part(name)), name);
    keys.add(path.key());
    types.put(path.key(), new UnnamedType(path, wrapper(union.at(path), type, false), notes));
    return path.key();
  }

  TypeBody wrapper(Subject subject, JavaType type, boolean nullable) {
    Component value =
        Component.always(
            subject.path().key(),
            "value",
            Slots.outsideObject(subject, type),
            nullable,
            "The value.");
    return new TypeBody.Wrapper(secrets.mark(value, subject, subject.nodes()));
  }

  void noteComponent(List<SchemaNode> schemas, Component component) {
    for (SchemaNode schema : schemas) {
      componentsBySchema.computeIfAbsent(schema, unused -> new ArrayList<>()).add(component);
    }
  }

  JavaType untyped(Subject subject, @Nullable String reason) {
    if (reason != null && !subject.nodes().isEmpty()) {
      note("untyped", subject.location(), "This value is a JsonNode, because " + reason + ".");
    }
    return JavaType.Plain.JSON;
  }

  void note(String id, Location location, String message) {
    problems.add(Problem.info(id, location, message));
  }

  private void refreshComponents() {
    Map<String, Component> current = new HashMap<>();
    types
        .values()
        .forEach(type -> type.body().components().forEach(each -> current.put(each.key(), each)));
    componentsBySchema
        .values()
        .forEach(list -> list.replaceAll(each -> current.getOrDefault(each.key(), each)));
  }

  private void enqueue(Subject subject, Function<Subject, TypeBody> body) {
    String key = subject.path().key();
    keys.add(key);
    overrides.noteType(subject);
    Notes notes = subject.whole() ? Remarks.ofType(subject) : Notes.NONE;
    waiting.add(() -> types.put(key, new UnnamedType(subject.path(), body.apply(subject), notes)));
  }

  private Subject underOwner(Subject subject) {
    return subject.under(roots.units().getOrDefault(subject.path().document(), subject.unit()));
  }

  private @Nullable Subject find(Subject subject) {
    TypeOptions options = subject.unit().typeOptions();
    for (Subject known : byIdentity.getOrDefault(subject.identity(), List.of())) {
      TypeOptions theirs = known.unit().typeOptions();
      if (theirs.bigIntegers() == options.bigIntegers()
          && theirs.dateTimesAsText() == options.dateTimesAsText()
          && theirs.tolerantTypes() == options.tolerantTypes()
          && likeness.sameType(known.outline(), subject.outline())) {
        return known;
      }
    }
    return null;
  }

  private TypePath free(TypePath wanted, String identity) {
    TypePath path = wanted;
    for (int attempt = 0; keys.contains(path.key()); attempt++) {
      path = wanted.beside(JavaNames.marked("/variant", identity + attempt), "");
    }
    return path;
  }
}
