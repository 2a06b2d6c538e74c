package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.format.Lengths;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A keyword that measures a value against one limit, which a form may compute. */
public enum Constraint {
  MULTIPLE_OF(Fault.MULTIPLE_OF, JsonType.NUMBER),
  MAXIMUM(Fault.MAXIMUM, JsonType.NUMBER),
  EXCLUSIVE_MAXIMUM(Fault.EXCLUSIVE_MAXIMUM, JsonType.NUMBER),
  MINIMUM(Fault.MINIMUM, JsonType.NUMBER),
  EXCLUSIVE_MINIMUM(Fault.EXCLUSIVE_MINIMUM, JsonType.NUMBER),
  MIN_LENGTH(Fault.MIN_LENGTH, JsonType.STRING),
  MAX_LENGTH(Fault.MAX_LENGTH, JsonType.STRING),
  /** {@code minLength} as forms count it. */
  MIN_GRAPHEMES(Fault.MIN_LENGTH, JsonType.STRING),
  /** {@code maxLength} as forms count it. */
  MAX_GRAPHEMES(Fault.MAX_LENGTH, JsonType.STRING),
  MIN_ITEMS(Fault.MIN_ITEMS, JsonType.ARRAY),
  MAX_ITEMS(Fault.MAX_ITEMS, JsonType.ARRAY),
  MIN_PROPERTIES(Fault.MIN_PROPERTIES, JsonType.OBJECT),
  MAX_PROPERTIES(Fault.MAX_PROPERTIES, JsonType.OBJECT),
  MIN_DATE(Fault.MIN_DATE, JsonType.STRING),
  MAX_DATE(Fault.MAX_DATE, JsonType.STRING),
  /** Takes no limit. */
  FILE_STRUCTURE(Fault.FILE_STRUCTURE, JsonType.ARRAY),
  MAX_FILE_SIZE(Fault.MAX_FILE_SIZE, JsonType.ARRAY),
  ACCEPT(Fault.ACCEPT, JsonType.ARRAY),
  /** Only when computed, like the three after it; written ones have keywords of their own. */
  CONST(Fault.CONST, null),
  ENUM(Fault.ENUM, null),
  PATTERN(Fault.PATTERN, JsonType.STRING),
  FORMAT(Fault.FORMAT, JsonType.STRING),
  /** {@link #MIN_GRAPHEMES}, and also as version 0 of the library counts: trimmed, in UTF-16. */
  MIN_TRIMMED_LENGTH(Fault.MIN_LENGTH, JsonType.STRING),
  /** Likewise for {@link #MAX_GRAPHEMES}. */
  MAX_TRIMMED_LENGTH(Fault.MAX_LENGTH, JsonType.STRING),
  /** A format that the application supplies. Its name is the limit. */
  OWN_FORMAT(Fault.FORMAT, JsonType.STRING);

  private final Fault fault;
  private final @Nullable JsonType subject;

  Constraint(Fault fault, @Nullable JsonType subject) {
    this.fault = fault;
    this.subject = subject;
  }

  public String keyword() {
    return fault.keyword();
  }

  /** The type of the values that this measures, or null for all. Other values pass. */
  public @Nullable JsonType subject() {
    return subject;
  }

  /** A rule's result as a limit, or null where it leaves the keyword as it was. */
  public @Nullable JsonNode usable(@Nullable JsonNode result) {
    if (result == null || result.isMissingNode()) {
      return null;
    }
    return switch (this) {
      case CONST -> result;
      case ENUM -> result.isArray() ? result : null;
      case MIN_DATE, MAX_DATE, ACCEPT, PATTERN, FORMAT ->
          result.isTextual() && !result.textValue().isBlank() ? result : null;
      default -> {
        JsonNode number = result.isTextual() ? numberIn(result.textValue()) : result;
        boolean usable =
            this == MULTIPLE_OF
                ? Numbers.isNumber(number) && number.doubleValue() > 0
                : number.isNumber() && !Double.isNaN(number.doubleValue());
        yield usable ? number : null;
      }
    };
  }

