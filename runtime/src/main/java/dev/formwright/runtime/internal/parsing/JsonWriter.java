package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.util.Map;

/** Writes compact JSON without the start-up cost of an {@code ObjectMapper}. */
public final class JsonWriter {
  private static final int MOST_PADDING_ZEROS = 20;

  private JsonWriter() {}

  /** The JSON text of a value. As in a browser, NaN and the infinities become {@code null}. */
  public static String write(JsonNode value) {
    StringBuilder text = new StringBuilder(256);
    write(value, text);
    return text.toString();
  }

  private static void write(JsonNode value, StringBuilder text) {
    if (value.isTextual()) {
      quote(value.textValue(), text);
    } else if (value.isObject()) {
      int start = text.append('{').length();
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        quote(member.getKey(), text.length() == start ? text : text.append(','));
        write(member.getValue(), text.append(':'));
      }
      text.append('}');
    } else if (value.isArray()) {
      text.append('[');
      for (int i = 0; i < value.size(); i++) {
        write(value.get(i), i == 0 ? text : text.append(','));
      }
      text.append(']');
    } else if (value.isInt() || value.isLong()) {
      text.append(value.longValue());
    } else if (value.isBigInteger()) {
      text.append(value.bigIntegerValue());
    } else if (value.isBigDecimal()) {
      BigDecimal number = value.decimalValue();
      boolean plain = number.scale() < 0 && number.scale() >= -MOST_PADDING_ZEROS;
      text.append(plain ? number.toPlainString() : number.toString());
    } else if (value.isNumber()) {
      text.append(Numbers.isNumber(value) ? Numbers.text(value) : "null");
    } else if (value.isBoolean()) {
      text.append(value.booleanValue());
    } else {
      text.append(value.isNull() || value.isMissingNode() ? "null" : value.toString());
    }
  }

  private static void quote(String string, StringBuilder text) {
    text.append('"');
    int written = 0;
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || (Character.isSurrogate(c) && isAlone(string, i))) {
        text.append(string, written, i).append('\\');
        int shortForm = "\"\\\b\f\n\r\t".indexOf(c);
        if (shortForm >= 0) {
          text.append("\"\\bfnrt".charAt(shortForm));
        } else {
          text.append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
        }
        written = i + 1;
      }
    }
    text.append(written == 0 ? string : string.substring(written)).append('"');
  }

  /** Half a surrogate pair has no UTF-8 form, so it survives only as an escape. */
  private static boolean isAlone(String string, int index) {
    return Character.isBmpCodePoint(string.codePointAt(index))
        && Character.isBmpCodePoint(string.codePointBefore(index + 1));
  }
}
