package dev.formwright.runtime.workflow;

import static dev.formwright.runtime.internal.loading.WorkflowSource.member;
import static dev.formwright.runtime.internal.loading.WorkflowSource.plain;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.loading.WorkflowSource;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds the workflows of a file and its role files, for the build and for {@link Workflow} alike.
 * No part of the API: it takes a source, which no application can obtain.
 */
@InternalApi
public final class WorkflowReader {
  private static final int MOST_ENTRIES = 10_000;
  private static final int DEEPEST = 16;
  private static final String WORKFLOW_KEYS = "schema initial_state initial_sequence ";
  private static final String TRANSITION_KEYS =
      "state transition_into event sequence downgrade_sequence condition condition_type"
          + " before_transition after_transition metadata workflow_id";

  private final WorkflowSource source;
  private final Problems problems;
  private final Map<String, Definition<String, String, String>> workflows = new LinkedHashMap<>();
  private int entries;

  private WorkflowReader(WorkflowSource source) {
    this.source = source;
    this.problems = source.problems();
  }

  /** Reads as much as it can. The workflows are only fit for use if no error was added. */
  @SuppressWarnings("exports")
  public static List<Definition<String, String, String>> read(String file, WorkflowSource source) {
    WorkflowReader reader = new WorkflowReader(source);
    Located root = source.open(file);
    if (root != null) {
      reader.readModel(root);
    }
    return List.copyOf(reader.workflows.values());
  }

  private void readModel(Located model) {
    Located schema = member(model, "schema");
    Located several = member(model, "workflows");
    if (schema == null) {
      source.reject(model, "A workflow names the file of its payload's schema in \"schema\".");
    } else {
      source.openSchema(schema);
    }
    if (several == null) {
      readWorkflow(model, null, model);
      return;
    }
    source.allow(model, WORKFLOW_KEYS + "workflows");
    for (Map.Entry<String, Located> byId : several.members().entrySet()) {
      readWorkflow(byId.getValue(), plain(byId.getKey()), model);
    }
    for (Located workflow : several.items()) {
      readWorkflow(workflow, null, model);
    }
    if (several.value().isEmpty()) {
      source.reject(several, "\"workflows\" must hold workflows, in a list or by id.");
    }
  }

  private void readWorkflow(Located value, @Nullable String key, Located model) {
    Located workflow =
        value.value().isTextual() || value.has("$ref") ? source.include(value) : value;
    if (workflow == null) {
      return;
    }
    source.allow(workflow, WORKFLOW_KEYS + "id transitions");
    String id = source.name(workflow, "id", key);
    if (workflows.containsKey(id) || (key != null && !key.equals(id))) {
      source.reject(value, "The id \"" + id + "\" is used twice, or differs from its key.");
    }
    Located schema = member(workflow, "schema");
    if (schema != null && source.namesAnotherSchema(schema)) {
      source.reject(schema, "The workflows of one model share one schema.");
    }
    Located list = workflow.value().isArray() ? workflow : member(workflow, "transitions");
    List<Transition<String, String, String>> transitions = new ArrayList<>();
    if (list != null) {
      readTransitions(list, 1, List.of(), 0, transitions);
    }
    if (transitions.isEmpty() && !problems.hasErrors()) {
      source.reject(workflow, "The workflow has no \"transitions\".");
    }
    String state =
        source.name(workflow, "initial_state", source.name(model, "initial_state", "saved"));
    int sequence =
        source.sequence(
            workflow, "initial_sequence", source.sequence(model, "initial_sequence", 1));
    var definition = new Definition<>(new Position<>(id, state, sequence), transitions);
    workflows.put(id, definition);
    source.noteWritten(definition, workflow);
  }

