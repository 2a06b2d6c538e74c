package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values of an option list, for quick look-up. */
public final class OptionSet {
  private final List<JsonNode> values = new ArrayList<>();
  private final Set<String> texts = new HashSet<>();
  private final List<JsonNode> others = new ArrayList<>();

  private OptionSet(Iterable<JsonNode> options) {
    for (JsonNode option : options) {
      values.add(option);
      if (option.isTextual()) {
        texts.add(option.textValue());
      } else {
        others.add(option);
      }
    }
  }

  public static OptionSet of(Iterable<JsonNode> options) {
    return new OptionSet(options);
  }

  public static OptionSet ofTexts(String... options) {
    List<JsonNode> values = new ArrayList<>();
    for (String option : options) {
      values.add(TextNode.valueOf(option));
    }
    return new OptionSet(values);
  }

  public boolean contains(JsonNode value) {
    if (value instanceof TextNode text) {
      return texts.contains(text.textValue());
    }
    for (int i = 0; i < others.size(); i++) {
      if (JsonValues.equal(value, others.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether some value is in all the lists, of which there is at least one. */
  public static boolean overlap(List<OptionSet> lists) {
    return lists.get(0).values.stream()
        .anyMatch(value -> lists.stream().allMatch(list -> list.contains(value)));
  }
}
