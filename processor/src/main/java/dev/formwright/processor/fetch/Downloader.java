package dev.formwright.processor.fetch;

import dev.formwright.processor.input.settings.Terms;
import dev.formwright.processor.output.BuildLog;
import java.time.Duration;
import java.util.Set;

/** Follows redirects and waits for a busy server, until there is a body or a reason to give up. */
final class Downloader {
  private static final int MOST_REDIRECTS = 10;

  private static final Set<Integer> BUSY = Set.of(429, 502, 503, 504);

  private final FetchLimits limits;
  private final Surroundings surroundings;
  private final Credentials secrets;
  private final BuildLog log;
  private final Terms terms;
  private final Transport transport;

  private record Exchange(Request request, Reply reply) {
    String summary() {
      return request.origin() + " answered " + reply.status();
    }
  }

  Downloader(FetchLimits limits, Surroundings surroundings, Credentials secrets, BuildLog log) {
    this.limits = limits;
    this.surroundings = surroundings;
    this.secrets = secrets;
    this.log = log;
    this.terms = log.terms();
    this.transport = new Transport(limits, surroundings, secrets, terms);
  }

  byte[] download(Request request) throws FetchException, InterruptedException {
    Exchange last = attempt(request);
    for (int retry = 0; retry < limits.retries() && BUSY.contains(last.reply().status()); retry++) {
      Duration wait = waitBefore(retry, last);
      log.info(secrets.hideIn(last.summary() + ". Trying again in " + wait.toSeconds() + " s."));
      surroundings.pause(wait);
      last = attempt(request);
    }
    if (last.reply().status() != 200) {
      throw refusal(last, last.summary() + ". " + advice(last));
    }
    return last.reply()
        .content(limits.maxSize())
        .orElseThrow(
            () ->
                new FetchException(
                    "The reply is larger than %s bytes. Raise %s if that is expected."
                        .formatted(limits.maxSize(), terms.parameter("maxSize"))));
  }

  /** Often only the body says what the server misses. */
  private FetchException refusal(Exchange refused, String message) {
    return FetchException.quoting(message, refused.reply().excerpt(secrets));
  }

  private Exchange attempt(Request first) throws FetchException, InterruptedException {
    long deadline = System.nanoTime() + limits.timeout().toNanos();
    Request request = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Reply reply = transport.send(request, deadline);
      if (!Reply.isRedirect(reply.status())) {
        return new Exchange(request, reply);
      }
      request = request.redirectedTo(reply.headers().firstValue("Location").orElse(""));
      secrets.addFrom(request.url(), false);
    }
    throw new FetchException(first.origin() + " redirects more than " + MOST_REDIRECTS + " times.");
  }

  private Duration waitBefore(int retry, Exchange busy) throws FetchException {
    long most = limits.maxRetryWait().toSeconds();
    Duration backOff = Duration.ofSeconds(Math.min(most, 1L << Math.min(retry, Integer.SIZE)));
    Duration wait = RetryAfter.in(busy.reply().headers()).orElse(backOff);
    if (wait.compareTo(limits.maxRetryWait()) > 0) {
      throw refusal(
          busy,
          "%s and asks to wait %s s, more than %s (%s s). Try again later."
              .formatted(busy.summary(), wait.toSeconds(), terms.parameter("maxRetryWait"), most));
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
      case 400, 422 -> "Check the URL's query parameters.";
      case 404, 410 -> "Check the URL.";
      case 407 -> "Check the proxy's user name and password in " + terms.proxySettings() + ".";
      default -> "Only a reply with status 200 is taken for a schema.";
    };
  }

  private String adviceOnToken(Request request) {
    if (request.tokenWithheld()) {
      return "A redirect led there, so the token was not sent. If you trust that address, make it the URL.";
    }
    return request.token() == null
        ? "No token was sent. Give one with " + Request.tokenParameters(terms) + "."
        : "The token was refused. It may have expired, or lack the right to read this.";
  }
}
