package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.loading.WorkflowSource;
import dev.formwright.runtime.workflow.RefusalException.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The workflows of one model. A machine holds no position, so it is immutable and thread-safe. Each
 * method throws {@link RefusalException} for a position whose workflow or state it does not know.
 *
 * @param <S> the states
 * @param <E> the events
 * @param <R> the roles
 * @param <P> the payload
 * @param <M> the machine's own class
 */
public abstract class Machine<S, E, R, P, M> {
  final Setup<S, E, R, P> setup;

  @InternalApi
  protected Machine(Setup<S, E, R, P> setup) {
    this.setup = setup;
  }

  /** A machine of this class with another setup. */
  @InternalApi
  protected abstract M with(Setup<S, E, R, P> changed);

  /** A copy that also runs this hook on every transition, once all checks have passed. */
  public final M before(Consumer<Move<S, E, R, P>> hook) {
    Objects.requireNonNull(hook, "hook");
    Setup<S, E, R, P> changed = setup.copy();
    changed.before.add(hook);
    return with(changed);
  }

  /** A copy that also runs this hook on every transition, after all the hooks it has so far. */
  public final M after(Consumer<Move<S, E, R, P>> hook) {
    Objects.requireNonNull(hook, "hook");
    Setup<S, E, R, P> changed = setup.copy();
    changed.after.add(hook);
    return with(changed);
  }

  /** A copy that validates payloads and runs rules with these options and their operators. */
  public final M withOptions(ValidationOptions options) {
    Objects.requireNonNull(options, "options");
    Setup<S, E, R, P> changed = setup.copy();
    changed.options = options;
    return with(changed);
  }

  public final List<Definition<S, E, R>> workflows() {
    return setup.workflows;
  }

  /** The initial position of the workflow with this id. */
  public final Position<S> start(String workflow) {
    return workflow(workflow).start();
  }

  /** Reads what {@link Position#toJsonString} wrote. */
  public final Position<S> position(String json) {
    Objects.requireNonNull(json, "json");
    JsonNode tree;
    try {
      tree = Payloads.parse(json, setup.options);
    } catch (ValidationException cause) {
      throw new RefusalException(Reason.UNREADABLE_POSITION, "The position is not JSON", cause);
    }
    return position(tree);
  }

  /** Reads what {@link Position#toJson} wrote. */
  public final Position<S> position(JsonNode json) {
    Objects.requireNonNull(json, "json");
    int version = WorkflowSource.count(json.path("version"));
    String workflow = json.path("workflow").textValue();
    String state = json.path("state").textValue();
    int sequence = WorkflowSource.count(json.path("sequence"));
    if (version > Position.VERSION) {
      throw new RefusalException(
          Reason.UNREADABLE_POSITION,
          "The position is of version " + version + ", which needs a newer formwright-runtime");
    }
    if (version < 1 || workflow == null || state == null || sequence < 0) {
      throw new RefusalException(
          Reason.UNREADABLE_POSITION,
          "A position has a whole \"version\" and \"sequence\", and \"workflow\" and \"state\" as text");
    }
    return position(workflow, state, sequence);
  }

  /** The position with these parts, for an application that stores them in columns. */
  public final Position<S> position(String workflow, String state, int sequence) {
    Objects.requireNonNull(state, "state");
    if (sequence < 0) {
      throw new RefusalException(
          Reason.UNREADABLE_POSITION, "A position's sequence is 0 or more, not " + sequence);
    }
    Set<S> states = workflow(workflow).states();
    for (S known : states) {
      if (known.toString().equals(state)) {
        return new Position<>(workflow, known, sequence);
      }
    }
    throw new RefusalException(
        Reason.UNKNOWN_STATE,
        "The workflow \"" + workflow + "\" has no state \"" + state + "\", only " + states);
  }

  /** The transitions from this state whose sequence is the current one or the next. */
  public final List<Transition<S, E, R>> possibleTransitions(Position<S> at) {
    Objects.requireNonNull(at, "at");
    Position<S> known = position(at.workflow(), at.state().toString(), at.sequence());
    return workflow(known.workflow()).possible(known.state(), known.sequence());
  }

