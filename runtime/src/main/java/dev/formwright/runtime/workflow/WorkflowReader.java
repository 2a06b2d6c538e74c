package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.json.Located;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.link.Documents;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.NearMiss;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Problems;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a workflow file and its role files, for the build and for {@link Workflow} alike. */
public final class WorkflowReader {
  private static final int MOST_ENTRIES = 10_000;
  private static final int DEEPEST = 16;
  private static final String INVALID = "invalid-workflow";
  private static final String WORKFLOW_KEYS = "schema initial_state initial_sequence ";
  private static final String TRANSITION_KEYS =
      "state transition_into event sequence downgrade_sequence condition condition_type"
          + " before_transition after_transition metadata workflow_id";

  private final Documents documents;
  private final SchemaOptions options;
  private final Problems problems;
  private final Map<String, Definition<String, String, String>> workflows = new LinkedHashMap<>();
  private final IdentityHashMap<Object, Located> sources = new IdentityHashMap<>();
  private final Set<String> included = new TreeSet<>();
  private String schemaFile = "";
  private int entries;

  private WorkflowReader(Documents documents, SchemaOptions options, Problems problems) {
    this.documents = documents;
    this.options = options;
    this.problems = problems;
  }

  /** Reads as much as it can. The workflows are only fit for use if no error was added. */
  @SuppressWarnings("exports") // Only Formwright itself calls this.
  public static WorkflowReader read(
      String file, Documents documents, SchemaOptions options, Problems problems) {
    WorkflowReader reader = new WorkflowReader(documents, options, problems);
    Located root = reader.open(file, Location.startOf(file));
    if (root != null) {
      reader.readModel(root);
    }
    return reader;
  }

  public List<Definition<String, String, String>> workflows() {
    return List.copyOf(workflows.values());
  }

  /** The path of the payload's schema; empty if it cannot be read. */
  public String schemaFile() {
    return schemaFile;
  }

  /** The paths of the files that workflows or transitions were taken from. */
  public Set<String> includedFiles() {
    return Collections.unmodifiableSet(included);
  }

  /** Where a transition or a definition is written. */
  public Located written(Object part) {
    return Objects.requireNonNull(sources.get(part));
  }

  /** A member, also with the colon that Ruby's YAML puts before a symbol. Null counts as absent. */
  public static @Nullable Located member(Located object, String key) {
    Located value = object.get(object.has(key) ? key : ":" + key);
    return value == null || value.value().isNull() ? null : value;
  }

  /** The value of a whole number from 0 that an int holds, or else -1. */
  static int count(JsonNode json) {
    return Numbers.isInteger(json) && json.canConvertToInt() ? Math.max(-1, json.intValue()) : -1;
  }

  private void readModel(Located model) {
    Located schema = member(model, "schema");
    Located several = member(model, "workflows");
    if (schema == null) {
      reject(model, "A workflow names the file of its payload's schema in \"schema\".");
    } else if (open(path(schema), schema.location()) != null) {
      schemaFile = path(schema);
    }
    if (several == null) {
      readWorkflow(model, null, model);
      return;
    }
    allow(model, WORKFLOW_KEYS + "workflows");
    for (Map.Entry<String, Located> byId : several.members().entrySet()) {
      readWorkflow(byId.getValue(), plain(byId.getKey()), model);
    }
    for (Located workflow : several.items()) {
      readWorkflow(workflow, null, model);
    }
    if (several.value().isEmpty()) {
      reject(several, "\"workflows\" must hold workflows, in a list or by id.");
    }
  }

