package dev.formwright.example;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A validation service whose path says how it is to answer. */
final class LoopbackRegistry implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  final List<String> requests = new CopyOnWriteArrayList<>();
  final AtomicInteger mostAtOnce = new AtomicInteger();

  private final AtomicInteger waiting = new AtomicInteger();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  LoopbackRegistry() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::serve);
    server.start();
  }

  String authority() {
    return HOST + ":" + server.getAddress().getPort();
  }

  URI address(String behaviour) {
    return URI.create("http://" + authority() + "/" + behaviour);
  }

  private void serve(HttpExchange exchange) throws IOException {
    String behaviour = exchange.getRequestURI().getPath().substring(1);
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    requests.add(exchange.getRequestMethod() + " " + body);
    try (exchange) {
      switch (behaviour) {
        case "stall" -> closed.await();
        case "stall-in-body" -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write('{');
          exchange.getResponseBody().flush();
          closed.await();
        }
        case "endless" -> {
          exchange.sendResponseHeaders(200, 0);
          while (closed.getCount() > 0) {
            exchange.getResponseBody().write(new byte[8_192]);
          }
        }
        case "slow" -> {
          mostAtOnce.accumulateAndGet(waiting.incrementAndGet(), Math::max);
          Thread.sleep(50);
          waiting.decrementAndGet();
          reply(exchange, 200, "{}");
        }
        case "redirect" -> {
          exchange.getResponseHeaders().add("Location", address("200").toString());
          reply(exchange, 307, "{}");
        }
        case "html" -> reply(exchange, 400, "<h1>Bad request</h1>");
        default -> reply(exchange, Integer.parseInt(behaviour), "{\"message\": \"غير مسجل\"}");
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void reply(HttpExchange exchange, int status, String text) throws IOException {
    byte[] body = text.getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() {
    closed.countDown();
    server.stop(0);
    threads.shutdownNow();
  }
}
