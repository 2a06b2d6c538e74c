package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.math.BigInteger;
import java.util.regex.Pattern;

/**
 * The YAML 1.2 core schema, in which {@code no}, dates, {@code 1:30} and {@code 1_000} are text.
 */
final class YamlScalars {
  static final String CORE_TAG = "tag:yaml.org,2002:";

  private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]++|0o[0-7]++|0x[0-9a-fA-F]++");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:\\.[0-9]++|[0-9]++(?:\\.[0-9]*+)?)(?:[eE][-+]?[0-9]++)?");
  private static final Pattern NOT_FINITE =
      Pattern.compile("[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN)");

  private YamlScalars() {}

  /** The value of the current event, which is a scalar. */
  static JsonNode read(YamlEvents events, Limits limits) {
    String text = events.scalar();
    String tag = events.tag();
    if (tag == null ? !events.isPlain() : tag.equals("!") || tag.equals(CORE_TAG + "str")) {
      return TextNode.valueOf(text);
    }
    if (NOT_FINITE.matcher(text).matches()) {
      throw events.fault(
          "syntax", "JSON has no number " + text + ". Quote it if it is meant as text.");
    }
    JsonNode value = resolve(text, limits);
    if (tag != null && !fits(value, tag)) {
      throw unsupportedTag(events, tag);
    }
    return value;
  }

  static ReadFailure unsupportedTag(YamlEvents events, String tag) {
    return events.fault(
        "syntax",
        "This value has no JSON form under the tag "
            + tag.replace(CORE_TAG, "!!")
            + ". Remove the tag.");
  }

  private static boolean fits(JsonNode value, String tag) {
    return switch (tag) {
      case CORE_TAG + "null" -> value.isNull();
      case CORE_TAG + "bool" -> value.isBoolean();
      case CORE_TAG + "int" -> value.isIntegralNumber();
      case CORE_TAG + "float" -> value.isNumber();
      default -> false;
    };
  }

  private static JsonNode resolve(String text, Limits limits) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> NullNode.getInstance();
      case "true", "True", "TRUE" -> BooleanNode.TRUE;
      case "false", "False", "FALSE" -> BooleanNode.FALSE;
      default -> numberOrText(text, limits);
    };
  }

  private static JsonNode numberOrText(String text, Limits limits) {
    boolean integer = INTEGER.matcher(text).matches();
    if (!integer && !DECIMAL.matcher(text).matches()) {
      return TextNode.valueOf(text);
    }
    limits.check(Limit.NUMBER_LENGTH, text.length());
    if (!integer) {
      return JsonTokens.decimal(text.toCharArray(), 0, text.length(), limits);
    }
    int radix = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : 10;
    return JsonTokens.integer(new BigInteger(radix == 10 ? text : text.substring(2), radix));
  }
}