  public final Set<E> possibleEvents(Position<S> at) {
    return events(possibleTransitions(at));
  }

  /**
   * The possible transitions that change the state, admit one of the caller's roles, and whose
   * condition holds. Their required parameters may still be missing.
   */
  public final List<Transition<S, E, R>> allowedTransitions(
      Position<S> at, Set<R> roles, P payload) {
    return allowed(possibleTransitions(at), roles, payload);
  }

  public final Set<E> allowedEvents(Position<S> at, Set<R> roles, P payload) {
    return events(allowedTransitions(at, roles, payload));
  }

  /** Whether the event is among the {@link #allowedEvents}. */
  public final boolean can(Position<S> at, E event, Set<R> roles, P payload) {
    return !allowed(possible(at, event), roles, payload).isEmpty();
  }

  /**
   * Checks that the event is allowed and that the payload is valid and has the required parameters,
   * runs the hooks, and gives the new position.
   *
   * @throws RefusalException if a check or a hook fails
   */
  public final Position<S> fire(Position<S> at, E event, Set<R> roles, P payload) {
    Objects.requireNonNull(roles, "roles");
    Objects.requireNonNull(payload, "payload");
    List<Transition<S, E, R>> possible = possible(at, event);
    String subject = "Cannot fire \"" + event + "\" from \"" + at.state() + "\": ";
    if (possible.isEmpty()) {
      throw new RefusalException(
          Reason.NOT_POSSIBLE, subject + "it has no transition at sequence " + at.sequence());
    }
    Transition<S, E, R> chosen = choose(admitted(possible, roles, subject), payload, subject);
    Position<S> to = new Position<>(at.workflow(), chosen.transitionInto(), chosen.nextSequence());
    List<Consumer<Move<S, E, R, P>>> hooks = hooks(chosen, subject);
    try {
      for (Consumer<Move<S, E, R, P>> hook : hooks) {
        hook.accept(new Move<>(at, to, chosen, Set.copyOf(roles), payload));
      }
    } catch (RuntimeException cause) {
      throw new RefusalException(Reason.HOOK_FAILED, subject + "a hook failed", cause);
    }
    return to;
  }

  /** The events that a role may fire somewhere, in any of the workflows. */
  public final Set<E> abilities(R role) {
    Objects.requireNonNull(role, "role");
    List<Transition<S, E, R>> own = new ArrayList<>();
    for (Definition<S, E, R> workflow : setup.workflows) {
      for (Transition<S, E, R> transition : workflow.transitions()) {
        if (transition.admits(Set.of(role))) {
          own.add(transition);
        }
      }
    }
    return events(own);
  }

  private Definition<S, E, R> workflow(String id) {
    Objects.requireNonNull(id, "workflow");
    List<String> ids = new ArrayList<>();
    for (Definition<S, E, R> workflow : setup.workflows) {
      if (workflow.id().equals(id)) {
        return workflow;
      }
      ids.add(workflow.id());
    }
    throw new RefusalException(
        Reason.UNKNOWN_WORKFLOW, "There is no workflow \"" + id + "\", only " + ids);
  }

  private List<Transition<S, E, R>> possible(Position<S> at, E event) {
    Objects.requireNonNull(event, "event");
    List<Transition<S, E, R>> found = new ArrayList<>();
    for (Transition<S, E, R> transition : possibleTransitions(at)) {
      if (transition.event().equals(event)) {
        found.add(transition);
      }
    }
    return found;
  }

  private List<Transition<S, E, R>> allowed(
      List<Transition<S, E, R>> possible, Set<R> roles, P payload) {
    Objects.requireNonNull(roles, "roles");
    Objects.requireNonNull(payload, "payload");
    JsonNode json = setup.toJson.apply(payload);
    List<Transition<S, E, R>> allowed = new ArrayList<>();
    for (Transition<S, E, R> transition : possible) {
      Precondition condition = transition.condition;
      if (transition.admits(roles)
          && transition.changesState()
          && (condition == null || condition.holds(payload, json, setup))) {
        allowed.add(transition);
      }
    }
    return List.copyOf(allowed);
  }

