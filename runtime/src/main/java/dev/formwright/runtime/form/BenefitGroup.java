package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One question about benefits, such as health or pension, and its tiers. Immutable. */
public final class BenefitGroup {
  final Field question;
  final Field choice;
  private final List<Tier> tiers;
  private final List<SubGroup> filters;

  /**
   * Some of a group's tiers under a heading. A tier may be in several.
   *
   * @param id for a filter, the value to store as {@code filter}
   */
  public record SubGroup(String id, String label, List<Tier> tiers) {}

  BenefitGroup(Field question, Field choice, Map<FieldOption, Field> filtered) {
    this.question = question;
    this.choice = choice;
    List<SubGroup> byFilter = new ArrayList<>();
    Map<String, Tier> all = new LinkedHashMap<>();
    boolean narrowed = filtered.isEmpty();
    for (Map.Entry<FieldOption, Field> each : filtered.entrySet()) {
      FieldOption filter = each.getKey();
      List<Tier> under = tiersOf(each.getValue());
      byFilter.add(new SubGroup(filter.value().asText(), filter.label(), under));
      narrowed |= JsonValues.equal(filter.value(), question.entered.path("filter"));
      for (Tier tier : under) {
        all.putIfAbsent(tier.value(), tier);
      }
    }
    this.filters = List.copyOf(byFilter);
    this.tiers = narrowed ? tiersOf(choice) : List.copyOf(all.values());
  }

  private static List<Tier> tiersOf(Field field) {
    List<Tier> found = new ArrayList<>();
    for (FieldOption option : field.options()) {
      found.add(new Tier(option));
    }
    return List.copyOf(found);
  }

  /** The name of the property that holds this group's answer. */
  public String name() {
    return question.name();
  }

  /** The JSON Pointer at which the chosen tier's value is stored. */
  public String pointer() {
    return choice.pointer();
  }

  /** The group's own field, for its title, description and other attributes. */
  public Field field() {
    return question;
  }

  public boolean isRequired() {
    return question.isRequired() && choice.isRequired();
  }

  /** Whether there is nothing to choose: the group has a default, and no other tier. */
  public boolean isLocked() {
    return tiers.size() == 1 && offers(choice.defaultValue());
  }

  /** What can be picked now: the tiers under the chosen filter or, with none chosen, all. */
  public List<Tier> tiers() {
    return tiers;
  }

  public Optional<Tier> tier(String value) {
    Objects.requireNonNull(value, "value");
    for (Tier tier : tiers) {
      if (tier.value().equals(value)) {
        return Optional.of(tier);
      }
    }
    return Optional.empty();
  }

  /** The tier that the values choose, if it is on offer. */
  public Optional<Tier> selected() {
    return offers(choice.entered) ? tier(choice.entered.asText()) : Optional.empty();
  }

  /** The headings of {@code meta.subGroups}, each with those of its tiers that are on offer. */
  public List<SubGroup> subGroups() {
    List<SubGroup> found = new ArrayList<>();
    JsonNode listed = Tier.member(question.attribute("meta"), "subGroups");
    for (JsonNode each :
        listed.isArray() ? listed : Tier.member(choice.attribute("meta"), "subGroups")) {
      List<Tier> members = new ArrayList<>();
      for (JsonNode value : Tier.member(each, "optionValues")) {
        Optional<Tier> tier = tier(value.asText());
        if (tier.isPresent()) {
          members.add(tier.get());
        }
      }
      found.add(
          new SubGroup(
              each.path("id").asText(), each.path("label").asText(), List.copyOf(members)));
    }
    return List.copyOf(found);
  }

  /** Where the group is a {@code filter} and a {@code value}: each filter and what it leaves. */
  public List<SubGroup> filters() {
    return filters;
  }

  private boolean offers(JsonNode value) {
    for (Tier tier : tiers) {
      if (JsonValues.equal(tier.option().value(), value)) {
        return true;
      }
    }
    return false;
  }

  void addWithdrawn(Map<String, String> withdrawn) {
    JsonNode filter = question.entered.path("filter");
    boolean known = !Benefits.isGiven(filter);
    for (SubGroup each : filters) {
      known |= each.id().equals(filter.asText());
    }
    if (!known) {
      withdrawn.put(question.pointer() + "/filter", JsonValues.displayBare(filter));
    }
    // A group may let several tiers be picked.
    for (JsonNode value : choice.entered.isArray() ? choice.entered : List.of(choice.entered)) {
      if (Benefits.isGiven(value) && !offers(value)) {
        withdrawn.putIfAbsent(pointer(), JsonValues.displayBare(value));
      }
    }
  }

  @Override
  public String toString() {
    return name() + tiers;
  }
}
