package dev.formwright.processor.annotation;

import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The {@code -Aformwright.NAME} options. Lists have commas between their entries. */
record ProcessorOptions(Map<String, String> values) {
  static final String OVERRIDES = "overrides";
  static final String TARGET_PACKAGE = "targetPackage";

  private static final String PREFIX = "formwright.";

  static Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (Parameter parameter : Parameter.values()) {
      names.add(PREFIX + parameter.key());
    }
    names.add(PREFIX + OVERRIDES);
    names.add(PREFIX + TARGET_PACKAGE);
    names.add(SchemaLookup.DIRECTORY_OPTION);
    names.add(Recompilation.OPTION);
    names.add(PinnedNames.OPTION);
    return names;
  }

  /** The entries of an option. One given without a value is a flag that is switched on. */
  List<String> get(String name) {
    if (!values.containsKey(PREFIX + name)) {
      return List.of();
    }
    String value = Objects.requireNonNullElse(values.get(PREFIX + name), "true");
    return Arrays.stream(value.split(",", -1)).filter(entry -> !entry.isBlank()).toList();
  }

  List<Choice> choices() {
    return choices(this::get);
  }

  /** The choices in options or annotation members, given the entries under each name. */
  static List<Choice> choices(Function<String, List<String>> entries) {
    List<Choice> choices = new ArrayList<>();
    for (Parameter parameter : Parameter.values()) {
      for (String entry : entries.apply(parameter.key())) {
        choices.add(Choice.of(FilePattern.ALL, parameter, entry));
      }
    }
    entries.apply(OVERRIDES).forEach(entry -> choices.add(Choice.parseOverride(entry)));
    return choices;
  }
}
