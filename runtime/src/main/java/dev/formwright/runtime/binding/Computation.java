package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.RuleException;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Runs rules against one record. A result of another type than was asked for, or NaN, is null. */
@InternalApi
public final class Computation {
  private final JsonNode scope;
  private final ValidationOptions options;

  public Computation(JsonNode scope, ValidationOptions options) {
    this.scope = scope;
    this.options = options;
  }

  public JsonNode json(Rule rule) {
    return rule.applyToForm(scope, options.context().environment()).deepCopy();
  }

  /** The result for a {@code toString()}, which must not throw. */
  public String describe(Rule rule) {
    try {
      return JsonValues.displayBare(json(rule));
    } catch (RuleException | LimitExceededException failed) {
      return "(failed)";
    }
  }

  public @Nullable BigDecimal decimal(Rule rule) {
    JsonNode result = json(rule);
    return Numbers.isNumber(result) ? new BigDecimal(Numbers.text(result)) : null;
  }

  public @Nullable String text(Rule rule) {
    return json(rule).textValue();
  }

  public @Nullable Boolean bool(Rule rule) {
    JsonNode result = json(rule);
    return result.isBoolean() ? result.booleanValue() : null;
  }

  public @Nullable LocalDate date(Rule rule) {
    String text = text(rule);
    return text != null && Format.DATE.matches(text) ? LocalDate.parse(text) : null;
  }
}
