package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a tree. Each reading method gives the current value whole or refuses it, so a
 * record never holds less than its JSON did.
 */
@InternalApi
public final class Decoder {
  private static final String CANNOT_HOLD = "The generated Java type cannot hold this value.";

  final ValidationOptions options;

  /** Null in a strict reading. */
  final @Nullable Tolerance tolerance;

  private final int deepest;
  private JsonNode value;
  private @Nullable Object[] path = new Object[8];
  private int depth;

  /** Where a trial reading gathers the pointers of new options. */
  @Nullable Set<String> newOptions;

  Decoder(JsonNode value, ValidationOptions options, @Nullable Tolerance tolerance) {
    this.tolerance = tolerance;
    this.value = value;
    this.options = options;
    this.deepest = options.limits().get(Limit.NESTING);
  }

  /** Validates, then reads. */
  public static <T> T read(
      JsonNode json, Validator validator, ValidationOptions options, Function<Decoder, T> reader) {
    return options.tolerantReading()
        ? TolerantReading.read(json, validator, options, reader)
        : StrictReading.read(json, validator, options, reader);
  }

  /** Notes that the current value is an option that may have been added since the build. */
  public void acceptNewOption() {
    if (newOptions != null) {
      String pointer = "";
      for (int i = 0; i < depth; i++) {
        pointer = Pointers.append(pointer, String.valueOf(path[i]));
      }
      newOptions.add(pointer);
    }
  }

  /** The current value, to choose a case by. */
  public JsonNode peek() {
    return value;
  }

  /** The context in which to try the current value against a case. */
  public Context context() {
    return options.context();
  }

  /** A member as a {@code switch} sees it: its text, or else its JSON. */
  public String tag(String name) {
    return tagOf(value.path(name));
  }

  /**
   * For a union whose cases do not know the tag: whether there is one, and the reading is tolerant.
   */
  public boolean toleratesTag(String name) {
    return tolerance != null && value.hasNonNull(name);
  }

  /** For such a union that has no case for unknown tags. */
  public void refuseTag(String name) {
    if (toleratesTag(name)) {
      throw noPlace();
    }
  }

  public static String tagOf(JsonNode tag) {
    return tag.isTextual() ? tag.textValue() : '\0' + JsonValues.canonical(tag);
  }

  public String text() {
    if (value instanceof TextNode text) {
      return text.textValue();
    }
    throw otherKind();
  }

  public boolean bool() {
    if (value instanceof BooleanNode bool) {
      return bool.booleanValue();
    }
    throw otherKind();
  }

  public long integer() {
    if (value instanceof IntNode || value instanceof LongNode) {
      return value.longValue();
    }
    BigInteger whole = bigInteger();
    if (whole.bitLength() >= Long.SIZE) {
      throw outOfRange("The integer does not fit a long.", "bigIntegers");
    }
    return whole.longValue();
  }

  public int int32() {
    long whole = integer();
    if (whole != (int) whole) {
      throw outOfRange("The integer does not fit an int.", "bigIntegers");
    }
    return (int) whole;
  }

  public BigInteger bigInteger() {
    expect(Numbers.isInteger(value));
    BigDecimal decimal = Numbers.decimal(value);
    options.limits().check(Limit.NUMBER_EXPONENT, -(long) decimal.scale());
    return decimal.toBigInteger();
  }

  public BigDecimal decimal() {
    expect(Numbers.isNumber(value));
    return Numbers.decimal(value);
  }

