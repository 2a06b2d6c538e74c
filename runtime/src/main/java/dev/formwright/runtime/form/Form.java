package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.interpreter.Evaluator;
import dev.formwright.runtime.internal.interpreter.Frame;
import dev.formwright.runtime.internal.model.SchemaModel;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model as a live form. Thread-safe. No part of the API: it is public only so that {@code Schema}
 * can call it, and it takes a model, which no application can obtain.
 */
@InternalApi
public final class Form {
  private final SchemaModel model;

  // Worked out on first use, since most schemas only validate. A race only does that twice.
  private volatile @Nullable Evaluator evaluator;

  @SuppressWarnings("exports")
  public Form(SchemaModel model) {
    this.model = model;
  }

  FormState state(JsonNode values, Context context) {
    return state(values, context, Locale.ENGLISH);
  }

  public FormState state(JsonNode values, Context context, Locale locale) {
    Objects.requireNonNull(values, "values");
    Objects.requireNonNull(locale, "locale");
    Evaluator compiled = evaluator;
    if (compiled == null) {
      compiled = new Evaluator(List.of(model.root()), true);
      evaluator = compiled;
    }
    Resolution resolution = new Resolution(compiled, context, locale);
    FieldDraft root = new FieldDraft(resolution, resolution.copy(values, 0));
    root.apply(model.root(), Frame.OUTERMOST);
    return new FormState(root.finish());
  }

  public JsonNode dropHiddenValues(JsonNode values, Context context) {
    return Edit.DROP_HIDDEN.untilStable(this, values, context);
  }

  public JsonNode fillDefaults(JsonNode values, Context context) {
    return Edit.FILL_DEFAULTS.untilStable(this, values, context);
  }

  public JsonNode fillForcedValues(JsonNode values, Context context) {
    return Edit.FILL_FORCED.untilStable(this, values, context);
  }

  /** The benefits at a pointer or, given none, at their usual place. */
  public Benefits benefits(JsonNode values, @Nullable String pointer, Context context) {
    FormState state = state(values, context);
    return new Benefits(
        this,
        context,
        state,
        pointer == null ? state.find("/benefits").orElse(state.root()) : state.field(pointer));
  }
}
