package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;

/** The operators on text and lists: {@code in}, {@code cat}, {@code substr} and {@code merge}. */
public final class Sequences {
  /** Up to this length the JDK's search, whose worst case is quadratic, stays cheap. */
  private static final int SHORT_PART = 32;

  private Sequences() {}

  /** Whether a list has the value as an item, or a text has it as a part. */
  public static boolean contains(JsonNode whole, JsonNode part) {
    if (whole.isTextual()) {
      return !whole.textValue().isEmpty() && containsText(whole.textValue(), Js.text(part));
    }
    for (int i = 0; whole.isArray() && i < whole.size(); i++) {
      if (Js.strictlyEqual(part, whole.get(i))) {
        return true;
      }
    }
    return false;
  }

  static boolean contains(Budget budget, JsonNode whole, JsonNode part) {
    if (whole.isArray()) {
      budget.spend(whole.size());
      for (int i = 0; i < whole.size(); i++) {
        budget.scan(part.isNumber() ? part : Js.UNDEFINED);
        budget.scan(whole.get(i));
      }
    } else if (whole.isTextual()) {
      budget.scan(whole);
      budget.write(part, 1);
    }
    return contains(whole, part);
  }

  public static String concatenate(JsonNode... values) {
    StringBuilder text = new StringBuilder();
    for (JsonNode value : values) {
      Js.join(value, text);
    }
    return text.toString();
  }

  /** A negative start or length counts from the end; an undefined length takes the rest. */
  public static String substring(JsonNode source, JsonNode start, JsonNode length) {
    String text = Js.text(source);
    int offset = (int) Js.number(start);
    int from = offset < 0 ? Math.max(0, text.length() + offset) : Math.min(offset, text.length());
    int rest = text.length() - from;
    double count = length.isMissingNode() ? rest : Js.number(length);
    if (count < 0) {
      // json-logic-js adds the two, which for anything but a number joins them into nonsense.
      count = length.isNumber() ? rest + count : 0;
    }
    return text.substring(from, from + Math.max(0, Math.min((int) count, rest)));
  }

  static JsonNode merge(Budget budget, JsonNode[] values) {
    ArrayNode merged = JsonNodeFactory.instance.arrayNode();
    for (JsonNode value : values) {
      if (value instanceof ArrayNode list) {
        budget.spend(list.size());
        merged.addAll(list);
      } else {
        merged.add(value);
      }
    }
    return merged;
  }

  /** Knuth, Morris and Pratt's search, since both texts may come from the payload. */
  private static boolean containsText(String text, String part) {
    if (part.length() <= SHORT_PART || part.length() > text.length()) {
      return text.contains(part);
    }
    int[] borders = new int[part.length()];
    for (int i = 1; i < borders.length; i++) {
      borders[i] = extend(part, borders, borders[i - 1], part.charAt(i));
    }
    int matched = 0;
    for (int i = 0; i < text.length() && matched < borders.length; i++) {
      matched = extend(part, borders, matched, text.charAt(i));
    }
    return matched == borders.length;
  }

  private static int extend(String part, int[] borders, int matched, char next) {
    int length = matched;
    while (length > 0 && part.charAt(length) != next) {
      length = borders[length - 1];
    }
    return part.charAt(length) == next ? length + 1 : 0;
  }
}
