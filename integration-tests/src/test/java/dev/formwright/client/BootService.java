package dev.formwright.client;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The service of the project {@code frameworks}, running on a free loopback port. */
record BootService(Process process, int port, HttpClient client) implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");

  static BootService start(String module) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                Frameworks.classPath(module).stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator)),
                "com.acme.service.ContractService",
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--logging.level.org.springframework.web=error")
            .redirectErrorStream(true)
            .start();
    // Ends a service that hangs, and with it the wait for its log.
    CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(process::destroyForcibly);
    BufferedReader log = process.inputReader();
    StringJoiner seen = new StringJoiner("\n");
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return new BootService(
            process,
            Integer.parseInt(started.group(1)),
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build());
      }
      seen.add(line);
    }
    throw new IOException("The service did not start:\n" + seen);
  }

  HttpResponse<String> post(String path, String json) throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
