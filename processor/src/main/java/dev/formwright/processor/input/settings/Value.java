package dev.formwright.processor.input.settings;

import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.SourceVersion;

/** The text given for a parameter. Each reading refuses what it cannot take exactly. */
record Value(String parameter, String text) {

  boolean asBoolean() {
    return oneOf(List.of(true, false), String::valueOf);
  }

  <E extends Enum<E>> E asOneOf(E[] constants) {
    return oneOf(List.of(constants), constant -> constant.name().toLowerCase(Locale.ROOT));
  }

  Draft asDraft() {
    return oneOf(List.of(Draft.values()), Draft::label);
  }

  /** Names with commas or space between them. */
  List<String> asNames() {
    return Arrays.stream(text.split("[,\\s]+", -1)).filter(name -> !name.isEmpty()).toList();
  }

  Limits asLimitIn(Limits limits) {
    Map.Entry<String, String> pair = asPair("NAME=NUMBER");
    Limit limit =
        new Value("A name in limits", pair.getKey()).oneOf(List.of(Limit.values()), Limit::key);
    try {
      return limits.with(limit, Integer.parseInt(pair.getValue()));
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(
          "The limit %s cannot be \"%s\". Use a whole number from 1 to %s."
              .formatted(limit.key(), pair.getValue(), Integer.MAX_VALUE));
    }
  }

  /** Reads {@code #POINTER=NAME} into a map by pointer. */
  void putJavaName(Map<String, String> byPointer, boolean qualified) {
    String form = "FILE#POINTER=NAME, such as order.json#/properties/id=OrderId";
    Map.Entry<String, String> pair = asPair(form);
    if (!pair.getKey().equals("#") && !pair.getKey().startsWith("#/")) {
      throw lacks(form);
    }
    String name = pair.getValue();
    if (!SourceVersion.isName(name) || (!qualified && name.contains("."))) {
      throw new ConfigurationException(
          "%s cannot give the name \"%s\". Use %s that is no Java keyword."
              .formatted(parameter, name, qualified ? "a qualified class name" : "an identifier"));
    }
    byPointer.put(pair.getKey().substring(1), name);
  }

  /** What is left of {@code PATTERN=Name} once the pattern has chosen the files. */
  String asFamilyName() {
    if (!SourceVersion.isIdentifier(text) || SourceVersion.isKeyword(text)) {
      throw lacks("PATTERN=Name with a simple Java name, such as contract-*.json=Contract");
    }
    return text;
  }

  /** Reads {@code #POINTER} or {@code all} into a set, which {@code none} empties. */
  void addPlace(Set<String> places) {
    if (text.equals("#") || text.startsWith("#/")) {
      places.add(text.substring(1));
    } else if (text.equalsIgnoreCase("all") || text.equalsIgnoreCase("true")) {
      places.add(TypeOptions.EVERYWHERE);
    } else if (text.equalsIgnoreCase("none") || text.equalsIgnoreCase("false")) {
      places.clear();
    } else {
      throw lacks("all, none or FILE#POINTER, such as benefits.json#/properties/health");
    }
  }

  /** Splits at the last equals sign, since a URI or a pointer may hold one too. */
  Map.Entry<String, String> asPair(String form) {
    int equals = text.lastIndexOf('=');
    if (equals < 1 || equals == text.length() - 1) {
      throw lacks(form);
    }
    return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  private ConfigurationException lacks(String form) {
    return new ConfigurationException(
        "An entry of %s cannot be \"%s\". Give %s.".formatted(parameter, text, form));
  }

  private <T> T oneOf(List<T> candidates, Function<T, String> label) {
    for (T candidate : candidates) {
      if (text.equalsIgnoreCase(label.apply(candidate)) || text.equals(candidate.toString())) {
        return candidate;
      }
    }
    throw ConfigurationException.notOneOf(parameter, text, candidates.stream().map(label).toList());
  }
}
