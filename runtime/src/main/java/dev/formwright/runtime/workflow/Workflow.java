package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.loading.WorkflowSource;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.problem.SchemaException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The machine for a workflow file that arrives at run time, with names as strings and the payload
 * as JSON. A file that cannot be used throws {@link SchemaException} with all its problems.
 */
public final class Workflow extends Machine<String, String, String, JsonNode, Workflow> {
  private Workflow(Setup<String, String, String, JsonNode> setup) {
    super(setup);
  }

  /** Reads a workflow file, with the role files and the schema that it names. */
  public static Workflow load(Path file) {
    return load(file, SchemaOptions.defaults());
  }

  public static Workflow load(Path file, SchemaOptions options) {
    Objects.requireNonNull(file, "file");
    Path absolute = file.toAbsolutePath();
    Path directory = Objects.requireNonNullElse(absolute.getParent(), absolute);
    return read(
        directory.relativize(absolute).toString(),
        Documents.inDirectory(directory),
        options,
        schemaFile -> Schema.load(directory.resolve(schemaFile), options));
  }

  /**
   * Reads a workflow from texts.
   *
   * @param texts the content of the workflow file and of those it names, by relative path
   */
  public static Workflow parse(String file, Map<String, String> texts, SchemaOptions options) {
    Objects.requireNonNull(file, "file");
    Objects.requireNonNull(texts, "texts");
    return read(
        file,
        Documents.inMemory(texts),
        options,
        schemaFile -> Schema.parse(schemaFile, texts, options));
  }

  /** The initial position, where the file has only one workflow. */
  public Position<String> start() {
    if (workflows().size() > 1) {
      throw new IllegalStateException("There are several workflows. Choose one by id.");
    }
    return workflows().get(0).start();
  }

  /** A copy that has this guard. Until then, a transition that names it is refused. */
  public Workflow withGuard(String name, Predicate<JsonNode> guard) {
    return with(setup.withGuard(name, guard));
  }

  /** A copy that has a hook which {@code before_transition} or {@code after_transition} names. */
  public Workflow withHook(String name, Consumer<Move<String, String, String, JsonNode>> hook) {
    return with(setup.withHook(name, hook));
  }

  @InternalApi
  @Override
  protected Workflow with(Setup<String, String, String, JsonNode> changed) {
    return new Workflow(changed);
  }

  private static Workflow read(
      String file,
      Documents documents,
      SchemaOptions options,
      Function<String, Schema> loadSchema) {
    Objects.requireNonNull(options, "options");
    Problems problems = new Problems(options.allowedProblems());
    WorkflowSource source = new WorkflowSource(documents, options, problems);
    List<Definition<String, String, String>> workflows = WorkflowReader.read(file, source);
    if (problems.hasErrors()) {
      throw new SchemaException(problems.toList());
    }
    return new Workflow(
        new Setup<>(workflows, loadSchema.apply(source.schemaFile()), Function.identity()));
  }
}
