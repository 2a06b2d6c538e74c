package dev.formwright.example;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.example.hr.benefits.Iceland;
import dev.formwright.example.hr.benefits.IcelandForm;
import dev.formwright.example.hr.benefits.Japan;
import dev.formwright.example.hr.benefits.JapanForm;
import dev.formwright.example.hr.benefits.Spain;
import dev.formwright.example.hr.benefits.SpainForm;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.form.BenefitGroup;
import dev.formwright.runtime.form.StaleSelections;
import dev.formwright.runtime.form.Tier;
import java.io.IOException;
import java.io.PrintStream;

/** Selects benefits with generated types, and keeps the selections right as the offers change. */
final class BenefitsExample {
  private final BenefitsApi api;
  private final PrintStream out;

  BenefitsExample(BenefitsApi api, PrintStream out) {
    this.api = api;
    this.out = out;
  }

  /** Each record is checked against today's schema, not the one it was generated from. */
  void enrol() throws IOException, InterruptedException {
    Iceland single =
        Iceland.builder()
            .benefits(Iceland.Benefits.COMPLETE)
            .build(IcelandForm.parse(api.schema("iceland")));
    api.submit("iceland", single.toJsonString());

    Spain multi =
        Spain.builder()
            .benefits(
                each -> each.health(Spain.Benefits.Health.FAMILY).meals(Spain.Benefits.Meals.CARD))
            .build(SpainForm.parse(api.schema("spain")));
    api.submit("spain", multi.toJsonString());

    Schema japan = JapanForm.parse(api.schema("japan"));
    Japan locked = Japan.fromJson(japan.fillDefaults(Japan.builder().toJson()), japan);
    for (BenefitGroup group : japan.benefits(locked.toJson()).groups()) {
      if (group.isLocked()) {
        out.println("japan: locked to " + group.tiers().get(0).title());
      }
    }
    api.submit("japan", locked.toJsonString());
  }

  /** Reports what has to be chosen again in a country. */
  StaleSelections review(String country) throws IOException, InterruptedException {
    Schema fresh = Schema.parse(api.schema(country));
    JsonNode stored = Payloads.parse(api.selection(country), ValidationOptions.defaults());
    StaleSelections stale = fresh.benefits(stored).staleSelections();
    stale
        .withdrawn()
        .forEach(
            (pointer, tier) ->
                out.println(country + ": " + tier + " at " + pointer + " was withdrawn"));
    for (BenefitGroup group : stale.toChoose()) {
      out.println(country + ": choose " + group.field().label() + " from " + group.tiers());
    }
    return stale;
  }

  /** The tier may be newer than this build, which the open option type allows. */
  void reselectHealthInSpain(Tier tier) throws IOException, InterruptedException {
    Schema fresh = SpainForm.parse(api.schema("spain"));
    if (!SpainForm.isCurrent(fresh)) {
      out.println("spain: the offer has changed since the build");
    }
    Spain stored = Spain.fromJson(api.selection("spain"));
    Spain.Benefits.Builder benefits =
        stored.benefits().toBuilder().health(new Spain.Benefits.Health(tier.value()));
    api.submit("spain", stored.toBuilder().benefits(benefits).build(fresh).toJsonString());
  }
}
