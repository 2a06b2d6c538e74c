package dev.formwright.maven;

import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters that can be given for all files or, in an override, for some. */
record SchemaParameters(Map<Parameter, List<?>> values) {

  SchemaParameters() {
    this(new EnumMap<>(Parameter.class));
  }

  SchemaParameters one(Parameter parameter, @Nullable String value) {
    return value == null ? this : all(parameter, List.of(value));
  }

  SchemaParameters all(Parameter parameter, List<?> entries) {
    values.put(parameter, entries);
    return this;
  }

  List<Choice> choicesFor(FilePattern files) {
    List<Choice> choices = new ArrayList<>();
    for (Map.Entry<Parameter, List<?>> parameter : values.entrySet()) {
      for (Object entry : Entries.given(parameter.getValue())) {
        choices.add(Choice.of(files, parameter.getKey(), entry.toString()));
      }
    }
    return choices;
  }
}
