package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A schema and its documents, each a line of JSON, before any engine has seen them. */
record Source(Subject subject, String schema, List<String> documents) {
  /** Reads a folder that has {@code forms} and {@code real-world} in it. */
  static List<Source> readAll(Path corpus) throws IOException {
    List<Source> sources = new ArrayList<>();
    ObjectMapper mapper = new ObjectMapper();
    for (Path file : Workspace.walk(corpus.resolve(Group.FORMS.id()))) {
      if (file.toString().endsWith(".cases.json")) {
        JsonNode cases = mapper.readTree(file.toFile()).path(0);
        if (cases.has("schemaFile")) {
          sources.add(form(file, cases));
        }
      }
    }
    for (Path file : Workspace.walk(corpus.resolve(Group.REAL_WORLD.id()))) {
      if (file.endsWith("instances.jsonl")) {
        sources.add(
            new Source(
                new Subject(Group.REAL_WORLD, file.getParent().getFileName().toString()),
                Files.readString(file.resolveSibling("schema.json")),
                Files.readAllLines(file).stream().filter(line -> !line.isBlank()).toList()));
      }
    }
    if (sources.isEmpty()) {
      throw new BenchmarkException("There are no schemas in forms or real-world of " + corpus);
    }
    return sources;
  }

  private static Source form(Path file, JsonNode cases) throws IOException {
    List<String> documents = new ArrayList<>();
    cases.get("tests").forEach(test -> documents.add(test.get("data").toString()));
    return new Source(
        new Subject(Group.FORMS, file.getFileName().toString().replace(".cases.json", "")),
        Files.readString(file.resolveSibling(cases.get("schemaFile").asText())),
        documents);
  }

  void store() throws IOException {
    Workspace.write(subject.schemaFile(), schema);
    for (Sample chosenLater : List.of(Sample.VALID, Sample.INVALID, Sample.BINDABLE)) {
      subject.store(chosenLater, List.of());
    }
    subject.store(Sample.ALL, documents);
  }
}
