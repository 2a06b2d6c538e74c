package dev.formwright.example;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationResult;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for the API, on loopback. It refuses what its present schemas refuse. */
final class BenefitsService implements AutoCloseable {
  final Map<String, String> schemas = new ConcurrentHashMap<>();
  final Map<String, String> selections = new ConcurrentHashMap<>();
  private final HttpServer server;

  BenefitsService(String... countries) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    for (String country : countries) {
      schemas.put(
          country,
          Files.readString(Path.of("src/main/schemas/benefits", country + ".schema.json")));
      server.createContext(
          "/" + country + "/schema", call -> reply(call, 200, schemas.get(country)));
      server.createContext("/" + country + "/selection", call -> select(call, country));
    }
    server.start();
  }

  URI address() throws URISyntaxException {
    InetSocketAddress bound = server.getAddress();
    return new URI(
        "http", null, bound.getAddress().getHostAddress(), bound.getPort(), "/", null, null);
  }

  private void select(HttpExchange call, String country) throws IOException {
    if (call.getRequestMethod().equals("PUT")) {
      String body = new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
      ValidationResult result = Schema.parse(schemas.get(country)).validate(body);
      if (!result.isValid()) {
        reply(call, 422, result.formErrors().toString());
        return;
      }
      selections.put(country, body);
    }
    reply(call, 200, selections.getOrDefault(country, "{}"));
  }

  private static void reply(HttpExchange call, int status, String json) throws IOException {
    try (call) {
      byte[] body = json.getBytes(StandardCharsets.UTF_8);
      call.sendResponseHeaders(status, body.length);
      call.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
