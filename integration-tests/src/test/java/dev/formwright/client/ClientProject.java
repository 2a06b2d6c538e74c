package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A working copy of a project in {@code src/it}, which a test edits and builds with Maven. */
record ClientProject(Path root, Maven maven, Launch launch) {
  private static final Path TEMPLATES = Path.of("src/it").toAbsolutePath();
  private static final Path COPIES = Path.of("target/it").toAbsolutePath();
  private static final int TIMEOUT_SECONDS = 600;

  static ClientProject copyOf(String template) throws IOException {
    return copyOf(template, template, Maven.OUTER);
  }

  static ClientProject copyOf(String template, String folder, Maven maven) throws IOException {
    return copyOf(template, COPIES.resolve(folder), maven);
  }

  static ClientProject copyOf(String template, Path root, Maven maven) throws IOException {
    ClientProject project = new ClientProject(root, maven, Launch.usual());
    new FileTree(TEMPLATES.resolve(template)).mirrorTo(project.root);
    Files.copy(TEMPLATES.resolve("client-parent.xml"), project.file("client-parent.xml"));
    project.edit("client-parent.xml", "@formwright.version@", System.getProperty("client.version"));
    // Ends Maven's search for JVM options, which would otherwise find this repository's.
    Files.createDirectories(project.file(".mvn"));
    return project;
  }

  ClientProject with(Launch other) {
    return new ClientProject(root, maven, other);
  }

  /** Gives a module the README's example, with all of this module's schemas. */
  void addExample(String module) throws IOException {
    new FileTree(Path.of("src/main/schemas")).mirrorTo(file(module).resolve("src/main/schemas"));
    Path source = Path.of("src/main/java/dev/formwright/example/HiringExample.java");
    Path copy = file(module).resolve(source);
    Files.createDirectories(copy.getParent());
    Files.copy(source, copy);
  }

  Path file(String path) {
    return root.resolve(path);
  }

  FileTree tree(String path) {
    return new FileTree(file(path));
  }

  void edit(String path, String before, String after) throws IOException {
    String text = Files.readString(file(path));
    assertThat(text).contains(before);
    Files.writeString(file(path), text.replace(before, after));
  }

  /** Runs a build that must succeed, and gives its log. */
  String build(String... arguments) throws IOException {
    return run(true, arguments);
  }

  /** Runs a build that must fail, and gives its log. */
  String buildAndFail(String... arguments) throws IOException {
    return run(false, arguments);
  }

  private String run(boolean succeeds, String... arguments) throws IOException {
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setMavenHome(maven.home().toFile())
            .setJavaHome(launch.javaHome().toFile())
            .setBaseDirectory(root.toFile())
            .setLocalRepositoryDirectory(launch.repository().toFile())
            .setGlobalSettingsFile(TEMPLATES.resolve("settings.xml").toFile())
            .addShellEnvironment(
                "OUTER_REPOSITORY_URL",
                Path.of(System.getProperty("client.outerRepository")).toUri().toString())
            .setMavenOpts("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + launch.jvmOptions())
            .setBatchMode(true)
            .setNoTransferProgress(true)
            .setInputStream(InputStream.nullInputStream())
            .setOutputHandler(lines::add)
            .setErrorHandler(lines::add)
            .addArgs(List.of(arguments));
    request.setTimeoutInSeconds(TIMEOUT_SECONDS);
    try {
      InvocationResult result = new DefaultInvoker().execute(request);
      String log = String.join("\n", lines);
      Files.writeString(file("build.log"), log);
      assertThat(result.getExecutionException()).as(log).isNull();
      assertThat(result.getExitCode() == 0).as(log).isEqualTo(succeeds);
      assertThat(log).doesNotContain("\tat ");
      return log;
    } catch (MavenInvocationException e) {
      throw new IOException(e);
    }
  }
}
