package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.check.Literals;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.loading.WorkflowSource;
import dev.formwright.runtime.json.Pointers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way from a state to another. Immutable, and compared by identity. */
public final class Transition<S, E, R> {
  private final S state;
  private final E event;
  private final S transitionInto;
  private final int sequence;
  // Only written on a fresh instance, before it is handed out.
  int downgradeSequence = -1;
  List<R> roles = List.of();
  boolean openToAnyone;
  @Nullable Precondition condition;
  List<String> requiredParameters = List.of();
  String beforeHook = "";
  String afterHook = "";
  ObjectNode metadata = JsonNodeFactory.instance.objectNode();

  /** For generated code, like the {@code with} methods: a transition that nobody may fire yet. */
  @InternalApi
  public Transition(S state, E event, S transitionInto, int sequence) {
    this.state = state;
    this.event = event;
    this.transitionInto = transitionInto;
    this.sequence = sequence;
  }

  @InternalApi
  public Transition<S, E, R> withDowngradeSequence(int value) {
    Transition<S, E, R> copy = copy();
    copy.downgradeSequence = value;
    return copy;
  }

  @InternalApi
  public Transition<S, E, R> withRoles(List<R> value) {
    Transition<S, E, R> copy = copy();
    copy.roles = List.copyOf(value);
    return copy;
  }

  @InternalApi
  public Transition<S, E, R> withAnyCaller() {
    Transition<S, E, R> copy = copy();
    copy.openToAnyone = true;
    return copy;
  }

  @InternalApi
  public Transition<S, E, R> withCondition(Precondition value) {
    Transition<S, E, R> copy = copy();
    copy.condition = value;
    return copy;
  }

  @InternalApi
  public Transition<S, E, R> withRequiredParameters(String... paths) {
    Transition<S, E, R> copy = copy();
    copy.requiredParameters = List.of(paths);
    return copy;
  }

  @InternalApi
  public Transition<S, E, R> withHooks(String before, String after) {
    Transition<S, E, R> copy = copy();
    copy.beforeHook = before;
    copy.afterHook = after;
    return copy;
  }

  @InternalApi
  public Transition<S, E, R> withMetadata(String json) {
    Transition<S, E, R> copy = copy();
    copy.metadata = (ObjectNode) Literals.json(json);
    return copy;
  }

  public S state() {
    return state;
  }

  public E event() {
    return event;
  }

  public S transitionInto() {
    return transitionInto;
  }

  public int sequence() {
    return sequence;
  }

  /** Negative where there is none. */
  public int downgradeSequence() {
    return downgradeSequence;
  }

  /** The sequence of the position that this leads to. */
  public int nextSequence() {
    return downgradeSequence < 0 ? sequence : downgradeSequence;
  }

  public boolean changesState() {
    return !transitionInto.equals(state);
  }

  /** Whether both lead to the same state and sequence. */
  public boolean endsLike(Transition<S, E, R> other) {
    return transitionInto.equals(other.transitionInto) && nextSequence() == other.nextSequence();
  }

  public List<R> roles() {
    return roles;
  }

  /** Whether the file gives the role {@code *}. */
  public boolean isOpenToAnyone() {
    return openToAnyone;
  }

  public boolean admits(Collection<R> callerRoles) {
    return openToAnyone || !Collections.disjoint(roles, callerRoles);
  }

  public @Nullable Precondition condition() {
    return condition;
  }

  /** Dot paths into the payload. */
  public List<String> requiredParameters() {
    return requiredParameters;
  }

  /** The name in {@code before_transition}, or empty. */
  public String beforeHook() {
    return beforeHook;
  }

  /** The name in {@code after_transition}, or empty. */
  public String afterHook() {
    return afterHook;
  }

  /** The {@code type} in the metadata, such as {@code update}; empty where there is none. */
  public String type() {
    return WorkflowSource.plain(metadata.path("type").asText(""));
  }

  /** A copy of the metadata, less {@code roles} and {@code required_parameters}. */
  public JsonNode metadata() {
    return metadata.deepCopy();
  }

  List<String> missingParameters(JsonNode payload) {
    List<String> missing = new ArrayList<>();
    for (String path : requiredParameters) {
      JsonNode value = payload.get(path);
      if (value == null) {
        value = payload.at(Pointers.append("", path).replace('.', '/'));
      }
      if (value.isValueNode() ? value.asText("").isBlank() : value.isEmpty()) {
        missing.add(path);
      }
    }
    return missing;
  }

  private Transition<S, E, R> copy() {
    Transition<S, E, R> copy = new Transition<>(state, event, transitionInto, sequence);
    copy.downgradeSequence = downgradeSequence;
    copy.roles = roles;
    copy.openToAnyone = openToAnyone;
    copy.condition = condition;
    copy.requiredParameters = requiredParameters;
    copy.beforeHook = beforeHook;
    copy.afterHook = afterHook;
    copy.metadata = metadata;
    return copy;
  }

  @Override
  public String toString() {
    return "\"" + event + "\" from \"" + state + "\" to \"" + transitionInto + "\"";
  }
}
