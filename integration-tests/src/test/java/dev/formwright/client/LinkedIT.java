package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** A modular client that leaves out json-logic-java and Gson, as an image from {@code jlink}. */
class LinkedIT {
  private static final String MAIN = "--module=com.acme.linked/com.acme.linked.Main";

  private static ClientProject project;
  private static String output;

  @BeforeAll
  static void linkAndRun() throws Exception {
    project = ClientProject.copyOf("linked");
    project.build("process-classes");
    String modules =
        project.file("target/classes") + File.pathSeparator + project.file("target/dependency");
    run(
        Launch.usual().javaHome().resolve("bin/jlink"),
        "-J-XX:TieredStopAtLevel=1",
        "--module-path=" + modules,
        "--add-modules=com.acme.linked",
        "--output=target/image");
    output = run(project.file("target/image/bin/java"), MAIN);
  }

  @Test
  void runsRulesAndBearsReflectionWithoutTheTwoJars() throws IOException {
    assertThat(project.tree("target/dependency").paths())
        .contains("formwright-runtime.jar")
        .noneMatch(jar -> jar.matches(".*(json-logic|gson|yaml).*"));
    assertThat(output)
        .contains(
            "{\"bonus\":\"At most half of 10\"}",
            "ValidationOptions has methods: true",
            "JsonLogic has methods: true");
  }

  @Test
  void asksForTheYamlParserAndFindsItOnTheClassPath() throws Exception {
    Path parser = Path.of(Yaml.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    assertThat(output).contains("Reading YAML needs the dependency");
    assertThat(run(project.file("target/image/bin/java"), "--class-path=" + parser, MAIN))
        .contains("YAML is read: true");
  }

  @Test
  void stackTracesHaveNamesAndLines() {
    assertThat(output.lines().filter(line -> line.startsWith("\tat dev.formwright.runtime")))
        .anyMatch(frame -> frame.contains("dev.formwright.runtime.logic.Run.evaluate("))
        .allMatch(frame -> frame.matches(".*\\(\\w+\\.java:\\d+\\)"));
  }

  @Test
  void theDebugJarIsTheSameJar() {
    String version = System.getProperty("client.version");

    assertThat(Path.of("../runtime/target/formwright-runtime-" + version + "-debug.jar"))
        .hasSameBinaryContentAs(project.file("target/dependency/formwright-runtime.jar"));
  }

  private static String run(Path program, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(program.toString()).directory(project.root().toFile());
    command.command().addAll(List.of(arguments));
    Process process = command.redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(text).isZero();
    return text;
  }
}
