package dev.formwright.processor.goals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.findings.ReportDirectory;
import dev.formwright.processor.goals.history.RunHistory;
import dev.formwright.processor.goals.history.RunRecord;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.OutputDirectory;
import dev.formwright.processor.output.RecordedLog;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the goals as a tool other than Maven would. */
class GoalsTest implements RunHistory {
  @TempDir Path base;
  private final RecordedLog log = new RecordedLog();
  private Map<String, Path> borrowed = Map.of();
  private RunRecord last;

  @BeforeEach
  void writeSchema() throws IOException {
    write("schemas/order.json", "{'type': 'object', 'properties': {'note': {'type': 'string'}}}");
  }

  private Path write(String file, String singleQuoted) throws IOException {
    Files.createDirectories(base.resolve(file).getParent());
    return Files.writeString(base.resolve(file), singleQuoted.replace('\'', '"'));
  }

  private SchemaProject project() throws IOException {
    return new SchemaProject(
        base,
        SchemaDirectory.scan(base.resolve("schemas"), borrowed, List.of(), List.of()),
        SchemaProject.Expectation.CERTAIN,
        List.of(),
        base.resolve("formwright.lock"));
  }

  private boolean generate(String targetPackage) throws IOException, GoalFailure {
    return new GenerateGoal(project(), targetPackage, base.resolve("out"), this, "1", () -> {})
        .run(log);
  }

  private void check() throws IOException, GoalFailure {
    new CheckGoal(
            project(),
            "acme",
            List.of(),
            "breaking",
            Map.of(),
            new ReportDirectory(base.resolve("reports")))
        .run(log);
  }

  @Test
  void aChangedVersionIsGeneratedAgain() throws Exception {
    Path form = base.resolve("out/acme/OrderForm.java");
    assertThat(generate("acme")).isTrue();
    assertThat(generate("acme")).isFalse();
    assertThat(form).doesNotExist();

    write("schemas/order.json.version", "{'format': 1, 'version': 7}");
    assertThat(generate("acme")).isTrue();
    assertThat(form).content().contains("public static final String VERSION = \"7\";");
    assertThat(generate("acme")).isFalse();

    borrowed =
        Map.of(
            "order.json.version",
            write("jar/order.json.version", "{'format': 1, 'version': '$L\\'*/'}"));
    assertThat(generate("acme")).isTrue();
    assertThat(form).content().contains("VERSION = \"$L\\\"*/\";");

    write("jar/order.json.version", "{'format': 1, 'version': null}");
    assertThat(generate("acme")).isTrue();
    assertThat(form).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'format': 2}                  | Upgrade Formwright
      {'format': 1}                  | must have the form
      {'format': 1, 'version': [7]}  | must have the form
      7                              | must have the form
      <<<<<<< ours                   | [syntax]
      """)
  void unusableVersionFileIsAnError(String content, String cause) throws Exception {
    Path file = write("schemas/order.json.version", content);
    assertThatThrownBy(() -> generate("acme")).isInstanceOf(GoalFailure.class);
    assertThat(log.lines).singleElement().asString().contains("error: " + file + ":1:", cause);
  }

  @Test
  void hintsAreInTheWordsOfTheTool() throws Exception {
    assertThatThrownBy(() -> generate("")).hasMessageEndingWith("Set --targetPackage=com.acme.hr.");
    assertThatThrownBy(this::check)
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("Run formwright lock");
    assertThat(base.resolve("reports/drift.md")).content().contains("did not run");

    new LockGoal(project(), "acme").run(log);
    check();
    write("schemas/new.json", "{}");
    write("schemas/order.json", "{'type': 'object', 'required': ['id']}");
    assertThatThrownBy(this::check)
        .isInstanceOf(GoalFailure.class)
        .hasMessageContainingAll("run formwright lock", "--acceptedFindings");
    assertThat(String.join("\n", log.lines)).contains("No drift.", "until formwright lock has run");

    write("formwright.lock", "{}");
    assertThatThrownBy(this::check).hasMessageEndingWith("delete it and run formwright lock.");
  }

  @Override
  public RunRecord last() {
    return last;
  }

  @Override
  public boolean keep(RunRecord run) {
    return true;
  }

  @Override
  public OutputDirectory.Changes replace(RunRecord run, List<SourceFile> sources)
      throws IOException {
    OutputDirectory.Changes changes =
        new OutputDirectory(run.outputDirectory())
            .update(sources, last == null ? Set.of() : last.outputs().keySet());
    last = run.stamped();
    return changes;
  }
}
