package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.Split;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the cases of a sealed interface. */
final class UnionTypes {
  private static final Map<Kinds, String> LABELS =
      Map.of(
          Kinds.STRING, "String",
          Kinds.INTEGER, "Integer",
          Kinds.BOOLEAN, "Boolean",
          Kinds.ARRAY, "List",
          Kinds.OBJECT, "Object");
  private static final Notes OTHER =
      Notes.of("A value that is valid, though of none of the types that the schema describes.");

  private static final Notes UNRECOGNIZED =
      Notes.of("What a tolerant reading gives for an object whose tag no other case has.");

  private final Typing typing;
  private final Subject subject;
  private final Outline flat;
  private final Map<JavaType, TypeBody.Case> cases = new LinkedHashMap<>();

  UnionTypes(Typing typing, Subject subject) {
    this.typing = typing;
    this.subject = subject;
    this.flat = subject.outline().flat();
  }

  /** Whether the union gets a case for the values that no other takes. */
  static boolean takesAll(Outline outline, @Nullable Split split) {
    return outline.flat().isLoose()
        || (split != null
            && split.branches().stream().anyMatch(each -> each.outline().flat().isLoose()));
  }

  /** A root has nothing around it to stand for null. */
  TypeBody root(@Nullable Split split) {
    if (flat.typed().meets(Kinds.NULL)) {
      add(JavaType.Plain.NULL, "NullValue", Notes.NONE, Kinds.NULL);
    }
    return of(split);
  }

  TypeBody of(@Nullable Split written) {
    Split split =
        written != null && subject.isTolerant() ? written.withSharedTags(typing.outlines) : written;
    if (split != null) {
      addBranches(split);
    } else if (Sort.of(flat) == Sort.OPTIONS) {
      addKinds(flat.typed().withoutNull());
    } else {
      flat.typed().families().forEach(this::addKinds);
    }
    return finish(split, takesAll(subject.outline(), split));
  }

  /** The union of a type and everything else. */
  TypeBody orOther(Slot typed) {
    Kinds kinds = flat.typed().withoutNull();
    String name = typing.isDeclared(typed.subject()) ? "Typed" : label(kinds) + "Value";
    String key = typing.declareCase(subject, name, typed.type(), Notes.NONE);
    // Where only a branch describes the value, one of the right kind may still not fit.
    cases.put(typed.type(), new TypeBody.Case(key, kinds, false, List.of(), List.of()));
    return finish(null, true);
  }

  private TypeBody finish(@Nullable Split split, boolean takesAll) {
    if (takesAll) {
      cases.remove(JavaType.Plain.JSON);
      add(JavaType.Plain.JSON, "Other", OTHER, Kinds.NONE);
    }
    List<TypeBody.Case> all = new ArrayList<>(cases.values());
    TypeBody.Unrecognized unrecognized = null;
    if (split != null && split.tag() != null && subject.isTolerant()) {
      String key = typing.declareCase(subject, "Unrecognized", JavaType.Plain.JSON, UNRECOGNIZED);
      all.add(new TypeBody.Case(key, Kinds.NONE, true, List.of(), List.of()));
      unrecognized = new TypeBody.Unrecognized(key, UnrecognizedCases.required(split));
    }
    return new TypeBody.Union(List.copyOf(all), split == null ? null : split.tag(), unrecognized);
  }

  private void addKinds(Kinds kinds) {
    String name = label(kinds) + "Value";
    Subject part = subject.part(flat.restrictedTo(kinds), name, pathOf(name));
    JavaType type = typing.slots.of(part).type();
    add(type, carrier(type, name), Notes.NONE, kinds);
  }

  private void add(JavaType type, String name, Notes notes, Kinds kinds) {
    String key = typing.declareCase(subject, name, type, notes);
    cases.put(type, new TypeBody.Case(key, kinds, true, List.of(), List.of()));
  }

  private void addBranches(Split split) {
    List<String> names = names(split.branches());
    for (int i = 0; i < names.size(); i++) {
      Split.Branch branch = split.branches().get(i);
      Kinds kinds = branch.outline().flat().typed().withoutNull();
      if (kinds.isEmpty()) {
        continue;
      }
      Slot slot = typing.slots.of(typing.subjects.of(branch, subject, pathOf(names.get(i))));
      // Even the only object has to leave unknown tags to the case for those.
      boolean decided =
          (branch.tags().isEmpty() || !subject.isTolerant())
              && split.branches().stream()
                      .filter(each -> each.outline().flat().kinds().meets(kinds))
                      .limit(2)
                      .count()
                  == 1;
      TypeBody.Case alike = cases.get(slot.type());
      String key =
          alike != null
              ? alike.type()
              : typing.declareCase(
                  subject,
                  carrier(slot.type(), names.get(i)),
                  slot.type(),
                  Remarks.ofType(slot.subject()));
      cases.put(
          slot.type(),
          new TypeBody.Case(
              key,
              kinds,
              decided,
              alike == null ? branch.tags() : joined(alike.tags(), branch.tags()),
              alike == null ? branch.tests() : joined(alike.schemas(), branch.tests())));
    }
  }

  /** Cases that their best names do not tell apart go on to their next best. */
  private List<String> names(List<Split.Branch> branches) {
    List<List<String>> choices = branches.stream().map(this::choices).toList();
    Map<String, Long> uses =
        choices.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<String> names = new ArrayList<>();
    for (List<String> own : choices) {
      String numbered = "Case" + (names.size() + 1);
      names.add(
          own.stream()
              .filter(name -> uses.getOrDefault(name, 0L) == 1)
              .findFirst()
              .orElse(numbered));
    }
    return names;
  }

  private List<String> choices(Split.Branch branch) {
    Outline outline = branch.outline().flat();
    Kinds kinds = outline.typed().withoutNull();
    SchemaNode first = branch.schemas().get(0);
    List<SchemaNode> trail = typing.subjects.trail(first, true);
    SchemaNode source = trail.get(trail.size() - 1);
    TypePath path = typing.subjects.pathOf(source);
    List<String> labels = new ArrayList<>();
    if (typing.subjects.isParentItself(branch, subject)) {
      labels.add("Plain");
    }
    if (branch.schemas().size() == 1 && Sort.of(outline) != Sort.SCALAR) {
      if (!path.equals(typing.subjects.pathOf(first))) {
        labels.add(path.steps().isEmpty() ? typing.labelOf(path.document()) : path.last().name());
      }
      if (branch.tags().size() == 1) {
        JsonNode tag = branch.tags().get(0);
        labels.add(tag.isTextual() ? tag.textValue() : "case " + JsonWriter.write(tag));
      }
      labels.add(Remarks.first(trail, "title").asText(""));
    }
    labels.add(label(kinds) + "Value");
    Set<String> required = new TreeSet<>(typing.outlines.of(first).flat().object().required());
    if (!required.isEmpty()) {
      labels.add("with " + String.join(" and ", required));
    }
    return labels.stream()
        .filter(label -> !label.isBlank())
        .map(JavaNames::type)
        .distinct()
        .toList();
  }

  private TypePath pathOf(String name) {
    return subject.path().child(TypePath.Step.part(name));
  }

  /**
   * A generated type is mostly a case itself. The record that carries it is for when it cannot be.
   */
  private static String carrier(JavaType type, String name) {
    return type instanceof JavaType.Declared ? JavaNames.suffixed(name, "Case") : name;
  }

  private static String label(Kinds kinds) {
    return LABELS.getOrDefault(kinds, kinds.isWithin(Kinds.NUMBER) ? "Number" : "Mixed");
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
