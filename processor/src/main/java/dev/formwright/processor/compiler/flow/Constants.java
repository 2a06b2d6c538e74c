package dev.formwright.processor.compiler.flow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.processor.compiler.verdict.Sketch;
import dev.formwright.runtime.binding.PartialObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.LocalDate;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The immutable values of the JDK that builders take, and Java's conversions between them. */
final class Constants {
  private static final List<Class<?>> SCALARS =
      List.of(
          String.class,
          Boolean.class,
          Integer.class,
          Long.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          LocalDate.class,
          OffsetDateTime.class,
          UUID.class,
          URI.class);

  /** The classes whose methods are run while compiling. The last two only serve as arguments. */
  private static final Map<String, Class<?>> CLASSES =
      Stream.concat(SCALARS.stream(), Stream.of(Month.class, ZoneOffset.class))
          .collect(Collectors.toMap(Class::getName, each -> each));

  private Constants() {}

  static @Nullable Class<?> classOf(@Nullable Element type) {
    return type instanceof TypeElement named
        ? CLASSES.get(named.getQualifiedName().toString())
        : null;
  }

  /** Whether a builder stores values of this class as a string, a number or a boolean. */
  static boolean isScalar(@Nullable Element type) {
    Class<?> kind = classOf(type);
    return kind != null && SCALARS.contains(kind);
  }

  /** The JSON of a constant, by the encoder that builders use. */
  static Sketch sketchOf(Object constant) {
    if (constant instanceof String text) {
      return new Sketch.Exact(TextNode.valueOf(text));
    }
    Object value = constant;
    Number number = asNumber(constant);
    if (number instanceof Double || number instanceof Float) {
      value =
          Double.isFinite(number.doubleValue()) ? BigDecimal.valueOf(number.doubleValue()) : null;
    } else if (number != null) {
      value = number.longValue();
    }
    if (value == null || !SCALARS.contains(value.getClass())) {
      return Sketch.anything().present();
    }
    PartialObject builder = new PartialObject();
    builder.set("", value);
    return new Sketch.Exact(builder.toJson().path(""));
  }

  /** The constant, if Java has arithmetic for it. */
  static @Nullable Number asNumber(@Nullable Object constant) {
    if (constant instanceof Character letter) {
      return (int) letter;
    }
    return constant instanceof Number number
            && !(number instanceof BigDecimal || number instanceof BigInteger)
        ? number
        : null;
  }

  /** A value after a cast or an assignment to the type. */
  static Knowledge converted(Knowledge value, TypeMirror type) {
    TypeKind kind = type.getKind();
    if (!kind.isPrimitive()) {
      return value;
    }
    Number number = asNumber(value.constant());
    if (number == null) {
      // The few values that it can have stay known only where the conversion changes none.
      boolean unchanged =
          kind == TypeKind.BOOLEAN
              || ((kind == TypeKind.LONG || kind == TypeKind.INT)
                  && isSmallInteger(value.sketch()));
      return value.constant() != null
          ? value
          : unchanged ? new Knowledge.Json(value.sketch().present()) : Knowledge.notNull();
    }
    return new Knowledge.Constant(
        switch (kind) {
          case BYTE -> (Object) number.byteValue();
          case SHORT -> number.shortValue();
          case CHAR -> (char) number.intValue();
          case INT -> number.intValue();
          case LONG -> number.longValue();
          case FLOAT -> number.floatValue();
          default -> number.doubleValue();
        });
  }

  private static boolean isSmallInteger(Sketch value) {
    Set<JsonNode> candidates = value.blurred().candidates();
    return candidates != null && candidates.stream().allMatch(JsonNode::isInt);
  }
}
