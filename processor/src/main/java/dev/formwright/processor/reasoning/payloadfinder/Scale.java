package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Numbers and dates as points on a line. */
final class Scale {
  private static final long FIRST_DAY = LocalDate.of(1, 1, 1).toEpochDay();
  private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay();
  private static final int MOST_HALVINGS = 64;

  private Scale() {}

  static boolean isDate(JsonNode value) {
    return value.isTextual() && Format.DATE.matches(value.textValue());
  }

  /** A number itself, or a date's day; null for other values. */
  static @Nullable BigDecimal position(JsonNode value) {
    if (isDate(value)) {
      return BigDecimal.valueOf(LocalDate.parse(value.textValue()).toEpochDay());
    }
    return Numbers.isNumber(value) ? Numbers.decimal(value) : null;
  }

  static JsonNode date(BigDecimal day) {
    long bounded =
        (long) Math.max((double) FIRST_DAY, Math.min((double) LAST_DAY, day.doubleValue()));
    return TextNode.valueOf(LocalDate.ofEpochDay(bounded).toString());
  }

  static JsonNode number(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    if (plain.scale() > 0 || plain.scale() < -100) {
      return DecimalNode.valueOf(plain);
    }
    BigInteger whole = plain.toBigInteger();
    if (whole.bitLength() < Integer.SIZE) {
      return IntNode.valueOf(whole.intValue());
    }
    return whole.bitLength() < Long.SIZE
        ? LongNode.valueOf(whole.longValue())
        : BigIntegerNode.valueOf(whole);
  }

  /** The neighbours on either side of each place, between the given values, where a test turns. */
  static List<JsonNode> turningPoints(List<JsonNode> values, Predicate<JsonNode> test) {
    boolean dates = values.stream().anyMatch(Scale::isDate);
    Function<BigDecimal, JsonNode> toValue = dates ? Scale::date : Scale::number;
    TreeMap<BigDecimal, Boolean> outcomes = new TreeMap<>();
    for (JsonNode value : values) {
      BigDecimal position = isDate(value) == dates ? position(value) : null;
      if (position != null) {
        outcomes.computeIfAbsent(
            position.setScale(0, RoundingMode.FLOOR), at -> test.test(toValue.apply(at)));
      }
    }
    List<JsonNode> points = new ArrayList<>();
    outcomes.forEach(
        (start, outcome) -> {
          Map.Entry<BigDecimal, Boolean> next = outcomes.higherEntry(start);
          if (next != null && !next.getValue().equals(outcome)) {
            BigDecimal last =
                lastWith(start, next.getKey(), at -> test.test(toValue.apply(at)) == outcome);
            points.add(toValue.apply(last));
            points.add(toValue.apply(last.add(BigDecimal.ONE)));
          }
        });
    return points;
  }

  private static BigDecimal lastWith(BigDecimal start, BigDecimal end, Predicate<BigDecimal> test) {
    BigDecimal low = start;
    BigDecimal high = end;
    for (int i = 0; i < MOST_HALVINGS && high.subtract(low).compareTo(BigDecimal.ONE) > 0; i++) {
      BigDecimal middle = low.add(high).divide(BigDecimal.valueOf(2), 0, RoundingMode.FLOOR);
      if (test.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
