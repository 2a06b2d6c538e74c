package dev.formwright.processor.input.settings;

import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The choices of a build. Of two for one file the later wins; entries of a list add up. */
public final class Configuration {
  private final List<Choice> choices;
  private final Function<String, Path> directories;

  /**
   * Checks every value.
   *
   * @param directories finds the folder that a {@code refMappings} entry names
   * @throws ConfigurationException listing each value that cannot be read
   */
  public Configuration(List<Choice> choices, Function<String, Path> directories) {
    this.choices = List.copyOf(choices);
    this.directories = directories;
    Set<String> mistakes = new LinkedHashSet<>();
    for (Choice choice : choices) {
      try {
        new SettingsReader(directories).read(choice);
      } catch (ConfigurationException e) {
        mistakes.add(e.getMessage());
      }
    }
    ConfigurationException.throwIfAny(mistakes);
  }

  public FileSettings settingsFor(String file) {
    SettingsReader reader = new SettingsReader(directories);
    choices.stream().filter(choice -> choice.files().matches(file)).forEach(reader::read);
    return reader.settings();
  }

  /** Refuses choices that apply to none of the files, since they would be lost in silence. */
  public void requireMatches(Collection<String> files) {
    Set<String> mistakes = new LinkedHashSet<>();
    for (Choice choice : choices) {
      FilePattern pattern = choice.files();
      if (!files.isEmpty() && files.stream().noneMatch(pattern::matches)) {
        mistakes.add(
            "%s is set for \"%s\", which matches no schema file. %s"
                .formatted(choice.parameter().key(), pattern, advice(pattern, files)));
      }
    }
    ConfigurationException.throwIfAny(mistakes);
  }

  private static String advice(FilePattern pattern, Collection<String> files) {
    String hint = NearMiss.hint(pattern.toString(), files);
    return hint != null
        ? hint
        : "Give a path under the source directory, such as \"" + files.iterator().next() + "\".";
  }
}
