package dev.formwright.processor.codegen.machines;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.formwright.processor.pipeline.WorkflowFolder.step;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.formwright.processor.annotation.GenerateFromSchemaProcessor;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.WorkflowFolder;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineGeneratorTest {
  @TempDir Path root;

  private static void assertCompiles(Generation generation) {
    assertThat(generation.problems()).noneMatch(Problem::isError);
    assertThat(generation.sources()).anyMatch(source -> source.simpleName().endsWith("Workflow"));
    List<JavaFileObject> sources =
        generation.sources().stream()
            .map(
                source ->
                    JavaFileObjects.forSourceString(
                        source.packageName() + "." + source.simpleName(), source.text()))
            .toList();
    assertThat(Compiler.javac().withOptions("-proc:none", "-Xlint:all", "-Werror").compile(sources))
        .succeeded();
  }

  @Test
  void anyTextMakesLegalNames() {
    assertCompiles(
        new WorkflowFolder(root)
            .withSteps(
                step(
                    "saved",
                    "class",
                    "in-review",
                    "condition: 'wait || class? || class!'",
                    "before_transition: to_string"),
                step("in-review", "1", "in_review", "after_transition: '*/ $L \\\\u000a'"),
                step(
                    "in_review",
                    "ناردن",
                    "'a\\'b\\n$T'",
                    "metadata: {roles: ['%', values], note: '$S */'}"))
            .generate());
  }

  @Test
  void payloadMayHaveAnyRootAndTheNameOfATypeThatTheMachineUses() {
    WorkflowFolder folder = new WorkflowFolder(root);
    for (String name : List.of("event", "position", "string", "machine", "setup")) {
      folder
          .with(
              name + ".json",
              name.equals("setup")
                  ? "{'enum': ['a']}"
                  : name.equals("string") ? "{'type': 'string'}" : "{'type': 'object'}")
          .with(
              (name.equals("machine") ? "sub/" : "") + name + ".workflow.yaml",
              "id: 1\nschema: "
                  + (name.equals("machine") ? "../" : "")
                  + name
                  + ".json\ntransitions:\n"
                  + step("saved", "go", "a", "condition: ok", "metadata: {roles: ['*']}"));
    }
    assertCompiles(folder.generate());
  }

  @Test
  void largeWorkflowIsSplitOverMethods() {
    String[] steps =
        IntStream.range(0, 160)
            .mapToObj(
                i ->
                    step(
                        i == 0 ? "saved" : "s" + i,
                        "go",
                        "s" + (i + 1),
                        "condition: {'>': [{var: cost}, " + i + "]}",
                        "metadata: {roles: [a, b, c], required_parameters: [note, cost]}"))
            .toArray(String[]::new);
    Generation generation = new WorkflowFolder(root).withSteps(steps).generate();
    assertThat(generation.sources())
        .anyMatch(source -> source.text().contains("part2OfWorkflowMain()"));
    assertCompiles(generation);
  }

  @Test
  void annotationThatNamesOnlyTheWorkflowGivesThePluginsSources() throws IOException {
    WorkflowFolder folder =
        new WorkflowFolder(root)
            .withSteps("- roles/clerk.yaml\n")
            .with("roles/clerk.yaml", step("saved", "go", "a"));
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new GenerateFromSchemaProcessor())
            .withOptions("-Aformwright.sourceDirectory=" + root)
            .compile(
                JavaFileObjects.forSourceString(
                    "com.acme.Shop",
                    """
                    package com.acme;
                    @dev.formwright.runtime.GenerateFromSchema("order.workflow.yaml")
                    class Shop { OrderWorkflow.State state = OrderWorkflow.create().start().state(); }
                    """));
    assertThat(compilation).succeeded();
    for (SourceFile source : folder.generate().sources()) {
      assertThat(
              compilation
                  .generatedSourceFile("com.acme." + source.simpleName())
                  .orElseThrow()
                  .getCharContent(false)
                  .toString())
          .isEqualTo(source.text());
    }
  }
}
