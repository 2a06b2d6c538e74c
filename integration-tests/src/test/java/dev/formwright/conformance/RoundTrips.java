package dev.formwright.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.OffsetDateTime;

/** What it means for JSON to come back from a record unharmed. */
public final class RoundTrips {
  private static final String DATE_TIME = "\\d{4}-\\d\\d-\\d\\d[Tt]\\d\\d:\\d\\d:";

  private RoundTrips() {}

  /** Numbers compare by value, date-times by instant and offset, all else exactly. */
  public static boolean same(JsonNode sent, JsonNode returned) {
    return sent.equals((left, right) -> sameScalar(left, right) ? 0 : 1, returned);
  }

  private static boolean sameScalar(JsonNode left, JsonNode right) {
    if (left.isNumber() && right.isNumber()) {
      return left.decimalValue().compareTo(right.decimalValue()) == 0;
    }
    if (!left.equals(right)
        && left.asText().matches(DATE_TIME + ".*")
        && right.asText().matches(DATE_TIME + ".*")) {
      return OffsetDateTime.parse(left.asText()).equals(OffsetDateTime.parse(right.asText()));
    }
    return left.equals(right);
  }

  /** Whether it holds an integer past long, or a date-time that {@code OffsetDateTime} lacks. */
  public static boolean mayNotFit(JsonNode value) {
    for (JsonNode child : value) {
      if (mayNotFit(child)) {
        return true;
      }
    }
    return value.isNumber()
        ? value.decimalValue().toBigInteger().bitLength() > 63
        : value.asText().matches(DATE_TIME + "(60.*|\\d\\d\\.\\d{10}.*)");
  }
}
