package dev.formwright.processor.fetch;

import dev.formwright.processor.input.settings.Terms;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Sends one request and reads its reply before a deadline. */
final class Transport {
  private final FetchLimits limits;
  private final Surroundings surroundings;
  private final Credentials secrets;
  private final Terms terms;
  private final Map<Optional<Proxy>, HttpClient> clients = new HashMap<>();

  /** A reply whose body is still arriving. */
  private record Arrival(HttpResponse.ResponseInfo head, BoundedBody body) {
    Reply brokenOff() {
      return new Reply(head.statusCode(), head.headers(), body.soFar(), false);
    }
  }

  Transport(FetchLimits limits, Surroundings surroundings, Credentials secrets, Terms terms) {
    this.terms = terms;
    this.limits = limits;
    this.surroundings = surroundings;
    this.secrets = secrets;
  }

  /** The deadline is a value of {@link System#nanoTime}. */
  Reply send(Request request, long deadline) throws FetchException, InterruptedException {
    Proxy proxy = surroundings.proxyFor(URI.create(request.origin().toString()));
    String peer = request.origin() + (proxy == null ? "" : " (through the proxy " + proxy + ")");
    AtomicReference<@Nullable Arrival> arrival = new AtomicReference<>();
    CompletableFuture<HttpResponse<byte[]>> exchange =
        clients
            .computeIfAbsent(Optional.ofNullable(proxy), Transport::newClient)
            .sendAsync(
                httpRequest(request, proxy),
                info -> {
                  BoundedBody body = new BoundedBody(mostBytes(info.statusCode()));
                  arrival.set(new Arrival(info, body));
                  return body;
                });
    try {
      // The client's own timeout ends with the headers, and would let a body stall for ever.
      HttpResponse<byte[]> response =
          exchange.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      byte[] body = response.body();
      return new Reply(
          response.statusCode(),
          response.headers(),
          body,
          body.length <= mostBytes(response.statusCode()));
    } catch (TimeoutException | ExecutionException e) {
      Arrival started = arrival.get();
      if (started != null && started.head().statusCode() != 200) {
        return started.brokenOff();
      }
      if (e instanceof TimeoutException) {
        throw new FetchException(
            "%s gave no complete reply within %s s. Try again, or raise %s."
                .formatted(peer, limits.timeout().toSeconds(), terms.parameter("timeout")));
      }
      throw new FetchException(
          started == null
              ? "Cannot reach " + peer + ": " + explain(e) + "."
              : "The reply of " + peer + " was cut off before its end.");
    } finally {
      exchange.cancel(true);
    }
  }

  private int mostBytes(int status) {
    if (status == 200) {
      return limits.maxSize();
    }
    return Reply.isRedirect(status) ? -1 : Reply.START;
  }

  private HttpRequest httpRequest(Request request, @Nullable Proxy proxy) {
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(request.url())
            .header("Accept", "application/schema+json, application/json, */*;q=0.5")
            .header("Accept-Encoding", "gzip")
            .header("User-Agent", "Formwright");
    if (request.token() != null) {
      builder.header("Authorization", "Bearer " + request.token());
    }
    String credentials = proxy == null ? null : proxy.basicCredentials();
    if (proxy != null && credentials != null) {
      secrets.addDoubtful(proxy.password());
      // Not through an Authenticator: with one, the JDK drops the Authorization header.
      secrets.add(credentials);
      builder.header("Proxy-Authorization", "Basic " + credentials);
    }
    return builder.build();
  }

  private static HttpClient newClient(Optional<Proxy> proxy) {
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER);
    proxy.ifPresent(
        via -> builder.proxy(ProxySelector.of(new InetSocketAddress(via.host(), via.port()))));
    return builder.build();
  }

  /** Passes on no message that could quote what the server sent. */
  private static String explain(Throwable failure) {
    String reason = "the connection broke, or the answer was not HTTP";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (cause instanceof UnresolvedAddressException) {
        return "the host name is unknown";
      } else if (cause instanceof SSLException) {
        return "TLS failed (" + message + ")";
      } else if (message.matches("Tunnel failed, got: \\d+")) {
        return "the proxy answered " + message.replaceAll("\\D", "");
      } else if (cause instanceof ConnectException) {
        reason = "no connection could be made";
      }
    }
    return reason;
  }
}
