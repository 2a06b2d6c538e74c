package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.internal.InternalApi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** For generated code: the workflows of a model, and what the application has supplied to them. */
@InternalApi
public final class Setup<S, E, R, P> {
  final List<Definition<S, E, R>> workflows;
  final Validator validator;
  final Function<P, JsonNode> toJson;
  // Only written on a fresh copy, before a machine takes it.
  final Map<String, Predicate<? super P>> guards = new HashMap<>();
  final Map<String, Consumer<Move<S, E, R, P>>> hooks = new HashMap<>();
  final List<Consumer<Move<S, E, R, P>>> before = new ArrayList<>();
  final List<Consumer<Move<S, E, R, P>>> after = new ArrayList<>();
  ValidationOptions options = ValidationOptions.defaults();

  public Setup(
      List<Definition<S, E, R>> workflows, Validator validator, Function<P, JsonNode> toJson) {
    this.workflows = List.copyOf(workflows);
    this.validator = validator;
    this.toJson = toJson;
  }

  public Setup<S, E, R, P> withGuard(String name, Predicate<? super P> guard) {
    Setup<S, E, R, P> copy = copy();
    copy.guards.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(guard, "guard"));
    return copy;
  }

  public Setup<S, E, R, P> withHook(String name, Consumer<Move<S, E, R, P>> hook) {
    Setup<S, E, R, P> copy = copy();
    copy.hooks.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(hook, "hook"));
    return copy;
  }

  Setup<S, E, R, P> copy() {
    Setup<S, E, R, P> copy = new Setup<>(workflows, validator, toJson);
    copy.guards.putAll(guards);
    copy.hooks.putAll(hooks);
    copy.before.addAll(before);
    copy.after.addAll(after);
    copy.options = options;
    return copy;
  }
}