  /** The sequence and the roles apply to the transitions that have none. */
  private void readTransitions(
      Located value,
      int sequence,
      List<String> roles,
      int depth,
      List<Transition<String, String, String>> found) {
    Located inner = member(value, "transitions");
    if (entries > MOST_ENTRIES) {
      return;
    }
    if (++entries > MOST_ENTRIES || depth > DEEPEST) {
      entries = MOST_ENTRIES + 1;
      source.reject(
          value, "The files include each other, or hold over " + MOST_ENTRIES + " entries.");
    } else if (value.value().isArray()) {
      for (Located item : value.items()) {
        readTransitions(item, sequence, roles, depth, found);
      }
    } else if (inner != null || value.value().isTextual() || value.has("$ref")) {
      source.allow(value, "role sequence " + (inner == null ? "$ref" : "transitions"));
      inner = inner == null ? source.include(value) : inner;
      if (inner != null) {
        readTransitions(
            inner,
            source.sequence(value, "sequence", sequence),
            source.names(value, "role", roles),
            depth + 1,
            found);
      }
    } else if (!value.value().isObject()) {
      source.reject(value, "Expected a transition, a list of them, or a file's path.");
    } else if (value.location().pointer().endsWith("transitions")
        && member(value, "event") == null) {
      for (Map.Entry<String, Located> byRole : value.members().entrySet()) {
        readTransitions(
            byRole.getValue(), sequence, List.of(plain(byRole.getKey())), depth + 1, found);
      }
    } else {
      found.add(transition(value, sequence, roles));
    }
  }

  private Transition<String, String, String> transition(
      Located value, int sequence, List<String> roles) {
    source.allow(value, TRANSITION_KEYS);
    Transition<String, String, String> transition =
        new Transition<>(
            source.name(value, "state", null),
            source.name(value, "event", null),
            source.name(value, "transition_into", null),
            source.sequence(value, "sequence", sequence));
    transition.downgradeSequence = source.sequence(value, "downgrade_sequence", -1);
    transition.condition = condition(member(value, "condition"));
    transition.beforeHook = source.name(value, "before_transition", "");
    transition.afterHook = source.name(value, "after_transition", "");
    Located none = Located.object(Map.of(), value.location());
    readMetadata(Objects.requireNonNullElse(member(value, "metadata"), none), transition, roles);
    source.noteWritten(transition, value);
    return transition;
  }

  private @Nullable Precondition condition(@Nullable Located condition) {
    if (condition == null) {
      return null;
    }
    JsonNode json = condition.value();
    try {
      // JsonLogic takes any other object or list for a constant, which would always hold.
      return json.isBoolean() || condition.members().size() == 1
          ? new Precondition(Rule.of("condition", json), List.of())
          : Precondition.guards(plain(json.asText()));
    } catch (IllegalArgumentException | LimitExceededException cause) {
      source.reject(condition, String.valueOf(cause.getMessage()));
      return null;
    }
  }

  private void readMetadata(
      Located metadata, Transition<String, String, String> transition, List<String> defaultRoles) {
    List<String> roles = new ArrayList<>(source.names(metadata, "roles", defaultRoles));
    transition.openToAnyone = roles.remove("*");
    transition.roles = List.copyOf(roles);
    transition.requiredParameters = source.names(metadata, "required_parameters", List.of());
    for (Map.Entry<String, Located> member : metadata.members().entrySet()) {
      String key = plain(member.getKey());
      if (!key.matches("roles|required_parameters")) {
        transition.metadata.set(key, member.getValue().value());
        // Other keys are the application's, but one of these would be a check that never runs.
        if (key.matches("(?i)roles?|required?[_ -]?param.*|condition")) {
          source.unknown(key, member.getValue(), List.of("roles", "type", "required_parameters"));
        }
      }
    }
    if (!metadata.value().isObject()) {
      source.reject(metadata, "\"metadata\" must be an object.");
    } else if (roles.isEmpty() && !transition.openToAnyone) {
      problems.add(
          Problem.error("missing-roles", metadata.location(), "Nobody may fire " + transition + ".")
              .withHint("List its roles in \"metadata\"; \"*\" is anyone."));
    }
  }
}