  public LocalDate date() {
    String text = text();
    expectFormat(Format.DATE.matches(text));
    return LocalDate.of(
        twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
  }

  private static int twoDigits(String text, int index) {
    return (text.charAt(index) - '0') * 10 + (text.charAt(index + 1) - '0');
  }

  public OffsetDateTime dateTime() {
    String text = text();
    expectFormat(Format.DATE_TIME.matches(text));
    try {
      // Zeros past nanoseconds say nothing, but the parser would refuse them.
      return OffsetDateTime.parse(
          text.length() > 30 ? text.replaceFirst("(\\.\\d{9})0++(?!\\d)", "$1") : text);
    } catch (DateTimeException unfit) {
      throw malformed(
          "OffsetDateTime holds no leap second, digit past nanoseconds or offset past 18 hours. Generate with dateTimesAsText=true.",
          false);
    }
  }

  public URI uri() {
    return parsed(URI::create);
  }

  public UUID uuid() {
    UUID uuid = parsed(UUID::fromString);
    expectFormat(uuid.toString().equals(value.textValue()));
    return uuid;
  }

  private <T> T parsed(Function<String, T> parser) {
    try {
      return parser.apply(text());
    } catch (IllegalArgumentException refused) {
      throw malformed(CANNOT_HOLD, true);
    }
  }

  public NullNode nullNode() {
    expect(value.isNull());
    return NullNode.getInstance();
  }

  /** The current value, as a tree that nothing can change. */
  public JsonNode json() {
    JsonNode json = value;
    if (tolerance != null) {
      tolerance.countUnknownValue();
    }
    if (json instanceof ObjectNode) {
      return new ObjectNode(JsonNodeFactory.instance, object().rest(Decoder::json));
    }
    if (json instanceof ArrayNode) {
      return new ArrayNode(JsonNodeFactory.instance, array().rest(Decoder::json));
    }
    if (json instanceof TextNode || json instanceof BooleanNode || json instanceof NullNode) {
      return json;
    }
    expect(Numbers.isNumber(json));
    return Frozen.scalar(json);
  }

  /** Hands a copy of the current value to a class of the application's own. */
  public <T> T existing(Function<JsonNode, T> fromJson) {
    try {
      return fromJson.apply(json().deepCopy());
    } catch (IllegalArgumentException | ValidationException refused) {
      throw misfit(Fault.JAVA_TYPE, String.valueOf(refused.getMessage()), true);
    }
  }

  /** Applies an enum's factory, which refuses values with {@link IllegalArgumentException}. */
  public <V, T> T converted(V plain, Function<V, T> factory) {
    try {
      return factory.apply(plain);
    } catch (IllegalArgumentException refused) {
      // Its message quotes the value, which may be a secret.
      throw noPlace();
    }
  }

  /** Passes on an option of a tolerant type. A strict reading takes only the known ones. */
  public <T> T option(T option, Predicate<T> isKnown) {
    if (!isKnown.test(option)) {
      if (tolerance == null) {
        throw otherKind();
      }
      tolerance.countUnknownValue();
    }
    return option;
  }

  public <T> @Nullable T orNull(Function<Decoder, T> reader) {
    return value.isNull() ? null : reader.apply(this);
  }

  public <T> Presence<T> presence(Function<Decoder, T> reader) {
    return value.isNull() ? Presence.ofNull() : Presence.of(reader.apply(this));
  }

  public Members object() {
    if (value instanceof ObjectNode object) {
      return new Members(this, object, enter());
    }
    throw otherKind();
  }

  public Items array() {
    if (value instanceof ArrayNode array) {
      return new Items(this, array, enter());
    }
    throw otherKind();
  }

  /** Reads with the first reader that takes the value, or in a tolerant reading the best. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final <T> T firstFit(Function<Decoder, ? extends T>... readers) {
    if (tolerance != null) {
      return tolerance.bestFit(this, List.of(readers));
    }
    JsonNode start = value;
    int level = depth;
    for (Function<Decoder, ? extends T> reader : readers) {
      try {
        return reader.apply(this);
      } catch (Misfit misfit) {
        if (!misfit.otherKind) {
          throw misfit;
        }
        returnTo(level, start);
      }
    }
    throw otherKind();
  }

  private int enter() {
    if (depth >= deepest) {
      throw new LimitExceededException(Limit.NESTING, deepest);
    }
    if (depth == path.length) {
      path = Arrays.copyOf(path, depth * 2);
    }
    return depth;
  }

  void moveTo(int level, Object step, JsonNode child) {
    path[level] = step;
    depth = level + 1;
    value = child;
    if (tolerance != null) {
      tolerance.moveTo(level);
    }
  }

  int depth() {
    return depth;
  }

  void returnTo(int earlierDepth, JsonNode earlier) {
    depth = earlierDepth;
    value = earlier;
  }

  /** Whether this is a null that the options make the same as no value. */
  boolean ignores(JsonNode child) {
    return child instanceof NullNode && options.treatNullAsUndefined();
  }

  void expect(boolean fits) {
    if (!fits) {
      throw otherKind();
    }
  }

  private void expectFormat(boolean fits) {
    if (!fits) {
      throw malformed(CANNOT_HOLD, true);
    }
  }

  Misfit otherKind() {
    return misfit(Fault.JAVA_TYPE, CANNOT_HOLD, true);
  }

  /** For a value that only a tolerant type holds. No property around it is set aside for it. */
  Misfit noPlace() {
    return new Misfit(failure(Fault.JAVA_TYPE, CANNOT_HOLD), true, false, true, Integer.MAX_VALUE);
  }

  private Misfit outOfRange(String cause, String option) {
    return misfit(Fault.JAVA_TYPE, cause + " Generate with " + option + "=true.", false);
  }

  private Misfit malformed(String message, boolean otherKind) {
    return new Misfit(failure(Fault.JAVA_TYPE, message), otherKind, true, true, owner());
  }

  Misfit misfit(Fault fault, String argument, boolean otherKind) {
    boolean lacksPlace = tolerance != null && tolerance.isOptional(owner());
    return new Misfit(failure(fault, argument), otherKind, false, lacksPlace, owner());
  }

  private int owner() {
    int owner = tolerance == null ? -1 : tolerance.owner(depth);
    // Servers write null for what they lack. That only costs the optional property around it.
    return owner == depth - 1 && value.isNull() ? -1 : owner;
  }

  private Failure failure(Fault fault, String argument) {
    List<Object> steps = new ArrayList<>();
    for (int i = 0; i < depth; i++) {
      steps.add(Objects.requireNonNull(path[i]));
    }
    return new Failure(steps, fault, "#", argument, null);
  }
}
