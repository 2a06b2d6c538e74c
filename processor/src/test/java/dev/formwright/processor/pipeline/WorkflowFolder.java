package dev.formwright.processor.pipeline;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.runtime.problem.Severity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A source directory that has the schema {@code order.json}. In texts, ' stands for ". */
public record WorkflowFolder(Path root) {
  public WorkflowFolder {
    write(
        root,
        "order.json",
        """
        {'type': 'object', '$defs': {'contact': {'properties': {'email': {'type': 'string'}}}},
         'properties': {'cost': {'type': 'integer'}, 'note': {'type': 'string'}, 'extra': {'type': 'object'},
           'contact': {'$ref': '#/$defs/contact'},
           'lines': {'type': 'array', 'items': {'properties': {'sku': {'type': 'string'}}}}},
         'if': {'properties': {'asked': {'const': 1}}}, 'then': {'properties': {'reason': {'type': 'string'}}}}
        """);
  }

  /** A transition on one line of YAML, for the role "clerk" unless its members have metadata. */
  public static String step(String from, String event, String to, String... members) {
    String rest = String.join(", ", members);
    return "- {state: %s, event: %s, transition_into: %s, %s%s}\n"
        .formatted(
            from, event, to, rest.contains("metadata") ? "" : "metadata: {roles: [clerk]}, ", rest);
  }

  public WorkflowFolder with(String file, String text) {
    write(root, file, text);
    return this;
  }

  /** Writes {@code order.workflow.yaml}, whose transitions start on line 4. */
  public WorkflowFolder withSteps(String... steps) {
    return with(
        "order.workflow.yaml",
        "id: main\nschema: order.json\ntransitions:\n" + String.join("", steps));
  }

  public Generation generate(String... overrides) {
    return Pipeline.generate(request(overrides), step -> {});
  }

  public GenerationRequest request(String... overrides) {
    return new GenerationRequest(sources(), configuration(overrides), "com.acme", Api.NONE);
  }

  public LoadedSchemas load() {
    return Pipeline.load(sources(), configuration(), step -> {});
  }

  public WorkflowUnit unit() {
    return load().workflows().get(0);
  }

  /** The errors and warnings, each as {@code file:line id}. */
  public List<String> problems(String... overrides) {
    return generate(overrides).problems().stream()
        .filter(problem -> problem.severity() != Severity.INFO)
        .map(
            problem ->
                problem.location().file() + ":" + problem.location().line() + " " + problem.id())
        .toList();
  }

  private Configuration configuration(String... overrides) {
    return new Configuration(
        Stream.of(overrides).map(Choice::parseOverride).toList(), root::resolve);
  }

  private SchemaDirectory sources() {
    try {
      return SchemaDirectory.scan(root, List.of(), List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Path root, String file, String text) {
    try {
      Files.createDirectories(root.resolve(file).getParent());
      Files.writeString(root.resolve(file), text.replace('\'', '"'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