  /** Comes first, so that a caller without the role learns nothing about the payload. */
  private List<Transition<S, E, R>> admitted(
      List<Transition<S, E, R>> possible, Set<R> roles, String subject) {
    List<Transition<S, E, R>> admitted = new ArrayList<>();
    Set<R> wanted = new LinkedHashSet<>();
    boolean hasRole = false;
    for (Transition<S, E, R> transition : possible) {
      wanted.addAll(transition.roles);
      hasRole |= transition.admits(roles);
      if (transition.admits(roles) && transition.changesState()) {
        admitted.add(transition);
      }
    }
    if (!hasRole) {
      throw new RefusalException(
          Reason.MISSING_ROLE, subject + "the caller has none of its roles", wanted);
    }
    if (admitted.isEmpty()) {
      throw new RefusalException(Reason.SAME_STATE, subject + "it would not change the state");
    }
    return admitted;
  }

  private Transition<S, E, R> choose(
      List<Transition<S, E, R>> admitted, P payload, String subject) {
    JsonNode json = setup.toJson.apply(payload);
    ValidationResult result = setup.validator.validate(json, setup.options);
    if (!result.isValid()) {
      throw new RefusalException(
          Reason.INVALID_PAYLOAD,
          subject + "the payload is invalid",
          new ValidationException(result));
    }
    List<Transition<S, E, R>> allowed = meetingConditions(admitted, payload, json, subject);
    Transition<S, E, R> first = allowed.get(0);
    for (Transition<S, E, R> transition : allowed) {
      if (!transition.endsLike(first)) {
        throw new RefusalException(
            Reason.AMBIGUOUS, subject + "several transitions are allowed, " + allowed);
      }
    }
    for (Transition<S, E, R> transition : allowed) {
      if (transition.missingParameters(json).isEmpty()) {
        return transition;
      }
    }
    throw new RefusalException(
        Reason.MISSING_PARAMETERS, subject + "the payload lacks", first.missingParameters(json));
  }

  private List<Transition<S, E, R>> meetingConditions(
      List<Transition<S, E, R>> admitted, P payload, JsonNode json, String subject) {
    List<Transition<S, E, R>> allowed = new ArrayList<>();
    List<Precondition> unmet = new ArrayList<>();
    Set<String> missing = new LinkedHashSet<>();
    for (Transition<S, E, R> transition : admitted) {
      Precondition condition = transition.condition;
      if (condition == null || condition.holds(payload, json, setup)) {
        allowed.add(transition);
      } else {
        unmet.add(condition);
        missing.addAll(condition.guardNames());
      }
    }
    if (allowed.isEmpty()) {
      missing.removeAll(setup.guards.keySet());
      throw missing.isEmpty()
          ? new RefusalException(Reason.CONDITION_NOT_MET, subject + unmet + " does not hold")
          : new RefusalException(
              Reason.MISSING_GUARD, subject + "the application has not supplied", missing);
    }
    return allowed;
  }

  private List<Consumer<Move<S, E, R, P>>> hooks(Transition<S, E, R> chosen, String subject) {
    List<Consumer<Move<S, E, R, P>>> hooks = new ArrayList<>(setup.before);
    for (String name : List.of(chosen.beforeHook, chosen.afterHook)) {
      Consumer<Move<S, E, R, P>> hook = setup.hooks.get(name);
      if (hook != null) {
        hooks.add(hook);
      } else if (!name.isEmpty()) {
        throw new RefusalException(
            Reason.MISSING_HOOK, subject + "the application has not supplied", List.of(name));
      }
    }
    hooks.addAll(setup.after);
    return hooks;
  }

  private Set<E> events(List<Transition<S, E, R>> transitions) {
    Set<E> events = new LinkedHashSet<>();
    for (Transition<S, E, R> transition : transitions) {
      events.add(transition.event());
    }
    return Collections.unmodifiableSet(events);
  }
}
