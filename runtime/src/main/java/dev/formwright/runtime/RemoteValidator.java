package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.form.Field;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.limit.LimitExceededException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Validates a payload and has each {@code __validationApi} judge its field. Thread-safe. Keep the
 * instance, since the bound on concurrent calls is its own.
 *
 * <p>A value that a service refuses is a violation with the keyword {@code validationApi}. One that
 * could not be checked is a violation with the keyword {@code unchecked}, so it is never valid.
 */
public final class RemoteValidator {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NEVER)
          .build();

  private final List<String> hosts;
  private final Duration timeout;
  private final int replyLimit;
  private final RemoteProtocol protocol;
  private final ThreadPoolExecutor callers;

  private RemoteValidator(
      List<String> hosts,
      Duration timeout,
      int concurrency,
      int replyLimit,
      RemoteProtocol protocol) {
    Objects.requireNonNull(timeout, "timeout");
    if (timeout.toNanos() < 1 || concurrency < 1 || replyLimit < 1) {
      throw new IllegalArgumentException("Timeout, concurrency and reply limit must be above 0.");
    }
    this.hosts = hosts;
    this.timeout = timeout;
    this.replyLimit = replyLimit;
    this.protocol = Objects.requireNonNull(protocol, "protocol");
    this.callers =
        new ThreadPoolExecutor(
            concurrency, concurrency, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    // Idle threads end, so there is nothing to close.
    callers.allowCoreThreadTimeOut(true);
  }

  /** Calls these hosts and no others. Each is a whole name, or {@code name:port} for one port. */
  public static RemoteValidator allowing(String... hosts) {
    return new RemoteValidator(
        List.of(Objects.requireNonNull(hosts, "hosts")),
        Duration.ofSeconds(5),
        4,
        65_536,
        new RemoteProtocol() {});
  }

  /** The time for all calls about one payload, waiting and reading included; 5 s by default. */
  public RemoteValidator withTimeout(Duration value) {
    return new RemoteValidator(hosts, value, callers.getCorePoolSize(), replyLimit, protocol);
  }

  /** The most calls under way at once, over all payloads; 4 by default. */
  public RemoteValidator withConcurrency(int value) {
    return new RemoteValidator(hosts, timeout, value, replyLimit, protocol);
  }

  /** The most bytes in a reply's body; 64 KiB by default. */
  public RemoteValidator withReplyLimit(int value) {
    return new RemoteValidator(hosts, timeout, callers.getCorePoolSize(), value, protocol);
  }

  public RemoteValidator withProtocol(RemoteProtocol value) {
    return new RemoteValidator(hosts, timeout, callers.getCorePoolSize(), replyLimit, value);
  }

  public CompletableFuture<ValidationResult> validate(Schema schema, JsonNode payload) {
    return validate(schema, payload, ValidationOptions.defaults());
  }

  /**
   * The schema's own violations, then the services'. A value that has failed already is not sent.
   */
  public CompletableFuture<ValidationResult> validate(
      Schema schema, JsonNode payload, ValidationOptions options) {
    Objects.requireNonNull(schema, "schema");
    List<Failure> failures = new ArrayList<>();
    for (Violation violation : schema.validate(payload, options).violations()) {
      failures.add(violation.failure());
    }
    List<Field> fields = List.of();
    try {
      fields = schema.formState(payload, options).filledWith("__validationApi");
    } catch (LimitExceededException exceeded) {
      failures.add(
          new Failure(List.of(), Fault.LIMIT, "#", String.valueOf(exceeded.getMessage()), null));
    }
    long deadline = System.nanoTime() + timeout.toNanos();
    List<CompletableFuture<@Nullable Failure>> calls = new ArrayList<>();
    for (Field field : fields) {
      List<Object> path = pathTo(field, payload);
      if (!hasFailed(path, failures)) {
        calls.add(CompletableFuture.supplyAsync(() -> judge(field, path, deadline), callers));
      }
    }
    return CompletableFuture.allOf(calls.toArray(new CompletableFuture<?>[0]))
        .thenApply(
            done -> {
              for (CompletableFuture<@Nullable Failure> call : calls) {
                Failure failure = call.join();
                if (failure != null) {
                  failures.add(failure);
                }
              }
              return ValidationResult.of(failures);
            });
  }

  /** The steps to a field as a failure has them: names, and indexes as numbers. */
  private static List<Object> pathTo(Field field, JsonNode payload) {
    List<Object> path = new ArrayList<>();
    JsonNode at = payload;
    for (String step : Pointers.split(field.pointer())) {
      path.add(at.isArray() ? Integer.valueOf(step) : step);
      at = at.isArray() ? at.path(Integer.parseInt(step)) : at.path(step);
    }
    return path;
  }

  private static boolean hasFailed(List<Object> path, List<Failure> failures) {
    for (Failure failure : failures) {
      if (Collections.indexOfSubList(failure.path(), path) == 0) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Failure judge(Field field, List<Object> path, long deadline) {
    String address = field.attribute("__metadata").path("__validationApi").asText();
    String cause;
    try {
      String message = call(protocol.request(URI.create(address), field).build(), deadline);
      return message == null ? null : new Failure(path, Fault.REMOTE, "#", "", message);
    } catch (TimeoutException late) {
      cause = "the service did not answer in time";
    } catch (ExecutionException failed) {
      cause = "the call failed, or its reply was too large";
    } catch (IOException | InterruptedException | RuntimeException failed) {
      cause = Objects.requireNonNullElse(failed.getMessage(), "the call failed");
    }
    return new Failure(path, Fault.NOT_CHECKED, "#", cause, null);
  }

  private @Nullable String call(HttpRequest request, long deadline)
      throws IOException, InterruptedException, ExecutionException, TimeoutException {
    // The request's own address, since a protocol may change it. It can only be http or https.
    requireAllowed(request.uri());
    if (deadline - System.nanoTime() <= 0) {
      throw new TimeoutException();
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Future<HttpResponse<Void>> reply =
        CLIENT.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk -> {
                  body.writeBytes(chunk.orElse(new byte[0]));
                  if (body.size() > replyLimit) {
                    throw new IllegalStateException();
                  }
                }));
    try {
      // A request's own timeout would end with the headers.
      int status = reply.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS).statusCode();
      return protocol.violation(status, body.toByteArray());
    } finally {
      reply.cancel(true);
    }
  }

  private void requireAllowed(URI address) throws IOException {
    int usualPort = address.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    String withPort =
        address.getHost() + ":" + (address.getPort() < 0 ? usualPort : address.getPort());
    for (String host : hosts) {
      if (host.equalsIgnoreCase(address.getHost()) || host.equalsIgnoreCase(withPort)) {
        return;
      }
    }
    throw new IOException("the host " + withPort + " is not allowed");
  }
}
