package dev.formwright.processor.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.fetch.FetchOutcome.Status;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.output.RecordedLog;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A source directory with one schema, two servers, and surroundings that record their use. */
abstract class FetchFixture implements Surroundings {
  static final String TOKEN = "tok-7Hq2/xZ91";
  static final String OLD = "{\"type\": \"boolean\"}";
  static final String SCHEMA = "{\"type\":\"string\"}";

  final Map<String, String> variables = new HashMap<>(Map.of("API_TOKEN", TOKEN));
  final List<Duration> pauses = new ArrayList<>();
  final RecordedLog log = new RecordedLog();
  final List<Choice> choices = new ArrayList<>();
  FetchLimits limits = new FetchLimits(Duration.ofSeconds(60), 10_000, 2, Duration.ofSeconds(60));
  Proxy proxy;
  LoopbackServer server;
  LoopbackServer other;
  Path root;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    root = Files.createDirectory(folder.resolve("schemas"));
    Files.writeString(root.resolve("a.json"), OLD);
    server = new LoopbackServer();
    other = new LoopbackServer();
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    other.close();
  }

  Source source(String file, String pointer) {
    return new Source(
        file, server.url("/form?api_key=k3y-in-the-url"), "", pointer, "", "API_TOKEN");
  }

  List<FetchOutcome> fetch(Source... sources) throws IOException, InterruptedException {
    List<FetchOutcome> outcomes =
        Fetch.run(
            List.of(sources),
            SchemaDirectory.scan(root, List.of(), List.of()),
            new Configuration(choices, root::resolve),
            limits,
            this,
            log);
    assertThat(outcomes + " " + log.lines).doesNotContain("7Hq2", "k3y");
    return outcomes;
  }

  Status status(Source source) throws IOException, InterruptedException {
    return fetch(source).get(0).status();
  }

  /** Why a source fails, which must leave the directory as it was. */
  String failure(Source source) throws IOException, InterruptedException {
    FetchOutcome outcome = fetch(source).get(0);
    assertThat(outcome.status()).isEqualTo(Status.FAILED);
    assertThat(root.resolve("a.json")).hasContent(OLD);
    assertThat(root).isDirectoryNotContaining("glob:**.tmp");
    return String.join("\n", outcome.reasons());
  }

  String failure() throws IOException, InterruptedException {
    return failure(source("a.json", ""));
  }

  @Override
  public String variable(String name) {
    return variables.get(name);
  }

  @Override
  public String password(String serverId) {
    return "password-of-" + serverId;
  }

  @Override
  public Proxy proxyFor(URI origin) {
    return proxy;
  }

  @Override
  public void pause(Duration time) {
    pauses.add(time);
  }
}
