package dev.formwright.processor.codegen.validators;

import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.Pointers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Unique names for a validator's internals, made of the ASCII words that the schema offers. */
final class InternalNames {
  private static final int MOST_WORDS = 12;
  private static final int LONGEST_WORD = 24;
  private static final Set<String> NAMING =
      Set.of(
          "properties",
          "fields",
          "$defs",
          "definitions",
          "schemas",
          "patternProperties",
          "dependentSchemas",
          "dependencies");

  private final Set<String> taken = new HashSet<>(Set.of("INSTANCE", "check", "isValid", "if"));
  private final Map<String, Integer> counts = new HashMap<>();

  String method(String verb, SchemaNode node) {
    return variable(verb + " " + describe(node));
  }

  String variable(String text) {
    return unique(camelCase(text), "");
  }

  static String camelCase(String text) {
    StringBuilder name = new StringBuilder();
    for (String word : words(text)) {
      name.append(
          name.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return name.toString();
  }

  String constant(String text, String suffix) {
    List<String> words = new ArrayList<>(words(text));
    words.addAll(words(suffix));
    String name = String.join("_", words).toUpperCase(Locale.ROOT);
    return unique(Character.isDigit(name.charAt(0)) ? "THE_" + name : name, "_");
  }

  String unique(String name, String separator) {
    String candidate = name;
    while (!taken.add(candidate)) {
      candidate = name + separator + (counts.merge(name, 1, Integer::sum) + 1);
    }
    return candidate;
  }

  /** The node's place in words: the last property or definition, and the steps after it. */
  static String describe(SchemaNode node) {
    List<String> steps = Pointers.split(node.location().pointer());
    List<String> words = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (NAMING.contains(steps.get(i)) && i + 1 < steps.size()) {
        words.clear();
        words.add(steps.get(++i));
      } else {
        words.add(steps.get(i));
      }
    }
    String text = String.join(" ", words);
    return steps.isEmpty() ? "root" : words(text).isEmpty() ? "value" : text;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int i = 0; i <= text.length() && words.size() < MOST_WORDS; i++) {
      char next = i < text.length() ? text.charAt(i) : ' ';
      boolean usable = next < 128 && Character.isLetterOrDigit(next);
      boolean hump =
          i > 0 && Character.isUpperCase(next) && Character.isLowerCase(text.charAt(i - 1));
      if ((!usable || hump) && !word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (usable && word.length() < LONGEST_WORD) {
        word.append(Character.toLowerCase(next));
      }
    }
    return words;
  }
}
