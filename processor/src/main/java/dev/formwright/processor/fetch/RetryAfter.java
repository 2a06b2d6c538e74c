package dev.formwright.processor.fetch;

import java.math.BigInteger;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the {@code Retry-After} header. */
final class RetryAfter {
  /** The usual form of an HTTP date and the two obsolete ones. */
  private static final List<DateTimeFormatter> DATES =
      List.of(
          DateTimeFormatter.RFC_1123_DATE_TIME,
          inUtc("EEEE, dd-MMM-yy HH:mm:ss 'GMT'"),
          inUtc("EEE MMM ppd HH:mm:ss yyyy"));

  private RetryAfter() {}

  /** How long the server asks to wait, or empty if it does not say so readably. */
  static Optional<Duration> in(HttpHeaders headers) {
    String value = headers.firstValue("Retry-After").orElse("").strip();
    if (value.matches("[0-9]+")) {
      BigInteger seconds = new BigInteger(value).min(BigInteger.valueOf(Long.MAX_VALUE));
      return Optional.of(Duration.ofSeconds(seconds.longValue()));
    }
    // The server's clock counts, as this machine's may differ.
    Instant now = headers.firstValue("Date").flatMap(RetryAfter::date).orElseGet(Instant::now);
    return date(value).map(then -> then.isAfter(now) ? Duration.between(now, then) : Duration.ZERO);
  }

  private static Optional<Instant> date(String text) {
    return DATES.stream().flatMap(form -> date(text, form).stream()).findFirst();
  }

  private static Optional<Instant> date(String text, DateTimeFormatter form) {
    try {
      return Optional.of(form.parse(text, Instant::from));
    } catch (DateTimeParseException otherForm) {
      return Optional.empty();
    }
  }

  private static DateTimeFormatter inUtc(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.UTC);
  }
}
