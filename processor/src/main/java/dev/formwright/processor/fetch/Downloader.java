package dev.formwright.processor.fetch;

import dev.formwright.processor.fetch.Transport.Reply;
import java.time.Duration;
import java.util.Set;

/** Follows redirects and waits for a busy server, until there is a body or a reason to give up. */
final class Downloader {
  private static final int MOST_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> BUSY = Set.of(429, 502, 503, 504);

  private final FetchLimits limits;
  private final Surroundings surroundings;
  private final Credentials secrets;
  private final Transport transport;

  private record Exchange(Request request, Reply reply) {
    String summary() {
      return request.origin() + " answered " + reply.status();
    }
  }

  Downloader(FetchLimits limits, Surroundings surroundings, Credentials secrets) {
    this.limits = limits;
    this.surroundings = surroundings;
    this.secrets = secrets;
    this.transport = new Transport(limits, surroundings, secrets);
  }

  byte[] download(Request request) throws FetchException, InterruptedException {
    Exchange last = attempt(request);
    for (int retry = 0; retry < limits.retries() && BUSY.contains(last.reply().status()); retry++) {
      Duration wait = waitBefore(retry, last);
      surroundings.pause(
          wait, secrets.hideIn(last.summary() + ". Trying again in " + wait.toSeconds() + " s."));
      last = attempt(request);
    }
    if (last.reply().status() != 200) {
      throw new FetchException(last.summary() + ". " + advice(last));
    }
    if (last.reply().body().length > limits.maxSize()) {
      throw new FetchException(
          "The reply is larger than %s bytes. Raise <maxSize> if that is expected."
              .formatted(limits.maxSize()));
    }
    return last.reply().body();
  }

  private Exchange attempt(Request first) throws FetchException, InterruptedException {
    long deadline = System.nanoTime() + limits.timeout().toNanos();
    Request request = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Reply reply = transport.send(request, deadline);
      if (!REDIRECTS.contains(reply.status())) {
        return new Exchange(request, reply);
      }
      request = request.redirectedTo(reply.headers().firstValue("Location").orElse(""));
      secrets.addFrom(request.url());
    }
    throw new FetchException(first.origin() + " redirects more than " + MOST_REDIRECTS + " times.");
  }

  private Duration waitBefore(int retry, Exchange busy) throws FetchException {
    long most = limits.maxRetryWait().toSeconds();
    Duration backOff = Duration.ofSeconds(Math.min(most, 1L << Math.min(retry, Integer.SIZE)));
    Duration wait = RetryAfter.in(busy.reply().headers()).orElse(backOff);
    if (wait.compareTo(limits.maxRetryWait()) > 0) {
      throw new FetchException(
          "%s and asks to wait %s s, more than <maxRetryWait> (%s s). Try again later."
              .formatted(busy.summary(), wait.toSeconds(), most));
    }
    return wait;
  }

  private String advice(Exchange failed) {
    int status = failed.reply().status();
    if (BUSY.contains(status)) {
      return "Gave up after attempt " + (limits.retries() + 1L) + ". Try again later.";
    }
    return switch (status) {
      case 401, 403 -> adviceOnToken(failed.request());
      case 404, 410 -> "Check the URL.";
      case 407 -> "Check the proxy's user name and password in settings.xml.";
      default -> "Only a reply with status 200 is taken for a schema.";
    };
  }

  private static String adviceOnToken(Request request) {
    if (request.tokenWithheld()) {
      return "A redirect led there, so the token was not sent. If you trust that address, make it the URL.";
    }
    return request.token() == null
        ? "No token was sent. Give one with <serverId> or <tokenVariable>."
        : "The token was refused. It may have expired, or lack the right to read this.";
  }
}