  private void readWorkflow(Located value, @Nullable String key, Located model) {
    Located workflow = value.value().isTextual() || value.has("$ref") ? include(value) : value;
    if (workflow == null) {
      return;
    }
    allow(workflow, WORKFLOW_KEYS + "id transitions");
    String id = name(workflow, "id", key);
    if (workflows.containsKey(id) || (key != null && !key.equals(id))) {
      reject(value, "The id \"" + id + "\" is used twice, or differs from its key.");
    }
    Located schema = member(workflow, "schema");
    if (schema != null && !schemaFile.isEmpty() && !path(schema).equals(schemaFile)) {
      reject(schema, "The workflows of one model share one schema.");
    }
    Located list = workflow.value().isArray() ? workflow : member(workflow, "transitions");
    List<Transition<String, String, String>> transitions = new ArrayList<>();
    if (list != null) {
      readTransitions(list, 1, List.of(), 0, transitions);
    }
    if (transitions.isEmpty() && !problems.hasErrors()) {
      reject(workflow, "The workflow has no \"transitions\".");
    }
    String state = name(workflow, "initial_state", name(model, "initial_state", "saved"));
    int sequence = sequence(workflow, "initial_sequence", sequence(model, "initial_sequence", 1));
    var definition = new Definition<>(new Position<>(id, state, sequence), transitions);
    workflows.put(id, definition);
    sources.put(definition, workflow);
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
      reject(value, "The files include each other, or hold over " + MOST_ENTRIES + " entries.");
    } else if (value.value().isArray()) {
      for (Located item : value.items()) {
        readTransitions(item, sequence, roles, depth, found);
      }
    } else if (inner != null || value.value().isTextual() || value.has("$ref")) {
      allow(value, "role sequence " + (inner == null ? "$ref" : "transitions"));
      inner = inner == null ? include(value) : inner;
      if (inner != null) {
        readTransitions(
            inner,
            sequence(value, "sequence", sequence),
            names(value, "role", roles),
            depth + 1,
            found);
      }
    } else if (!value.value().isObject()) {
      reject(value, "Expected a transition, a list of them, or a file's path.");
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
    allow(value, TRANSITION_KEYS);
    Transition<String, String, String> transition =
        new Transition<>(
            name(value, "state", null),
            name(value, "event", null),
            name(value, "transition_into", null),
            sequence(value, "sequence", sequence));
    transition.downgradeSequence = sequence(value, "downgrade_sequence", -1);
    transition.condition = condition(member(value, "condition"));
    transition.beforeHook = name(value, "before_transition", "");
    transition.afterHook = name(value, "after_transition", "");
    Located none = Located.object(Map.of(), value.location());
    readMetadata(Objects.requireNonNullElse(member(value, "metadata"), none), transition, roles);
    sources.put(transition, value);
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
      reject(condition, String.valueOf(cause.getMessage()));
      return null;
    }
  }

  private void readMetadata(
      Located metadata, Transition<String, String, String> transition, List<String> defaultRoles) {
    List<String> roles = new ArrayList<>(names(metadata, "roles", defaultRoles));
    transition.openToAnyone = roles.remove("*");
    transition.roles = List.copyOf(roles);
    transition.requiredParameters = names(metadata, "required_parameters", List.of());
    for (Map.Entry<String, Located> member : metadata.members().entrySet()) {
      String key = plain(member.getKey());
      if (!key.matches("roles|required_parameters")) {
        transition.metadata.set(key, member.getValue().value());
        // Other keys are the application's, but one of these would be a check that never runs.
        if (key.matches("(?i)roles?|required?[_ -]?param.*|condition")) {
          unknown(key, member.getValue(), List.of("roles", "type", "required_parameters"));
        }
      }
    }
    if (!metadata.value().isObject()) {
      reject(metadata, "\"metadata\" must be an object.");
    } else if (roles.isEmpty() && !transition.openToAnyone) {
      problems.add(
          Problem.error("missing-roles", metadata.location(), "Nobody may fire " + transition + ".")
              .withHint("List its roles in \"metadata\"; \"*\" is anyone."));
    }
  }

  /** Refuses other keys, since a mistyped one could drop a check. */
  private void allow(Located object, String spacedKeys) {
    List<String> keys = List.of(spacedKeys.split(" ", -1));
    for (Map.Entry<String, Located> member : object.members().entrySet()) {
      String key = plain(member.getKey());
      if (!keys.contains(key) && !key.matches("title|description|\\$schema|\\$comment|x-.*")) {
        unknown(key, member.getValue(), keys);
      }
    }
  }

  private void unknown(String key, Located value, List<String> keys) {
    problems.add(
        Problem.error(
                "unknown-workflow-key", value.location(), "\"" + key + "\" means nothing here.")
            .withHint(Objects.requireNonNullElse(NearMiss.hint(key, keys), "Use " + keys + ".")));
  }

  /** Without a fallback, the name is required. */
  private String name(Located object, String key, @Nullable String fallback) {
    Located value = member(object, key);
    if (value == null && fallback == null) {
      reject(object, "\"" + key + "\" is missing.");
    }
    return value == null ? Objects.requireNonNullElse(fallback, "") : text(value);
  }

  /** A list of names, or a single one. */
  private List<String> names(Located object, String key, List<String> fallback) {
    Located value = member(object, key);
    if (value == null) {
      return fallback;
    }
    Set<String> names = new LinkedHashSet<>();
    for (Located item : value.value().isArray() ? value.items() : List.of(value)) {
      names.add(text(item));
    }
    return List.copyOf(names);
  }

  private String text(Located value) {
    JsonNode json = value.value();
    String name = json.isTextual() || json.isIntegralNumber() ? plain(json.asText()) : "";
    if (name.isEmpty() || !name.equals(name.strip())) {
      reject(value, "Expected a name: text with no space at either end.");
    }
    return name;
  }

  /** A negative number is only taken where the fallback is one. */
  private int sequence(Located object, String key, int fallback) {
    Located value = member(object, key);
    int sequence = value == null ? fallback : count(value.value());
    if (value != null && sequence < 0 && !(fallback < 0 && value.value().doubleValue() < 0)) {
      reject(value, "\"" + key + "\" must be a whole number from 0, without quotes.");
    }
    return sequence;
  }

  private void reject(Located value, String message) {
    problems.addFatal(Problem.error(INVALID, value.location(), message));
  }

  static String plain(String name) {
    return name.startsWith(":") ? name.substring(1) : name;
  }

  private @Nullable Located include(Located reference) {
    String file = path(reference);
    included.add(file);
    return open(file, reference.location());
  }

  private @Nullable Located open(String file, Location namedAt) {
    try {
      Located content = file.isEmpty() ? null : documents.open(file, options);
      if (content == null) {
        problems.addFatal(
            file.isEmpty()
                ? Problem.error(INVALID, namedAt, "Expected the relative path of a whole file.")
                : Problem.error("unreadable-file", namedAt, "There is no file " + file + "."));
      }
      return content;
    } catch (SchemaException unreadable) {
      for (Problem problem : unreadable.problems()) {
        problems.addFatal(problem);
      }
      return null;
    }
  }

  /** The file that a text or a {@code $ref} names, from the source directory; empty if none. */
  private static String path(Located reference) {
    String path = Objects.requireNonNullElse(reference.get("$ref"), reference).value().textValue();
    if (path == null || path.matches("(?s)[/\\\\].*|.*[#:].*")) {
      return "";
    }
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : (reference.location().file() + "/../" + path).split("[/\\\\]", -1)) {
      if (segment.equals("..") && !segments.isEmpty() && !segments.getLast().equals("..")) {
        segments.removeLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.addLast(segment);
      }
    }
    return String.join("/", segments);
  }
}
