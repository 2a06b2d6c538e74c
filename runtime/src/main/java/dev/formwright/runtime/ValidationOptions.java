package dev.formwright.runtime;

import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Settings;
import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.limit.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Choices for one validation. Immutable; keep and reuse an instance. */
public final class ValidationOptions {
  private static final ValidationOptions DEFAULTS =
      new ValidationOptions(
          Map.of(),
          new Settings(Operators.environment(Map.of(), Limits.defaults()), false, false),
          false);

  private final Map<String, Operator> operators;
  private final Settings settings;
  private final Context context;
  private final boolean tolerantReading;

  private ValidationOptions(
      Map<String, Operator> operators, Settings settings, boolean tolerantReading) {
    this.tolerantReading = tolerantReading;
    this.operators = operators;
    this.settings = settings;
    this.context = Context.of(settings);
  }

  public static ValidationOptions defaults() {
    return DEFAULTS;
  }

  /** Supplies a JsonLogic operator to the validations that use the returned options. */
  public ValidationOptions withOperator(String name, Operator operator) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(operator, "operator");
    Map<String, Operator> extended = new HashMap<>(operators);
    extended.put(name, operator);
    return with(Map.copyOf(extended), formats(), limits());
  }

  /** Supplies an operator under its own name, such as a {@link LibraryOperator}. */
  public ValidationOptions withOperator(NamedOperator operator) {
    Objects.requireNonNull(operator, "operator");
    return withOperator(operator.name(), operator);
  }

  /**
   * Supplies a format that the build or {@code SchemaOptions} lists in {@code formats}. The test
   * may be called from many threads at once.
   */
  public ValidationOptions withFormat(String name, Predicate<String> test) {
    Map<String, Predicate<String>> extended = new HashMap<>(formats());
    extended.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(test, "test"));
    return with(operators, extended, limits());
  }

  private Map<String, Predicate<String>> formats() {
    return settings.environment().formats();
  }

  /** In a form, takes a {@code null} member or item as absent. */
  public ValidationOptions withTreatNullAsUndefined(boolean value) {
    return with(operators, new Settings(settings.environment(), value, allowForbiddenValues()));
  }

  /** In a form, lets hidden fields have values. */
  public ValidationOptions withAllowForbiddenValues(boolean value) {
    return with(operators, new Settings(settings.environment(), treatNullAsUndefined(), value));
  }

  /**
   * Names the way that the payload travels, which decides on {@code readOnly} and {@code writeOnly}
   * properties of an OpenAPI document. Without it they are allowed and never required.
   */
  public ValidationOptions withDirection(PayloadDirection direction) {
    Objects.requireNonNull(direction, "direction");
    return new ValidationOptions(operators, settings.withDirection(direction), tolerantReading);
  }

  /**
   * Lets {@code fromJson} give a record for JSON that breaks the schema, unless a required property
   * is absent or of another type. Validators and {@code build()} stay strict.
   */
  public ValidationOptions withTolerantReading(boolean value) {
    return new ValidationOptions(operators, settings, value);
  }

  public ValidationOptions withLimits(Limits limits) {
    Objects.requireNonNull(limits, "limits");
    return with(operators, formats(), limits);
  }

  private ValidationOptions with(
      Map<String, Operator> newOperators, Map<String, Predicate<String>> formats, Limits limits) {
    return with(
        newOperators,
        new Settings(
            Operators.environment(newOperators, limits).withFormats(formats),
            treatNullAsUndefined(),
            allowForbiddenValues()));
  }

  private ValidationOptions with(Map<String, Operator> newOperators, Settings newSettings) {
    return new ValidationOptions(
        newOperators, newSettings.withDirection(settings.direction()), tolerantReading);
  }

  public boolean treatNullAsUndefined() {
    return settings.treatNullAsUndefined();
  }

  public boolean allowForbiddenValues() {
    return settings.allowForbiddenValues();
  }

  public boolean tolerantReading() {
    return tolerantReading;
  }

  public Limits limits() {
    return settings.environment().limits();
  }

  /** For generated code: the quiet context in which checks and rules run under these options. */
  @InternalApi
  public Context context() {
    return context;
  }
}
