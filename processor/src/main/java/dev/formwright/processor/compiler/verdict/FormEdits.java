package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.source.tree.Tree;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Settings;
import dev.formwright.runtime.form.Form;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.RuleException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What {@code withForcedValues()} and {@code withoutHiddenValues()} make of a sketch. Where all is
 * known, the form does the edit. Otherwise each field that the edit could touch becomes unknown.
 */
public final class FormEdits {
  private final Form form;
  private final Spot root;

  public FormEdits(SchemaModel model) {
    this.form = new Form(model);
    this.root = Spot.root(model);
  }

  public Sketch.Fields withForcedValues(Sketch.Fields payload, BuildOptions options, Tree call) {
    Sketch.Fields edited = exactly(payload, options, call, form::fillForcedValues);
    return edited != null ? edited : orUnknown(forced(payload, root));
  }

  public Sketch.Fields withoutHiddenValues(Sketch.Fields payload, BuildOptions options, Tree call) {
    Sketch.Fields edited = exactly(payload, options, call, form::dropHiddenValues);
    return edited != null ? edited : orUnknown(dropped(payload, root));
  }

  private static Sketch.@Nullable Fields exactly(
      Sketch.Fields payload,
      BuildOptions options,
      Tree call,
      BiFunction<JsonNode, Context, JsonNode> edit) {
    StandIn standIn = new StandIn(payload, Map.of());
    List<Settings> settings = options.settings();
    if (!standIn.isExact(standIn.root()) || !options.rulesAsWritten() || settings.size() > 1) {
      return null;
    }
    try {
      JsonNode edited = edit.apply(standIn.root(), Context.of(settings.get(0)));
      return orUnknown(withSetters(Sketch.of(edited), payload, call));
    } catch (RuleException | LimitExceededException | IllegalStateException needsTheApplication) {
      return null;
    }
  }

  /** Puts each value down to the setter that gave it, or to the edit if that changed it. */
  private static Sketch withSetters(Sketch edited, Sketch before, Tree call) {
    if (!(edited instanceof Sketch.Fields now && before instanceof Sketch.Fields earlier)) {
      return edited;
    }
    Map<String, Sketch.Entry> entries = new LinkedHashMap<>();
    now.entries()
        .forEach(
            (name, entry) -> {
              Sketch.Entry old = earlier.get(name);
              boolean changed =
                  entry.value() instanceof Sketch.Exact && !entry.value().equals(old.value());
              entries.put(
                  name,
                  new Sketch.Entry(
                      withSetters(entry.value(), old.value(), call),
                      changed ? call : old.setter()));
            });
    return new Sketch.Fields(entries, false);
  }

  private static Sketch forced(Sketch value, Spot spot) {
    boolean unset =
        value instanceof Sketch.Missing
            || (value instanceof Sketch.Exact exact && exact.json().isNull());
    if (spot.mayBeForced()
        || ((unset || value instanceof Sketch.Vague) && spot.mayHaveForcedFields())) {
      return new Sketch.Vague(value.blurred().mayBeMissing(), false, null);
    }
    return inside(value, spot, FormEdits::forced);
  }

  private static Sketch dropped(Sketch value, Spot spot) {
    return spot.mayBeHidden()
        ? value.or(Sketch.missing())
        : inside(value, spot, FormEdits::dropped);
  }

  private static Sketch inside(Sketch value, Spot spot, BiFunction<Sketch, Spot, Sketch> edit) {
    if (value instanceof Sketch.Elements elements) {
      return new Sketch.Elements(
          elements.items().stream().map(item -> edit.apply(item, spot.items()).present()).toList());
    }
    if (!(value instanceof Sketch.Fields fields)) {
      return value;
    }
    Set<String> names = new LinkedHashSet<>(fields.entries().keySet());
    names.addAll(spot.names());
    Map<String, Sketch.Entry> entries = new LinkedHashMap<>();
    for (String name : names) {
      Sketch.Entry entry = fields.get(name);
      entries.put(
          name, new Sketch.Entry(edit.apply(entry.value(), spot.member(name)), entry.setter()));
    }
    return new Sketch.Fields(entries, fields.open());
  }

  private static Sketch.Fields orUnknown(Sketch payload) {
    return payload instanceof Sketch.Fields fields ? fields : Sketch.Fields.UNKNOWN;
  }
}
