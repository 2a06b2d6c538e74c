package dev.formwright.processor.docs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Markdown that tells of a condition or a demand.
 *
 * @param reads the dot paths of the fields whose values it depends on
 */
record Phrase(String text, Set<String> reads) {
  static final Phrase NONE = of("");

  static Phrase of(String text) {
    return new Phrase(text, Set.of());
  }

  /** Those that say something, with a separator between them. */
  static Phrase join(String separator, List<Phrase> phrases) {
    Set<String> reads = new LinkedHashSet<>();
    phrases.forEach(phrase -> reads.addAll(phrase.reads));
    return new Phrase(
        phrases.stream()
            .map(Phrase::text)
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(Collectors.joining(separator)),
        reads);
  }

  Phrase between(String before, String after) {
    return text.isEmpty() ? this : new Phrase(before + text + after, reads);
  }
}
