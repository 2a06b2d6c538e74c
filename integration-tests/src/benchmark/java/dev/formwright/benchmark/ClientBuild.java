package dev.formwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Maven project that generates code from forms, with one of the two plugins. */
record ClientBuild(Path root) {
  static ClientBuild of(String generator, List<Subject> forms) throws IOException {
    Path root = Workspace.ROOT.resolve("builds").resolve(generator);
    Workspace.delete(root);
    StringBuilder overrides = new StringBuilder();
    for (Subject form : forms) {
      String file = form.name() + ".schema.json";
      Workspace.write(root.resolve("schemas").resolve(file), form.schema());
      if (WorkHours.isCalledBy(form)) {
        overrides.append(
            """
            <override>
              <file>%s</file>
              <operators><operator>%s</operator></operators>
              <allowedProblems><allowedProblem>%s</allowedProblem></allowedProblems>
            </override>"""
                .formatted(file, WorkHours.OPERATOR, WorkHours.ALLOWED_PROBLEM));
      }
    }
    Files.writeString(
        root.resolve("pom.xml"),
        Files.readString(Workspace.SOURCES.resolve("builds").resolve(generator + ".xml"))
            .replace("<!-- overrides -->", overrides));
    Files.writeString(
        root.resolve("client-parent.xml"),
        Files.readString(Workspace.MODULE.resolve("src/it/client-parent.xml"))
            .replace("@formwright.version@", System.getProperty("client.version")));
    // Ends Maven's search for JVM options, which would otherwise find this repository's.
    Files.createDirectories(root.resolve(".mvn"));
    return new ClientBuild(root);
  }

  /**
   * Fills the local repository and the system's file cache, which no timed build should pay for.
   */
  void prime() throws IOException {
    Path stamp = Workspace.ROOT.resolve("builds").resolve(root.getFileName() + "-primed");
    Workspace.refresh(
        stamp,
        Files.readString(root.resolve("pom.xml"))
            + Files.readString(root.resolve("client-parent.xml")),
        () -> maven(List.of("compile", "-Dmaven.main.skip")));
  }

  long fromScratch(String phase) throws IOException {
    Workspace.delete(root.resolve("target"));
    return again(phase);
  }

  long again(String... arguments) throws IOException {
    List<String> offline = new ArrayList<>(List.of(arguments));
    offline.add("--offline");
    return maven(offline);
  }

  private long maven(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(
        Path.of(System.getProperty("client.outerMaven"), "bin", Processes.script("mvn"))
            .toString());
    command.add("--batch-mode");
    command.add("--global-settings=" + Workspace.MODULE.resolve("src/it/settings.xml"));
    command.add("-Dmaven.repo.local=" + Workspace.ROOT.resolve("repository"));
    command.add("-Djackson.version=" + Workload.MAPPER.version());
    command.addAll(arguments);
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME", System.getProperty("java.home"),
            "MAVEN_OPTS", "",
            "OUTER_REPOSITORY_URL",
                Path.of(System.getProperty("client.outerRepository")).toUri().toString());
    return Processes.run(root, environment, command).nanos();
  }
}
