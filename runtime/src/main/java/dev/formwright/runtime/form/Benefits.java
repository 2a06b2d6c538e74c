package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.json.Pointers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The benefits that a form offers, with the choices that given values make. Immutable. */
public final class Benefits {
  private final Field field;
  private final List<BenefitGroup> groups;

  Benefits(Form form, Context context, FormState state, Field field) {
    this.field = field;
    List<BenefitGroup> found = new ArrayList<>();
    for (Field question : isSingleQuestion() ? List.of(field) : field.fields()) {
      Field choice = question.child("value");
      Field filter = choice == null ? null : question.child("filter");
      Map<FieldOption, Field> filtered = new LinkedHashMap<>();
      if (choice != null && filter != null) {
        for (FieldOption option : filter.options()) {
          JsonNode values =
              Attributes.with(
                  state.root().entered, Pointers.split(filter.pointer()), option.value());
          filtered.put(option, form.state(values, context).field(choice.pointer()));
        }
      }
      if (question.isVisible() && (choice != null || !question.options().isEmpty())) {
        found.add(new BenefitGroup(question, choice == null ? question : choice, filtered));
      }
    }
    this.groups = List.copyOf(found);
  }

  /** Whether the choice is one string, rather than an object with a member for each group. */
  public boolean isSingleQuestion() {
    return !field.options().isEmpty();
  }

  /** The visible groups, in the form's order. A single question is one group. */
  public List<BenefitGroup> groups() {
    return groups;
  }

  /** The group that is stored under this name, if it is on offer. */
  public Optional<BenefitGroup> group(String name) {
    Objects.requireNonNull(name, "name");
    for (BenefitGroup group : groups) {
      if (group.name().equals(name)) {
        return Optional.of(group);
      }
    }
    return Optional.empty();
  }

  /** Takes the values as choices that were stored earlier, and tells which no longer fit. */
  public StaleSelections staleSelections() {
    JsonNode stored = field.entered;
    boolean reshaped = isGiven(stored) && stored.isObject() == isSingleQuestion();
    Map<String, String> withdrawn = new LinkedHashMap<>();
    List<String> added = new ArrayList<>();
    List<String> gone = new ArrayList<>();
    List<BenefitGroup> open = new ArrayList<>();
    for (BenefitGroup group : groups) {
      JsonNode answer = group.question.entered;
      boolean misshapen = isGiven(answer) && answer.isObject() == group.question.fields().isEmpty();
      reshaped |= misshapen;
      int before = withdrawn.size();
      if (!isGiven(answer)) {
        added.add(group.name());
      } else if (!misshapen) {
        group.addWithdrawn(withdrawn);
      }
      if (misshapen
          || withdrawn.size() > before
          || (group.isRequired() && !isGiven(group.choice.entered))) {
        open.add(group);
      }
    }
    for (Map.Entry<String, JsonNode> member : stored.properties()) {
      Field now = field.child(member.getKey());
      if (isGiven(member.getValue()) && (now == null || !now.isVisible())) {
        gone.add(member.getKey());
      }
    }
    return new StaleSelections(withdrawn, added, gone, reshaped, open);
  }

  static boolean isGiven(JsonNode value) {
    return !value.isMissingNode() && !value.isNull();
  }

  @Override
  public String toString() {
    return groups.toString();
  }
}
