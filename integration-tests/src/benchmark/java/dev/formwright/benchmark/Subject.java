package dev.formwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A schema under test, and the folder through which the processes of a run share it. */
record Subject(Group group, String name) {
  static final String FILE = "subject.schema.json";

  boolean isCalled(String selector) {
    return selector.equals(name) || selector.equals(group.id());
  }

  Path file(String path) {
    return Workspace.ROOT.resolve("subjects").resolve(group.id()).resolve(name).resolve(path);
  }

  Path schemaFile() {
    return file(FILE);
  }

  String schema() throws IOException {
    return Files.readString(schemaFile());
  }

  Path file(Sample sample) {
    return file(sample.name().toLowerCase(Locale.ROOT) + ".jsonl");
  }

  List<String> documents(Sample sample) throws IOException {
    return sample == Sample.SCHEMA ? List.of(schema()) : Files.readAllLines(file(sample));
  }

  void store(Sample sample, List<String> documents) throws IOException {
    Files.write(file(sample), documents);
  }

  boolean has(Sample sample) throws IOException {
    return !documents(sample).isEmpty();
  }
}
