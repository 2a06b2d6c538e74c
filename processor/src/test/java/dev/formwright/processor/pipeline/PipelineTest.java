package dev.formwright.processor.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.runtime.problem.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
  private static final String UNDECLARED =
      """
      {"properties": {"a": {"type": "number", "x-jsf-logic-validations": ["r"]}},
       "x-jsf-logic": {"validations": {"r": {"rule": {"var": "elsewhere"}}}}}
      """;

  @TempDir Path root;

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  private GenerationRequest request(String... overrides) throws IOException {
    List<Choice> choices = Stream.of(overrides).map(Choice::parseOverride).toList();
    return new GenerationRequest(
        SchemaDirectory.scan(root, List.of(), List.of()),
        new Configuration(choices, root::resolve),
        "com.acme",
        Api.NONE);
  }

  @Test
  void findsSchemasAndNoLeftovers() throws IOException {
    for (String file :
        List.of(
            "b.JSON",
            "a/c.yml",
            "drafts/d.json",
            "README.md",
            ".#b.json",
            "._b.json",
            "b.json~",
            "#b.json#",
            "b.json.orig",
            "b_BACKUP_123.json",
            ".vscode/settings.json")) {
      write(file, "{}");
    }

    assertThat(SchemaDirectory.scan(root, List.of(), List.of(new FilePattern("drafts/"))).files())
        .containsExactly("a/c.yml", "b.JSON");
    assertThat(SchemaDirectory.scan(root, List.of(new FilePattern("a/*")), List.of()).files())
        .containsExactly("a/c.yml");
  }

  @Test
  void reportsEveryFileAndAllowsProblemsOnlyWhereAsked() throws IOException {
    write("allowed.json", UNDECLARED);
    write("cut-off.json", "{");
    write("strict.json", UNDECLARED);

    Generation generation =
        Pipeline.generate(request("allowed.json:allowedProblems=undeclared-variable"), step -> {});

    assertThat(generation.problems())
        .filteredOn(problem -> problem.severity() != Severity.INFO)
        .extracting(problem -> problem.location().file() + " " + problem.severity())
        .containsExactly("allowed.json WARNING", "cut-off.json ERROR", "strict.json ERROR");
    assertThat(generation.sources()).extracting(SourceFile::simpleName).contains("Allowed");
  }

  @Test
  void problemInAMappedFileNamesThatFileOnDisk() throws IOException {
    write("order.json", "{\"$ref\": \"https://schemas.example/money.json\"}");
    write(".vendor/money.json", "{\n\"required\": 3}");
    GenerationRequest request = request("*:refMappings=https://schemas.example/=.vendor");

    Generation generation = Pipeline.generate(request, step -> {});

    Path money = root.resolve(".vendor/money.json");
    assertThat(generation.filesRead()).contains(money);
    assertThat(ProblemLines.of(generation.problems(), request, file -> file).errors())
        .singleElement()
        .asString()
        .startsWith(money + ":2:");
  }
}
