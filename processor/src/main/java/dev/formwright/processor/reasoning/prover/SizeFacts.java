package dev.formwright.processor.reasoning.prover;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.DateLimits;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds contradictions among the facts about a string, an array or an object. */
record SizeFacts(Facts facts) {
  private static final Map<Format, Integer> LENGTHS = Map.of(Format.DATE, 10, Format.UUID, 36);
  private static final Map<Format, List<Format>> WIDER =
      Map.of(
          Format.URI,
          List.of(Format.URI_REFERENCE, Format.IRI, Format.IRI_REFERENCE),
          Format.URI_REFERENCE,
          List.of(Format.IRI_REFERENCE),
          Format.IRI,
          List.of(Format.IRI_REFERENCE),
          Format.EMAIL,
          List.of(Format.IDN_EMAIL),
          Format.DOTTED_EMAIL,
          List.of(Format.FORM_EMAIL));

  boolean allow(JsonType type) {

    JsonNodeFactory json = JsonNodeFactory.instance;
    if (type == JsonType.STRING) {
      return sizes(Constraint.MIN_LENGTH, Constraint.MAX_LENGTH, json.textNode(""))
          && sizes(Constraint.MIN_GRAPHEMES, Constraint.MAX_GRAPHEMES, json.textNode(""))
          && trimmedLengths()
          && !breaksLooser(Constraint.MIN_DATE, SizeFacts::isNoEarlier)
          && !breaksLooser(Constraint.MAX_DATE, (kept, broken) -> isNoEarlier(broken, kept))
          && WIDER.entrySet().stream().noneMatch(this::lacksWiderFormat);
    }
    if (type == JsonType.ARRAY) {
      return sizes(Constraint.MIN_ITEMS, Constraint.MAX_ITEMS, json.arrayNode())
          && !breaksLooser(
              Constraint.MAX_FILE_SIZE, (kept, broken) -> Numbers.compare(kept, broken) <= 0)
          && !breaksLooser(Constraint.ACCEPT, SizeFacts::acceptsNoMore);
    }
    return sizes(Constraint.MIN_PROPERTIES, Constraint.MAX_PROPERTIES, json.objectNode());
  }

  private boolean sizes(Constraint lower, Constraint upper, JsonNode empty) {
    long least = empty.isArray() && facts.lacks(new Trait.Distinct()) ? 2 : 0;
    long most = Long.MAX_VALUE;
    for (Map.Entry<Format, Integer> fixed : LENGTHS.entrySet()) {
      if (empty.isTextual() && facts.has(new Trait.Formatted(fixed.getKey()))) {
        least = Math.max(least, fixed.getValue());
        most = Math.min(most, fixed.getValue());
      }
    }
    for (JsonNode limit : facts.limits(lower, true)) {
      least = Math.max(least, lower.count(limit));
    }
    for (JsonNode limit : facts.limits(upper, false)) {
      least = Math.max(least, upper.count(limit) + 1L);
    }
    for (JsonNode limit : facts.limits(upper, true)) {
      most = Math.min(most, upper.count(limit));
    }
    for (JsonNode limit : facts.limits(lower, false)) {
      most = Math.min(most, lower.count(limit) - 1L);
    }
    return least <= most && (most > 0 || facts.agreeWith(empty));
  }

  /** These limits each take the stricter of two measures, so the two ends cannot be compared. */
  private boolean trimmedLengths() {
    BiPredicate<JsonNode, JsonNode> noLower = (kept, broken) -> Numbers.compare(kept, broken) >= 0;
    BiPredicate<JsonNode, JsonNode> noHigher = (kept, broken) -> noLower.test(broken, kept);
    Constraint least = Constraint.MIN_TRIMMED_LENGTH;
    Constraint most = Constraint.MAX_TRIMMED_LENGTH;
    return facts.limits(least, false).stream().allMatch(limit -> least.count(limit) > 0)
        && !breaksLooser(least, noLower)
        && !breaksLooser(least, Constraint.MIN_GRAPHEMES, noLower)
        && !breaksLooser(most, noHigher)
        && !breaksLooser(most, Constraint.MAX_GRAPHEMES, noHigher);
  }

  private boolean lacksWiderFormat(Map.Entry<Format, List<Format>> formats) {
    return facts.has(new Trait.Formatted(formats.getKey()))
        && formats.getValue().stream().map(Trait.Formatted::new).anyMatch(facts::lacks);
  }

  private boolean breaksLooser(Constraint constraint, BiPredicate<JsonNode, JsonNode> isStricter) {
    return breaksLooser(constraint, constraint, isStricter);
  }

  private boolean breaksLooser(
      Constraint constraint, Constraint looser, BiPredicate<JsonNode, JsonNode> isStricter) {
    return facts.limits(constraint, true).stream()
        .anyMatch(
            kept ->
                facts.limits(looser, false).stream()
                    .anyMatch(broken -> isStricter.test(kept, broken)));
  }

  private static boolean isNoEarlier(JsonNode one, JsonNode other) {
    return one.equals(other) || DateLimits.isBefore(other.asText(), one.asText());
  }

  private static boolean acceptsNoMore(JsonNode kept, JsonNode broken) {
    Set<String> fewer = extensions(kept);
    return !fewer.isEmpty() && extensions(broken).containsAll(fewer);
  }

  private static Set<String> extensions(JsonNode accept) {
    return Stream.of(accept.asText().toLowerCase(Locale.ROOT).split(",", -1))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .map(entry -> entry.startsWith(".") ? entry : "." + entry)
        .collect(Collectors.toSet());
  }
}
