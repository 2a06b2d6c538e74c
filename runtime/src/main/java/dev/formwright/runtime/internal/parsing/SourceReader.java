package dev.formwright.runtime.internal.parsing;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.SchemaException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that people write: JSON, which may have comments and trailing commas, and YAML.
 * Throws {@link SchemaException} with the position and cause of what is wrong.
 */
public final class SourceReader {
  private SourceReader() {}

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
   *
   * @param file the name for messages; the ending {@code .yaml} or {@code .yml} selects YAML
   */
  public static Located read(String file, byte[] content, Limits limits) {
    return read(file, content, content.length, limits);
  }

  /** Like {@link #read(String, byte[], Limits)}, for text that is already decoded. */
  public static Located read(String file, String content, Limits limits) {
    return read(file, content, content.length(), limits);
  }

  private static Located read(String file, Object content, int size, Limits limits) {
    Placement placement = new Placement(file, limits);
    try {
      limits.check(Limit.SIZE, size);
      char[] text =
          content instanceof byte[] bytes
              ? Encodings.decode(bytes)
              : Encodings.decode((String) content);
      Located root = isYaml(file) ? readYaml(text, placement) : JsonSource.read(text, placement);
      if (root == null) {
        throw new ReadFailure("empty-file", "The file is empty, or holds only comments.", 1, 1);
      }
      if (placement.problems.isEmpty()) {
        return root;
      }
    } catch (ReadFailure fault) {
      placement.report(fault);
    } catch (LimitExceededException exceeded) {
      placement.report(exceeded);
    } catch (StackOverflowError limitRaisedPastTheStack) {
      placement.report(
          new ReadFailure(
              "limit-exceeded", "The nesting is too deep for this thread's stack.", 1, 1));
    }
    throw new SchemaException(placement.problems);
  }

  /** Generated code embeds YAML files as JSON, which has to load where no YAML parser is. */
  private static @Nullable Located readYaml(char[] text, Placement placement) {
    Placement trial = placement.another();
    Located json;
    try {
      json = text.length > 0 && text[0] == '{' ? JsonSource.read(text.clone(), trial) : null;
    } catch (ReadFailure notJson) {
      json = null;
    }
    return json != null && trial.problems.isEmpty() ? json : readWithLibrary(text, placement);
  }

  /**
   * Prefers the parser of YAML 1.2. SnakeYAML reads where that is absent, and the little that only
   * it takes, such as the escape {@code \L}.
   */
  private static @Nullable Located readWithLibrary(char[] text, Placement placement) {
    // This module may be on the module path while the library is on the class path.
    SourceReader.class.getModule().addReads(SourceReader.class.getClassLoader().getUnnamedModule());
    try {
      return YamlSource.read(text, placement, Yaml12Parser::new);
    } catch (LinkageError absentOrTooOld) {
      return readWithSnakeYaml(text, placement);
    } catch (ReadFailure refusal) {
      Placement trial = placement.another();
      Located root;
      try {
        root = readWithSnakeYaml(text, trial);
      } catch (ReadFailure refusedAgain) {
        throw refusal;
      }
      placement.problems.addAll(
          trial.problems.stream().filter(each -> !placement.problems.contains(each)).toList());
      return root;
    }
  }

  private static @Nullable Located readWithSnakeYaml(char[] text, Placement placement) {
    try {
      return YamlSource.read(text, placement, Yaml11Parser::new);
    } catch (LinkageError absentOrTooOld) {
      throw new ReadFailure(
          "yaml-unavailable",
          "Reading YAML needs the dependency org.snakeyaml:snakeyaml-engine, or com.fasterxml.jackson.dataformat:jackson-dataformat-yaml. Add one, or convert the file to JSON.",
          1,
          1);
    }
  }

  private static boolean isYaml(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml");
  }
}
