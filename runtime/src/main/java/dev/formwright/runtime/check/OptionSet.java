package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of an option list, for quick look-up. */
public final class OptionSet {
  /** Comparing with so few is quicker than hashing a text that was just read. */
  private static final int FEW = 6;

  private final List<JsonNode> values = new ArrayList<>();
  private final Set<String> texts = new HashSet<>();
  private final List<JsonNode> others = new ArrayList<>();
  private final String @Nullable [] fewTexts;

  private OptionSet(Iterable<JsonNode> options) {
    for (JsonNode option : options) {
      values.add(option);
      if (option.isTextual()) {
        texts.add(option.textValue());
      } else {
        others.add(option);
      }
    }
    fewTexts = texts.size() <= FEW ? texts.toArray(new String[0]) : null;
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
      return contains(text.textValue());
    }
    for (int i = 0; i < others.size(); i++) {
      if (JsonValues.equal(value, others.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean contains(String text) {
    if (fewTexts == null) {
      return texts.contains(text);
    }
    for (String option : fewTexts) {
      if (option.equals(text)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a value is left once each list has narrowed those before it. A list that would leave
   * nothing takes their place.
   */
  public static boolean offers(List<OptionSet> lists, JsonNode value) {
    OptionSet left = null;
    for (OptionSet list : lists) {
      List<JsonNode> shared =
          left == null ? List.of() : list.values.stream().filter(left::contains).toList();
      left = shared.isEmpty() ? list : of(shared);
    }
    return left == null || left.contains(value);
  }

  /**
   * For validators that 0.1.0 generated: whether some value is in all the lists, of which there is
   * at least one.
   */
  public static boolean overlap(List<OptionSet> lists) {
    return lists.get(0).values.stream()
        .anyMatch(value -> lists.stream().allMatch(list -> list.contains(value)));
  }
}
