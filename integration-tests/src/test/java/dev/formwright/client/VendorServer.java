package dev.formwright.client;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A vendor's API on the loopback interface, with a path for each kind of reply. */
final class VendorServer implements AutoCloseable {
  private static final String SCHEMA = "{\"type\":\"number\",\"maximum\":1.50}";

  /** The credentials of the last request for each path. */
  final Map<String, String> credentials = new ConcurrentHashMap<>();

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final int portOfRedirects;

  VendorServer(int portOfRedirects) throws IOException {
    this.portOfRedirects = portOfRedirects;
    server.createContext("/", this::answer);
    server.start();
  }

  int port() {
    return server.getAddress().getPort();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String sent =
        Stream.of("Authorization", "Proxy-Authorization")
            .flatMap(name -> Stream.ofNullable(exchange.getRequestHeaders().getFirst(name)))
            .collect(Collectors.joining(", "));
    boolean first = credentials.put(path, sent) == null;
    exchange.getResponseHeaders().add("Retry-After", "1");
    exchange.getResponseHeaders().add("Location", "http://127.0.0.1:" + portOfRedirects + "/plain");
    switch (path) {
      case "/wrapped" ->
          send(exchange, 200, "{\"data\":{\"version\":7,\"schema\":" + SCHEMA + "}}", 0);
      case "/busy" -> send(exchange, first ? 429 : 200, SCHEMA, 0);
      case "/moved" -> send(exchange, 302, "Moved", 0);
      case "/refused" -> send(exchange, 401, "{\"message\":\"Invalid: " + sent + "\"}", 0);
      case "/page" -> send(exchange, 200, "<html><title>Sign in</title></html>", 0);
      case "/cut" -> send(exchange, 200, SCHEMA, 100);
      default -> send(exchange, 200, SCHEMA, 0);
    }
  }

  private static void send(HttpExchange exchange, int status, String body, int missingBytes)
      throws IOException {
    exchange.sendResponseHeaders(status, (long) body.length() + missingBytes);
    try (var out = exchange.getResponseBody()) {
      out.write(body.getBytes(StandardCharsets.UTF_8));
      out.flush();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
