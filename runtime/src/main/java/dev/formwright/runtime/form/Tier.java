package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One level of a benefit. Immutable. Its {@code meta} is read in camelCase or snake_case.
 *
 * <p>The texts are the schema's own and may hold HTML. Escape or sanitize them, and check {@link
 * #detailsUrl}, before they reach a page.
 */
public final class Tier {
  private final FieldOption option;

  Tier(FieldOption option) {
    this.option = option;
  }

  /** The tier's {@code const}, which is what is stored and sent. */
  public String value() {
    return option.value().asText();
  }

  public String title() {
    return option.label();
  }

  public @Nullable String description() {
    return option.description();
  }

  /** Whether this is the tier {@code "no"}, which declines the benefit. */
  public boolean isOptOut() {
    return value().equals("no");
  }

  public @Nullable String detailsUrl() {
    return meta("detailsUrl");
  }

  public @Nullable String displayCost() {
    return meta("displayCost");
  }

  public @Nullable String displayCostDisclaimer() {
    return meta("displayCostDisclaimer");
  }

  public @Nullable String providerName() {
    return meta("providerName");
  }

  public @Nullable String tierName() {
    return meta("tierName");
  }

  public @Nullable String tierId() {
    return meta("tierId");
  }

  public @Nullable String groupId() {
    return meta("groupId");
  }

  /** Any other text or number in {@code meta}, by its camelCase name. */
  public @Nullable String meta(String name) {
    Objects.requireNonNull(name, "name");
    JsonNode value = member(option.attribute("meta"), name);
    return value.isValueNode() && !value.isNull() ? value.asText() : null;
  }

  /** The option that this is a view of, with all its attributes. */
  public FieldOption option() {
    return option;
  }

  static JsonNode member(JsonNode object, String camelCase) {
    return object.hasNonNull(camelCase)
        ? object.path(camelCase)
        : object.path(camelCase.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tier tier && option.toJson().equals(tier.option.toJson());
  }

  @Override
  public int hashCode() {
    return value().hashCode();
  }

  @Override
  public String toString() {
    return title();
  }
}
