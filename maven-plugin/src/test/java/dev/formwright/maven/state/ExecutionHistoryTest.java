package dev.formwright.maven.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.goals.history.RunRecord;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecutionHistoryTest {
  @TempDir Path base;

  private final Plugin plugin = new Plugin();
  private final Map<Object, Object> pluginContext = new HashMap<>();

  private void startBuild(String... declaredIds) {
    pluginContext.clear();
    plugin.getExecutions().clear();
    for (String id : declaredIds) {
      PluginExecution execution = new PluginExecution();
      execution.setId(id);
      plugin.addExecution(execution);
    }
  }

  private ExecutionHistory history(String id) {
    MavenProject project = new MavenProject();
    project.setFile(base.resolve("pom.xml").toFile());
    project.getBuild().setDirectory(base.resolve("target").toString());
    return new ExecutionHistory(project, new MojoExecution(plugin, "generate", id), pluginContext);
  }

  private void run(String id, String output, String... types) throws IOException {
    List<SourceFile> sources =
        Stream.of(types).map(type -> new SourceFile("", type, "@Generated " + id)).toList();
    RunRecord run =
        RunRecord.of(
            "digest",
            new SchemaDirectory(base.resolve("schemas"), List.of()),
            base.resolve(output),
            new Generation(sources, List.of(), Set.of(base.resolve("mapped.json"))),
            List.of("caf\u00e9 = 1", "second"));
    history(id).replace(run, sources);
  }

  private String[] files(String output) {
    return base.resolve(output).toFile().list();
  }

  @Test
  void executionDeletesOnlyItsOwnFiles() throws IOException {
    startBuild("a", "b");
    run("a", "out", "A", "Old");
    run("b", "out", "B");

    startBuild("a", "b");
    run("a", "out", "A");

    assertThat(files("out")).containsExactlyInAnyOrder("A.java", "B.java");
  }

  @Test
  void fileThatMovedToAnEarlierExecutionStays() throws IOException {
    startBuild("a", "b");
    run("b", "out", "Moved");

    startBuild("a", "b");
    run("a", "out", "Moved");
    run("b", "out");

    assertThat(files("out")).containsExactly("Moved.java");
  }

  @Test
  void renamedExecutionAndOutputDirectoryLeaveNothingBehind() throws IOException {
    startBuild("before");
    run("before", "old", "A");

    startBuild("after");
    run("after", "new", "A");

    assertThat(files("old")).isEmpty();
    assertThat(files("new")).containsExactly("A.java");
  }

  @Test
  void twoVersionsOfOneFileAreRefused() throws IOException {
    startBuild("a", "b");
    run("a", "out", "Same");

    assertThatThrownBy(() -> run("b", "out", "Same")).hasMessageContaining("own targetPackage");
  }

  @Test
  void recordIsCurrentUntilAnInputOrOutputChanges() throws IOException {
    run("a", "out", "A");
    RunRecord last = history("a").last();
    assertThat(last.warnings()).containsExactly("caf\u00e9 = 1", "second");
    assertThat(last.isCurrent("digest")).isTrue();
    assertThat(last.isCurrent("other digest")).isFalse();

    Path mapped = Files.writeString(base.resolve("mapped.json"), "{}");
    assertThat(last.isCurrent("digest")).isFalse();
    Files.delete(mapped);
    assertThat(last.isCurrent("digest")).isTrue();

    Files.writeString(base.resolve("out/A.java"), "edited by hand");
    assertThat(last.isCurrent("digest")).isFalse();
  }

  @Test
  void damagedRecordCountsAsNone() throws IOException {
    run("a", "out", "A");
    Files.write(base.resolve("target/formwright/generate/a.properties"), new byte[] {-1, 0, 7});

    assertThat(history("a").last()).isNull();
  }
}
