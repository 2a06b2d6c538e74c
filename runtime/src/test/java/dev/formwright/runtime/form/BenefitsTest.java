package dev.formwright.runtime.form;

import static dev.formwright.runtime.form.Fixtures.form;
import static dev.formwright.runtime.form.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.Schema;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BenefitsTest {
  private static final Schema SINGLE =
      form(
          "{'properties': {'benefits': {'type': 'string', 'oneOf': [{'const': 'basic'}, {'const': 'no'}]}}}");
  private static final Schema MULTI =
      form(
          """
          {'properties': {'benefits': {'type': 'object', 'required': ['health', 'life'], 'properties': {
            'health': {'x-jsf-presentation': {'meta': {'subGroups': [
                {'id': 'solo', 'label': 'Employee', 'optionValues': ['silver', 'no', 'typo']},
                {'id': 'family', 'label': 'Family', 'optionValues': ['gold', 'no']}]}},
              'oneOf': [
                {'const': 'silver', 'title': 'Silver', 'description': '<b>Good</b>',
                 'x-jsf-presentation': {'meta': {'displayCost': '9 EUR', 'tierId': 4}}},
                {'const': 'gold', 'x-jsf-presentation': {'meta': {'display_cost': '19 EUR', 'details_url': null}}},
                {'const': 'no'}]},
            'life': {'default': 'standard', 'oneOf': [{'const': 'standard'}]}}}}}
          """);
  private static final Schema FILTERED =
      form(
          """
          {'properties': {'dental': {'required': ['value'],
            'properties': {'filter': {'oneOf': [{'const': 'one', 'title': 'Single'}, {'const': 'all'}]}, 'value': {}},
            'allOf': [
              {'if': {'properties': {'filter': {'const': 'one'}}}, 'then': {'properties': {'value': {'oneOf': [{'const': 'a'}]}}}},
              {'if': {'properties': {'filter': {'const': 'all'}}}, 'then': {'properties': {'value': {'oneOf': [{'const': 'b'}]}}}}]}}}
          """);

  @Test
  void readsTiersSubGroupsAndLocks() {
    Benefits benefits = MULTI.benefits(json("{'benefits': {'health': 'silver'}}"));
    BenefitGroup health = benefits.group("health").orElseThrow();
    Tier silver = health.selected().orElseThrow();
    assertThat(List.of(silver.title(), silver.description(), silver.tierId()))
        .containsExactly("Silver", "<b>Good</b>", "4");
    assertThat(health.tiers()).map(Tier::displayCost).containsExactly("9 EUR", "19 EUR", null);
    assertThat(health.tiers()).map(Tier::isOptOut).containsExactly(false, false, true);
    assertThat(health.tiers().get(1).detailsUrl()).isNull();
    assertThat(health.subGroups())
        .map(each -> each.label() + each.tiers())
        .containsExactly("Employee[Silver, no]", "Family[gold, no]");
    assertThat(benefits.groups()).map(BenefitGroup::isLocked).containsExactly(false, true);
    assertThat(SINGLE.benefits(json("{}")).groups())
        .map(BenefitGroup::pointer)
        .containsExactly("/benefits");
  }

  @Test
  void aFilterNarrowsTheTiers() {
    BenefitGroup open = FILTERED.benefits(json("{}")).groups().get(0);
    assertThat(open.tiers()).map(Tier::value).containsExactly("a", "b");
    assertThat(open.filters())
        .map(each -> each.label() + each.tiers())
        .containsExactly("Single[a]", "all[b]");
    assertThat(FILTERED.benefits(json("{'dental': {'filter': 'all'}}")).groups().get(0).tiers())
        .map(Tier::value)
        .containsExactly("b");
  }

  @Test
  void reportsWithdrawnNewAndGone() {
    StaleSelections stale = stale(MULTI, "{'benefits': {'health': 'bronze', 'gym': 'pool'}}");
    assertThat(stale.withdrawn()).isEqualTo(Map.of("/benefits/health", "bronze"));
    assertThat(stale.newGroups()).containsExactly("life");
    assertThat(stale.goneGroups()).containsExactly("gym");
    assertThat(stale.shapeChanged()).isFalse();
    assertThat(stale.toChoose()).map(BenefitGroup::name).containsExactly("health", "life");
    assertThat(stale(MULTI, "{'benefits': {'health': 'no', 'life': 'standard'}}").isStale())
        .isFalse();

    assertThat(stale(FILTERED, "{'dental': {'filter': 'one', 'value': 'b'}}").withdrawn())
        .isEqualTo(Map.of("/dental/value", "b"));
    assertThat(stale(FILTERED, "{'dental': {'filter': 'old', 'value': 'b'}}").withdrawn())
        .isEqualTo(Map.of("/dental/filter", "old"));
  }

  @Test
  void reportsAChangeOfShapeEitherWay() {
    assertThat(stale(MULTI, "{'benefits': 'basic'}").shapeChanged()).isTrue();
    assertThat(stale(FILTERED, "{'dental': 'a'}").shapeChanged()).isTrue();
    StaleSelections stale = stale(SINGLE, "{'benefits': {'health': 'gold'}}");
    assertThat(stale.shapeChanged()).isTrue();
    assertThat(stale.goneGroups()).containsExactly("health");
    assertThat(stale.toChoose()).hasSize(1);
    assertThat(stale(SINGLE, "{'benefits': 'basic'}").isStale()).isFalse();
  }

  private static StaleSelections stale(Schema schema, String stored) {
    return schema.benefits(json(stored)).staleSelections();
  }

  @Test
  void loneEmptyTierWithoutADefaultIsNotLocked() {
    Schema schema =
        form("{'properties': {'benefits': {'oneOf': [{'const': '', 'title': 'None'}]}}}");

    assertThat(schema.benefits(json("{}")).groups())
        .map(BenefitGroup::isLocked)
        .containsExactly(false);
  }
}
