package dev.formwright.processor.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.input.settings.FileSettings;
import dev.formwright.runtime.internal.loading.WorkflowSource;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Transition;
import dev.formwright.runtime.workflow.WorkflowReader;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One workflow file, read with its role files.
 *
 * @param file its path under the source directory, with forward slashes
 * @param documents the content of each file that it takes to read it, by path
 */
public record WorkflowUnit(
    String file,
    WorkflowSource source,
    List<Definition<String, String, String>> workflows,
    FileSettings settings,
    Map<String, JsonNode> documents) {
  /** How the name of a workflow file ends. */
  public static final Pattern ENDING = Pattern.compile("(?i)\\.workflow\\.(jsonc?|ya?ml)$");

  /** Only fit for use if no error was added. */
  public static WorkflowUnit read(
      String file, Documents from, FileSettings settings, Problems problems) {
    WorkflowSource source = new WorkflowSource(from, settings.schemaOptions(), problems);
    List<Definition<String, String, String>> workflows = WorkflowReader.read(file, source);
    Set<String> files = new TreeSet<>(source.includedFiles());
    files.addAll(List.of(file, source.schemaFile()));
    Map<String, JsonNode> documents = new TreeMap<>();
    if (!problems.hasErrors()) {
      for (String name : files) {
        documents.put(
            name, Objects.requireNonNull(from.open(name, settings.schemaOptions())).value());
      }
    }
    return new WorkflowUnit(
        file, source, workflows, settings, Collections.unmodifiableMap(documents));
  }

  /** The transitions of all workflows. */
  public List<Transition<String, String, String>> transitions() {
    return workflows().stream().flatMap(workflow -> workflow.transitions().stream()).toList();
  }

  /** Where a member of a transition or definition is written, or else the nearest one above. */
  public Located written(Object part, String... keys) {
    Located found = source.written(part);
    for (String key : keys) {
      found = Objects.requireNonNullElse(WorkflowSource.member(found, key), found);
    }
    return found;
  }

  public Location locate(Object part, String... keys) {
    return written(part, keys).location();
  }

  /** In the order of first mention, like the other names. */
  public Set<String> states() {
    return distinct(workflows().stream().flatMap(workflow -> workflow.states().stream()));
  }

  public Set<String> events() {
    return distinct(transitions().stream().map(Transition::event));
  }

  public Set<String> roles() {
    return distinct(transitions().stream().flatMap(transition -> transition.roles().stream()));
  }

  public Set<String> guards() {
    return distinct(
        transitions().stream()
            .map(Transition::condition)
            .flatMap(
                condition -> condition == null ? Stream.of() : condition.guardNames().stream()));
  }

  public Set<String> hooks() {
    return distinct(
        transitions().stream()
            .flatMap(transition -> Stream.of(transition.beforeHook(), transition.afterHook()))
            .filter(name -> !name.isEmpty()));
  }

  private static Set<String> distinct(Stream<String> names) {
    return names.collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
