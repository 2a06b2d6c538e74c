package dev.formwright.compiler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import java.net.URI;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes a payload as the builder chain that a user would write for it, on one line. */
public final class ChainWriter {
  /** What the chains call, to be put in their class. */
  public static final String HELPERS =
      "static <T> T unknown(T value) { return value; } static boolean flag() { return true; }"
          + " static com.fasterxml.jackson.databind.JsonNode tree() { return null; }";

  private static final String NODES = "com.fasterxml.jackson.databind.node.";

  private final TypeModel types;
  private final UnaryOperator<String> disguise;
  private int lambdas;

  /** Thrown where the generated types cannot hold a value, so that javac refuses it by itself. */
  private static final class Inexpressible extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A writer that passes the expression of each setter's argument through a function. */
  public ChainWriter(TypeModel types, UnaryOperator<String> disguise) {
    this.types = types;
    this.disguise = disguise;
  }

  /**
   * The chain up to its {@code build()}, unless the root has no builder that can hold the payload.
   */
  public Optional<String> chain(String file, JsonNode payload) {
    try {
      return Optional.of(builder(types.root(file).orElseThrow(), payload));
    } catch (Inexpressible refusedByItsTypes) {
      return Optional.empty();
    }
  }

  private String builder(Declaration type, JsonNode json) {
    return type.name() + ".builder()" + setters(type, json);
  }

  private String setters(Declaration type, JsonNode json) {
    if (!(type.body() instanceof TypeBody.Fields fields) || !json.isObject()) {
      throw new Inexpressible();
    }
    StringBuilder calls = new StringBuilder();
    for (Map.Entry<String, JsonNode> member : json.properties()) {
      Component property =
          fields.properties().stream()
              .filter(each -> each.jsonName().equals(member.getKey()))
              .findFirst()
              .orElse(null);
      if (property != null) {
        calls.append(".%s(%s)".formatted(property.name(), argument(property, member.getValue())));
      } else if (fields.rest() != null && fields.rest().type() instanceof JavaType.MapOf rest) {
        calls.append(
            ".additionalProperty(%s, %s)"
                .formatted(
                    JavaText.literal(member.getKey()), value(rest.element(), member.getValue())));
      } else {
        throw new Inexpressible();
      }
    }
    return calls.toString();
  }

  private String argument(Component property, JsonNode json) {
    if (json.isNull() && property.nullable()) {
      return "null";
    }
    if (property.type() instanceof JavaType.Declared declared && !property.nullable()) {
      Declaration nested = types.get(declared.key());
      if (nested.body() instanceof TypeBody.Fields) {
        String parameter = "b" + lambdas++;
        return lambdas % 2 == 0 || json.isEmpty()
            ? disguise.apply(builder(nested, json))
            : parameter + " -> " + parameter + setters(nested, json);
      }
    }
    return disguise.apply(value(property.type(), json));
  }

  private String value(JavaType type, JsonNode json) {
    if (type instanceof JavaType.Plain plain) {
      return plain(plain, json);
    }
    if (type instanceof JavaType.Declared declared) {
      return declared(types.get(declared.key()), json);
    }
    if (type instanceof JavaType.ListOf list && json.isArray()) {
      return json.valueStream()
          .map(item -> value(list.element(), item))
          .collect(Collectors.joining(", ", "java.util.List.of(", ")"));
    }
    if (type instanceof JavaType.MapOf map && json.isObject()) {
      return json.propertyStream()
          .map(
              each ->
                  JavaText.literal(each.getKey()) + ", " + value(map.element(), each.getValue()))
          .collect(Collectors.joining(", ", "java.util.Map.of(", ")"));
    }
    throw new Inexpressible();
  }

  private String declared(Declaration type, JsonNode json) {
    if (type.body() instanceof TypeBody.Options options) {
      return options.constants().stream()
          .filter(each -> JsonValues.equal(each.value(), json))
          .map(each -> type.name() + "." + each.name())
          .findFirst()
          .orElseGet(
              () ->
                  only(
                      options.open() && json.isTextual(),
                      "new " + type.name() + "(" + JavaText.literal(json.asText()) + ")"));
    }
    if (type.body() instanceof TypeBody.Wrapper wrapper) {
      return "new " + type.name() + "(" + value(wrapper.value().type(), json) + ")";
    }
    if (type.body() instanceof TypeBody.Union union) {
      for (TypeBody.Case each : union.cases()) {
        try {
          return declared(types.get(each.type()), json);
        } catch (Inexpressible anotherCaseMayDo) {
          // The last case fails below, as the union has no builder of its own.
        }
      }
    }
    return builder(type, json) + ".build()";
  }

  private static String plain(JavaType.Plain type, JsonNode json) {
    String text = JavaText.literal(json.asText()).toString();
    return switch (type) {
      case STRING -> only(json.isTextual(), text);
      case BOOLEAN -> only(json.isBoolean(), json.asText());
      case INT ->
          only(
              Numbers.isInteger(json) && json.canConvertToInt(), Integer.toString(json.intValue()));
      case LONG -> only(Numbers.isInteger(json) && json.canConvertToLong(), json.longValue() + "L");
      case BIG_INTEGER -> only(json.isIntegralNumber(), "new java.math.BigInteger(" + text + ")");
      case DECIMAL -> only(json.isNumber(), "new java.math.BigDecimal(" + text + ")");
      case DATE -> only(parses(json, LocalDate::parse), "java.time.LocalDate.parse(" + text + ")");
      case DATE_TIME ->
          only(parses(json, OffsetDateTime::parse), "java.time.OffsetDateTime.parse(" + text + ")");
      case URI -> only(parses(json, URI::create), "java.net.URI.create(" + text + ")");
      case UUID -> only(parses(json, UUID::fromString), "java.util.UUID.fromString(" + text + ")");
      case NULL -> only(json.isNull(), NODES + "NullNode.getInstance()");
      case JSON -> tree(json);
    };
  }

  private static String tree(JsonNode json) {
    return switch (json.getNodeType()) {
      case NULL -> plain(JavaType.Plain.NULL, json);
      case STRING -> NODES + "TextNode.valueOf(" + plain(JavaType.Plain.STRING, json) + ")";
      case BOOLEAN -> NODES + "BooleanNode.valueOf(" + json + ")";
      case NUMBER -> NODES + "DecimalNode.valueOf(" + plain(JavaType.Plain.DECIMAL, json) + ")";
      default -> "tree()";
    };
  }

  private static boolean parses(JsonNode json, Function<String, ?> parser) {
    try {
      return json.isTextual() && parser.apply(json.textValue()) != null;
    } catch (DateTimeException | IllegalArgumentException malformed) {
      return false;
    }
  }

  private static String only(boolean fits, String expression) {
    if (!fits) {
      throw new Inexpressible();
    }
    return expression;
  }
}
