package dev.formwright.processor.typemodel.outline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.runtime.internal.model.Discriminator;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An outline taken apart along one {@code anyOf} or {@code oneOf}.
 *
 * @param tag a member whose value tells all cases that are objects apart
 */
public record Split(List<Branch> branches, @Nullable String tag) {
  // The method that chooses among more could pass the 64 KB that Java allows.
  private static final int MOST_CASES = 1_000;

  /**
   * One case, together with what holds for all.
   *
   * @param schemas more than one where cases of one scalar type have been joined
   * @param tags the values of the tag that lead here
   * @param tests a value belongs here if it is valid against one of these
   */
  public record Branch(
      List<SchemaNode> schemas, Outline outline, List<JsonNode> tags, List<SchemaNode> tests) {
    Branch(List<SchemaNode> schemas, Outline outline, List<JsonNode> tags) {
      this(schemas, outline, tags, schemas);
    }

    public boolean mayBeObject() {
      return outline.flat().kinds().meets(Kinds.OBJECT);
    }

    private Values valuesOf(String member, Outlines outlines) {
      return outlines.of(outline.flat().object().member(member)).flat().values();
    }

    private Branch withTags(Values values) {
      return new Branch(
          schemas, outline, values.listed().values().stream().map(Option::value).toList());
    }
  }

  /** Null where one type serves the alternatives better than a type for each. */
  public static @Nullable Split of(Outline outline, Outlines outlines) {
    for (Alternatives choice : outline.alternatives) {
      Outline base =
          outline
              .withAlternatives(
                  outline.alternatives.stream().filter(each -> !each.equals(choice)).toList())
              .flat();
      Discriminator discriminator = choice.keyword.discriminator();
      Split chosen =
          discriminator == null
              ? null
              : discriminated(base, choice.keyword.cases(), discriminator, outlines);
      if (chosen != null) {
        return chosen;
      }
      List<Branch> branches = new ArrayList<>();
      for (SchemaNode node : choice.keyword.shapes()) {
        Outline whole = base.and(outlines.of(node));
        if (!whole.flat().kinds().withoutNull().isEmpty()) {
          branches.add(new Branch(List.of(node), whole, List.of()));
        }
      }
      if (branches.size() == 1) {
        return new Split(branches, null);
      }
      Outline flat = outline.flat();
      if (!branches.isEmpty()
          && branches.size() <= MOST_CASES
          && !flat.values().closed()
          && !flat.typed().isOneScalar()) {
        Split split = tagged(withScalarsJoined(branches), outlines, Split::areDisjoint);
        if (split.isWorthwhile(base, choice, outlines)) {
          return split;
        }
      }
    }
    return null;
  }

  /** Null unless all cases are objects, as a discriminator expects. */
  private static @Nullable Split discriminated(
      Outline base, List<SchemaNode> tests, Discriminator discriminator, Outlines outlines) {
    List<Branch> branches = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      SchemaNode shape = discriminator.shapes().get(i);
      Outline whole = base.and(outlines.of(shape));
      if (!whole.flat().kinds().withoutNull().isEmpty()) {
        branches.add(
            new Branch(List.of(shape), whole, discriminator.tags().get(i), List.of(tests.get(i))));
      }
    }
    boolean usable =
        !branches.isEmpty()
            && branches.size() <= MOST_CASES
            && branches.stream()
                .allMatch(each -> each.outline.flat().typed().withoutNull().equals(Kinds.OBJECT));
    return usable ? new Split(branches, discriminator.property()) : null;
  }

  private boolean isWorthwhile(Outline base, Alternatives choice, Outlines outlines) {
    List<Outline> own =
        choice.keyword.shapes().stream().map(node -> outlines.of(node).flat()).toList();
    if (own.stream().allMatch(each -> each.isPlain() && each.values().format() == null)) {
      return false;
    }
    Set<String> declared = base.object().properties().keySet();
    if (declared.isEmpty() || !base.typed().withoutNull().equals(Kinds.OBJECT)) {
      return true;
    }
    boolean addsProperties = !declared.containsAll(choice.merged.object().properties().keySet());
    return !choice.keyword.form()
        && (tag != null || (choice.keyword.exactlyOne() && addsProperties));
  }

  private static List<Branch> withScalarsJoined(List<Branch> branches) {
    Map<Object, Branch> joined = new LinkedHashMap<>();
    for (Branch branch : branches) {
      Kinds typed = branch.outline.flat().typed().withoutNull();
      Object family = typed.isWithin(Kinds.NUMBER) ? Kinds.NUMBER : typed;
      joined.merge(
          typed.isOneScalar() ? family : branch.schemas,
          branch,
          (first, next) ->
              new Branch(
                  List.copyOf(SchemaSet.joined(first.schemas, next.schemas)),
                  first.outline.or(next.outline),
                  List.of()));
    }
    return List.copyOf(joined.values());
  }

  /** Where no member tells all cases apart, settles for one that tells most of them apart. */
  public Split withSharedTags(Outlines outlines) {
    // A message that differs from case to case tells them apart too, but its wording may change.
    boolean byMessage =
        branches.stream()
            .anyMatch(
                each ->
                    each.tests.equals(each.schemas)
                        && each.tags.stream()
                            .map(JsonNode::asText)
                            .anyMatch(JavaNames::isSentence));
    if (tag != null && !byMessage) {
      return this;
    }
    Split shared =
        tagged(
            branches,
            outlines,
            values ->
                2 * Set.copyOf(values).size() > values.size()
                    && values.stream().flatMap(Set::stream).noneMatch(JavaNames::isSentence));
    return shared.tag == null ? this : shared;
  }

  private static boolean areDisjoint(List<Set<String>> values) {
    Set<String> seen = new HashSet<>();
    return values.stream().flatMap(Set::stream).allMatch(seen::add);
  }

  /** Takes the first member whose options, case by case, pass the test. */
  private static Split tagged(
      List<Branch> branches, Outlines outlines, Predicate<List<Set<String>>> telling) {
    List<Branch> objects = branches.stream().filter(Branch::mayBeObject).toList();
    if (objects.size() > 1) {
      for (String name :
          new TreeSet<>(objects.get(0).outline.flat().object().properties().keySet())) {
        List<Values> values =
            objects.stream()
                .map(each -> each.valuesOf(name, outlines))
                .takeWhile(Values::closed)
                .toList();
        if (values.size() == objects.size()
            && telling.test(values.stream().map(each -> each.listed().keySet()).toList())) {
          return new Split(
              branches.stream()
                  .map(
                      each ->
                          each.mayBeObject() ? each.withTags(each.valuesOf(name, outlines)) : each)
                  .toList(),
              name);
        }
      }
    }
    return new Split(branches, null);
  }
}