  public boolean allows(JsonNode value, JsonNode limit, Context context) {
    if (subject != null
        && !(subject == JsonType.NUMBER ? value.isNumber() : subject.matches(value))) {
      return true;
    }
    return switch (this) {
      case MULTIPLE_OF -> Numbers.isMultipleOf(value, limit);
      case MAXIMUM -> Numbers.compare(value, limit) <= 0;
      case EXCLUSIVE_MAXIMUM -> Numbers.compare(value, limit) < 0;
      case MINIMUM -> Numbers.compare(value, limit) >= 0;
      case EXCLUSIVE_MINIMUM -> Numbers.compare(value, limit) > 0;
      case MIN_LENGTH -> !Lengths.hasFewerCodePoints(value.textValue(), count(limit));
      case MAX_LENGTH -> !Lengths.hasMoreCodePoints(value.textValue(), count(limit));
      case MIN_GRAPHEMES -> !Lengths.hasFewerGraphemes(value.textValue(), count(limit));
      case MAX_GRAPHEMES -> !Lengths.hasMoreGraphemes(value.textValue(), count(limit));
      case MIN_TRIMMED_LENGTH -> !Lengths.isShorterTrimmed(value.textValue(), count(limit));
      case MAX_TRIMMED_LENGTH -> !Lengths.isLongerTrimmed(value.textValue(), count(limit));
      case MIN_ITEMS, MIN_PROPERTIES -> value.size() >= count(limit);
      case MAX_ITEMS, MAX_PROPERTIES -> value.size() <= count(limit);
      case MIN_DATE -> !DateLimits.isBefore(value.textValue(), limit.textValue());
      case MAX_DATE -> !DateLimits.isBefore(limit.textValue(), value.textValue());
      case FILE_STRUCTURE -> FileLists.isWellFormed(value);
      case MAX_FILE_SIZE -> !FileLists.hasLargerThan(value, limit.doubleValue());
      case ACCEPT -> !FileLists.hasOtherThan(value, limit.textValue());
      case CONST -> Numbers.isNumber(limit) == limit.isNumber() && JsonValues.equal(value, limit);
      case ENUM -> OptionSet.of(limit).contains(value);
      case PATTERN -> matchesComputed(value.textValue(), limit.textValue(), context);
      case OWN_FORMAT -> context.hasFormat(limit.textValue(), value.textValue());
      case FORMAT -> {
        Format format = Format.named(limit.textValue());
        yield format != null
            ? format.inForms().matches(value.textValue())
            : !context.environment().formats().containsKey(limit.textValue())
                || OWN_FORMAT.allows(value, limit, context);
      }
    };
  }

  /** Notes that the value is past the limit. Returns true if validation is to stop. */
  public boolean reject(
      JsonNode value,
      JsonNode limit,
      Context context,
      String schemaLocation,
      @Nullable String message) {
    return !context.isReporting()
        || context.reject(fault(limit), schemaLocation, argument(value, limit), message);
  }

  public Fault fault(JsonNode limit) {
    return switch (this) {
      case MIN_ITEMS -> count(limit) == 1 ? Fault.MIN_ONE_ITEM : fault;
      case MAX_ITEMS -> count(limit) == 1 ? Fault.MAX_ONE_ITEM : fault;
      case FORMAT, OWN_FORMAT -> Fault.ofFormat(limit.asText());
      default -> fault;
    };
  }

  /** What the default message quotes. */
  public String argument(JsonNode value, JsonNode limit) {
    return switch (this) {
      case ENUM -> JsonValues.displayBare(value);
      case CONST -> JsonValues.display(limit);
      case MAX_FILE_SIZE -> FileLists.megabytes(limit.doubleValue());
      default -> JsonValues.displayBare(limit);
    };
  }

  /** A limit on a length or size as an int; a computed one may have a fraction. */
  public int count(JsonNode limit) {
    boolean lower = fault == Fault.MIN_LENGTH || this == MIN_ITEMS || this == MIN_PROPERTIES;
    return (int) (lower ? Math.ceil(limit.doubleValue()) : Math.floor(limit.doubleValue()));
  }

  private static JsonNode numberIn(String text) {
    try {
      return DoubleNode.valueOf(Double.parseDouble(text));
    } catch (NumberFormatException notANumber) {
      return MissingNode.getInstance();
    }
  }

  private static boolean matchesComputed(String text, String pattern, Context context) {
    try {
      return EcmaPattern.compile(pattern).find(text, context.limits());
    } catch (PatternSyntaxException builtFromThePayload) {
      return false;
    }
  }
}
