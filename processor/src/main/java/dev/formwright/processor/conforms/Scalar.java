package dev.formwright.processor.conforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.json.Numbers;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A Java type that Jackson reads and writes as a whole.
 *
 * @param kinds the JSON values that it can hold
 * @param format the format of its text, if it has one
 * @param bits the width of a whole number, or 0
 */
record Scalar(Kinds kinds, @Nullable Format format, int bits) {
  private static final Kinds MOMENT = Kinds.STRING.or(Kinds.NUMBER);
  private static final Map<String, Scalar> BY_NAME = new HashMap<>();

  static {
    add(Kinds.BOOLEAN, null, 0, "boolean", "Boolean", "AtomicBoolean");
    add(Kinds.INTEGER, null, Byte.SIZE, "byte", "Byte");
    add(Kinds.INTEGER, null, Short.SIZE, "short", "Short");
    add(Kinds.INTEGER, null, Integer.SIZE, "int", "Integer", "AtomicInteger");
    add(Kinds.INTEGER, null, Long.SIZE, "long", "Long", "AtomicLong");
    add(Kinds.INTEGER, null, 0, "BigInteger");
    add(Kinds.NUMBER, null, 0, "float", "Float", "double", "Double", "BigDecimal", "Number");
    add(Kinds.STRING, null, 0, "String", "CharSequence", "StringBuilder", "char", "Character");
    add(Kinds.STRING, null, 0, "byte[]", "char[]", "ByteBuffer", "Locale", "Currency", "Charset");
    add(Kinds.STRING, null, 0, "Path", "File", "Pattern", "InetAddress", "TimeZone", "ZoneId");
    add(Kinds.STRING, null, 0, "ZoneOffset", "YearMonth", "MonthDay");
    add(Kinds.STRING, Format.UUID, 0, "UUID");
    add(Kinds.STRING, Format.URI, 0, "URI", "URL");
    add(Kinds.STRING, Format.DATE, 0, "LocalDate");
    add(Kinds.STRING, Format.TIME, 0, "LocalTime", "OffsetTime");
    add(Kinds.STRING, Format.DURATION, 0, "Period");
    add(Kinds.STRING, Format.DATE_TIME, 0, "LocalDateTime");
    add(MOMENT, Format.DATE_TIME, 0, "OffsetDateTime", "ZonedDateTime", "Instant");
    add(MOMENT, Format.DURATION, 0, "Duration");
    add(MOMENT, null, 0, "Date", "Calendar", "Timestamp", "Year");
  }

  private static void add(Kinds kinds, @Nullable Format format, int bits, String... names) {
    Stream.of(names).forEach(name -> BY_NAME.put(name, new Scalar(kinds, format, bits)));
  }

  static @Nullable Scalar of(TypeMirror type) {
    boolean foreign =
        type instanceof DeclaredType declared
            && !CompilerView.isOfJdk((TypeElement) declared.asElement());
    return foreign ? null : BY_NAME.get(CompilerView.describe(type).replace(" ", ""));
  }

  /** The kinds that one member holds. A time is text or a number, as the mapper is set up. */
  Kinds kindsFor(Kinds wanted, Marks marks) {
    String shape = marks.text("JsonFormat", "shape");
    if (shape.equals("STRING")) {
      return Kinds.STRING;
    }
    if (kinds.equals(MOMENT)) {
      return wanted.isWithin(Kinds.NUMBER) ? wanted : Kinds.STRING;
    }
    return kinds;
  }

  boolean suits(@Nullable Format wanted) {
    return format == null
        || wanted == null
        || format == wanted
        || (format == Format.URI && wanted.keyword().matches("[ui]ri(-reference)?"));
  }

  boolean holds(JsonNode number) {
    return isInRange(number, 0, 0);
  }

  /** An exclusive limit may lie one past the type's range, since no valid value reaches it. */
  boolean holdsValuesUpTo(Keyword.Bound bound) {
    return isInRange(
        bound.limit(),
        bound.constraint() == Constraint.EXCLUSIVE_MINIMUM ? 1 : 0,
        bound.constraint() == Constraint.EXCLUSIVE_MAXIMUM ? 1 : 0);
  }

  private boolean isInRange(JsonNode number, int slackBelow, int slackAbove) {
    if (bits == 0 || !number.isNumber()) {
      return true;
    }
    BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
    BigInteger lowest = half.negate().subtract(BigInteger.valueOf(slackBelow));
    BigInteger highest = half.add(BigInteger.valueOf(slackAbove - 1L));
    return Numbers.compare(number, BigIntegerNode.valueOf(lowest)) >= 0
        && Numbers.compare(number, BigIntegerNode.valueOf(highest)) <= 0;
  }
}
