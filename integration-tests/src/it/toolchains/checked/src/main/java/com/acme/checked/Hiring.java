package com.acme.checked;

import dev.formwright.runtime.GenerateFromSchema;
import lombok.Value;
import lombok.val;

@Value
@GenerateFromSchema("schemas/item.schema.json")
public class Hiring {
  long bonus;

  Offer fromTheMavenPlugin() {
    val builder = Offer.builder().hasBonus(Offer.HasBonus.NO);
    builder.bonus(getBonus());
    return builder.build();
  }

  Item fromTheProcessor() {
    return Item.builder().id("").title("Atlas").kind(Item.Kind.DIGITAL).build();
  }

  com.acme.model.Item fromAJar() {
    return com.acme.model.Item.builder().id("i1").title("Atlas").build();
  }

  Offer validUntilTheVendorLowersTheHours() {
    return Offer.builder().hasBonus(Offer.HasBonus.NO).hours(40).build();
  }
}
