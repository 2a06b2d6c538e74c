package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Ajv and json-schema-form, installed from npm and run by {@code peers.mjs}. */
final class NodePeers {
  private static final Path FOLDER = Workspace.ROOT.resolve("node");
  private static final Path SCRIPTS = Workspace.SOURCES.resolve("node");

  private NodePeers() {}

  static void install() throws IOException {
    String manifest = Files.readString(SCRIPTS.resolve("package.json"));
    Workspace.refresh(
        FOLDER,
        manifest,
        () -> {
          Files.writeString(FOLDER.resolve("package.json"), manifest);
          Processes.run(
              FOLDER,
              Map.of(),
              List.of(
                  Processes.script("npm"),
                  "install",
                  "--ignore-scripts",
                  "--no-audit",
                  "--no-fund"));
        });
    Files.writeString(FOLDER.resolve("peers.mjs"), Files.readString(SCRIPTS.resolve("peers.mjs")));
  }

  static String version() throws IOException {
    return Processes.run(Workspace.ROOT, Map.of(), List.of("node", "--version")).lastLine();
  }

  /** Either {@code verdicts}, one for each document, or the {@code failure} to compile. */
  static JsonNode ajvVerdicts(Subject subject) throws IOException {
    Path kept = subject.file("ajv/verdicts.json");
    Workspace.refresh(
        kept.getParent(),
        subject.schema()
            + subject.documents(Sample.ALL)
            + Files.readString(FOLDER.resolve("package.json")),
        () -> Files.writeString(kept, run("ajv-verdicts", subject, Sample.ALL, 0)));
    return Workload.MAPPER.readTree(kept.toFile());
  }

  static double ajvNanos(Subject subject, Selection selection) throws IOException {
    return fastest("ajv", subject, Sample.VALID, selection);
  }

  static double handleValidationNanos(Subject subject, Selection selection) throws IOException {
    return fastest("form", subject, Sample.ALL, selection);
  }

  private static double fastest(String task, Subject subject, Sample sample, Selection selection)
      throws IOException {
    double nanos = Double.POSITIVE_INFINITY;
    for (int round = 0; round < selection.forks(); round++) {
      nanos =
          Math.min(
              nanos,
              Double.parseDouble(run(task, subject, sample, selection.longestWarmUpMillis())));
    }
    return nanos;
  }

  private static String run(String task, Subject subject, Sample sample, int longestWarmUp)
      throws IOException {
    List<String> command =
        List.of(
            "node",
            // The warm-up cannot end while an optimization is under way if that stops the script.
            "--no-concurrent-recompilation",
            "peers.mjs",
            task,
            subject.schemaFile().toString(),
            subject.file(sample).toString(),
            String.valueOf(subject.group().assertsFormats()),
            String.valueOf(longestWarmUp));
    return Processes.run(FOLDER, Map.of("NODE_ENV", "production"), command).lastLine();
  }
}
