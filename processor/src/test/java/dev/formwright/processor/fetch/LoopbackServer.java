package dev.formwright.processor.fetch;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Answers requests with given bytes, in turn, so that replies can also be broken ones. */
final class LoopbackServer implements AutoCloseable {
  /** At the end of a reply, keeps the connection open. */
  static final String STALL = "<stall>";

  /** The head of each request so far. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final List<String> replies = new CopyOnWriteArrayList<>();
  private final List<Socket> connections = new CopyOnWriteArrayList<>();
  private final ServerSocket socket = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());

  LoopbackServer() throws IOException {
    Thread thread = new Thread(this::serve);
    thread.setDaemon(true);
    thread.start();
  }

  static String reply(int status, String body, String... headers) {
    return reply(status, body.getBytes(StandardCharsets.UTF_8), headers);
  }

  /** Each character of the result stands for one byte. */
  static String reply(int status, byte[] body, String... headers) {
    return "HTTP/1.1 %s X\r\nConnection: close\r\nContent-Length: %s\r\n%s\r\n%s"
        .formatted(
            status,
            body.length,
            Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()),
            new String(body, StandardCharsets.ISO_8859_1));
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return packed.toByteArray();
  }

  /** Adds replies. The last is repeated. */
  void answer(String... next) {
    replies.addAll(List.of(next));
  }

  int port() {
    return socket.getLocalPort();
  }

  String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  private void serve() {
    while (!socket.isClosed()) {
      try {
        answerOn(socket.accept());
      } catch (IOException | UncheckedIOException closedByEitherSide) {
        // The client hangs up on replies that it does not want, and the test closes the socket.
      }
    }
  }

  private void answerOn(Socket connection) throws IOException {
    connections.add(connection);
    var in =
        new BufferedReader(
            new InputStreamReader(connection.getInputStream(), StandardCharsets.UTF_8));
    requests.add(in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n")));
    String reply = replies.get(Math.min(requests.size(), replies.size()) - 1);
    connection
        .getOutputStream()
        .write(reply.replace(STALL, "").getBytes(StandardCharsets.ISO_8859_1));
    if (!reply.endsWith(STALL)) {
      connection.close();
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
    for (Socket connection : connections) {
      connection.close();
    }
  }
}
