package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

  public boolean contains(JsonNode value) {
    if (value.isTextual()) {
      return texts.contains(value.textValue());
    }
    for (int i = 0; i < others.size(); i++) {
      if (JsonValues.equal(value, others.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether some value is in all the lists; null stands for a list that is not in force. */
  public static boolean overlap(@Nullable OptionSet... lists) {
    List<JsonNode> shared = null;
    for (OptionSet list : lists) {
      if (list != null) {
        shared = shared == null ? list.values : shared.stream().filter(list::contains).toList();
      }
    }
    return shared != null && !shared.isEmpty();
  }
}
