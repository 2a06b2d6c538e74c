package dev.formwright.runtime.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Equality and text of JSON values as JSON Schema sees them: numbers count by value. */
public final class JsonValues {
  private static final int LONGEST_TEXT = 10_000;
  private static final int PAIRWISE_UP_TO = 12;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private JsonValues() {}

  public static boolean equal(JsonNode left, JsonNode right) {
    if (left.isNumber() && right.isNumber()) {
      return Numbers.compare(left, right) == 0;
    }
    if (!left.isContainerNode()) {
      return left.equals(right);
    }
    if (left.getNodeType() != right.getNodeType() || left.size() != right.size()) {
      return false;
    }
    if (left.isArray()) {
      for (int i = 0; i < left.size(); i++) {
        if (!equal(left.get(i), right.get(i))) {
          return false;
        }
      }
      return true;
    }
    for (Map.Entry<String, JsonNode> member : left.properties()) {
      JsonNode other = right.get(member.getKey());
      if (other == null || !equal(member.getValue(), other)) {
        return false;
      }
    }
    return true;
  }

  public static boolean hasDuplicates(JsonNode array) {
    int size = array.size();
    if (size <= PAIRWISE_UP_TO) {
      for (int i = 1; i < size; i++) {
        for (int j = 0; j < i; j++) {
          if (equal(array.get(i), array.get(j))) {
            return true;
          }
        }
      }
      return false;
    }
    if (!hasEqualHashes(array)) {
      return false;
    }
    // Keyed by text: strings are comparable, so even colliding hashes stay cheap.
    Set<String> seen = new HashSet<>();
    for (JsonNode item : array) {
      if (!seen.add(canonical(item))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasEqualHashes(JsonNode array) {
    long[] hashes = new long[array.size()];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = hash(array.get(i));
    }
    Arrays.sort(hashes);
    for (int i = 1; i < hashes.length; i++) {
      if (hashes[i] == hashes[i - 1]) {
        return true;
      }
    }
    return false;
  }

  /** The same for {@link #equal} values, so members are summed: their order does not count. */
  public static long hash(JsonNode value) {
    long hash = value.size();
    if (value.isArray()) {
      for (int i = 0; i < value.size(); i++) {
        hash = mix(hash, value.get(i));
      }
    } else if (value.isObject()) {
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        hash += mix(member.getKey().hashCode(), member.getValue());
      }
    } else {
      hash = (value.isNumber() ? Numbers.text(value) : value.asText()).hashCode();
    }
    return hash;
  }

  private static long mix(long place, JsonNode value) {
    return Long.rotateLeft((place * GOLDEN_RATIO + hash(value)) * GOLDEN_RATIO, 31) * GOLDEN_RATIO;
  }

  /** JSON text that is the same for two values exactly when they are {@link #equal}. */
  public static String canonical(JsonNode value) {
    StringBuilder text = new StringBuilder();
    write(value, true, Integer.MAX_VALUE, text);
    return text.toString();
  }

  /** Compact JSON for a message, cut off where no reader would go on. */
  public static String display(JsonNode value) {
    StringBuilder text = new StringBuilder();
    write(value, false, LONGEST_TEXT, text);
    return shorten(text.toString());
  }

  /** Like {@link #display}, but a string goes without quotes. */
  public static String displayBare(JsonNode value) {
    return value.isTextual() ? shorten(value.textValue()) : display(value);
  }

  private static String shorten(String text) {
    if (text.length() <= LONGEST_TEXT) {
      return text;
    }
    int end = LONGEST_TEXT - (Character.isLowSurrogate(text.charAt(LONGEST_TEXT)) ? 1 : 0);
    return text.substring(0, end) + "...";
  }

  private static void write(JsonNode value, boolean sorted, int longest, StringBuilder text) {
    if (text.length() > longest) {
      return;
    }
    String separator = "";
    if (value.isArray()) {
      text.append('[');
      for (int i = 0; i < value.size() && text.length() <= longest; i++) {
        write(value.get(i), sorted, longest, text.append(separator));
        separator = ",";
      }
      text.append(']');
    } else if (value.isObject()) {
      Map<String, JsonNode> members = sorted ? new TreeMap<>() : new LinkedHashMap<>();
      value.properties().forEach(member -> members.put(member.getKey(), member.getValue()));
      text.append('{');
      for (Map.Entry<String, JsonNode> member : members.entrySet()) {
        quote(member.getKey(), text.append(separator));
        write(member.getValue(), sorted, longest, text.append(':'));
        separator = ",";
      }
      text.append('}');
    } else if (value.isTextual()) {
      quote(value.textValue(), text);
    } else if (value.isNumber()) {
      text.append(Numbers.isNumber(value) ? Numbers.text(value) : "null");
    } else {
      text.append(value.asText());
    }
  }

  private static void quote(String string, StringBuilder text) {
    JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
    text.append('"');
  }
}
