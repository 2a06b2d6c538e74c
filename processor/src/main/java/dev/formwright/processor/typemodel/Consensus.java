package dev.formwright.processor.typemodel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what can be said of one thing that several schemas describe, each in its own words. */
final class Consensus {
  private Consensus() {}

  /** The title that most give, and the description and deprecation that all do. */
  static Notes of(List<Notes> all) {
    String description = all.get(0).description();
    return new Notes(
        majority(all.stream().map(Notes::title).filter(title -> !title.isBlank()).toList())
            .orElse(""),
        all.stream().allMatch(each -> each.description().equals(description)) ? description : "",
        List.of(),
        all.stream().allMatch(Notes::deprecated));
  }

  /** The text that more than half are. */
  static Optional<String> majority(List<String> texts) {
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of(commonest(texts))
            .filter(text -> 2 * Collections.frequency(texts, text) > texts.size());
  }

  /** Of several that are equally common, the first. */
  static String commonest(List<String> texts) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    texts.forEach(text -> counts.merge(text, 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
