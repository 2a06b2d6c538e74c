package dev.formwright.processor.pipeline;

import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The problems of a run as lines that consoles and IDEs link to the file: {@code path:line:column:
 * [id] message}.
 *
 * @param notes the first few remarks that need no action
 * @param furtherNotes the rest of them, for verbose output
 */
public record ProblemLines(
    List<String> errors, List<String> warnings, List<String> notes, List<String> furtherNotes) {
  private static final int NOTES_SHOWN = 10;

  /**
   * Formats problems.
   *
   * @param pathOf gives the full path of a file under the source directory
   */
  public static ProblemLines of(
      List<Problem> problems, GenerationRequest request, UnaryOperator<String> pathOf) {
    Map<String, Path> mappings = new TreeMap<>(Comparator.reverseOrder());
    for (String file : request.sources().files()) {
      mappings.putAll(request.configuration().settingsFor(file).schemaOptions().refMappings());
    }
    Function<Severity, List<String>> lines =
        severity ->
            problems.stream()
                .filter(problem -> problem.severity() == severity)
                .map(
                    problem -> problem.toLogLine(path(problem.location().file(), mappings, pathOf)))
                .toList();
    List<String> notes = lines.apply(Severity.INFO);
    int shown = Math.min(NOTES_SHOWN, notes.size());
    return new ProblemLines(
        lines.apply(Severity.ERROR),
        lines.apply(Severity.WARNING),
        notes.subList(0, shown),
        notes.subList(shown, notes.size()));
  }

  /** The mappings come in reverse order, so that the longest prefix is tried first. */
  private static String path(
      String file, Map<String, Path> mappings, UnaryOperator<String> pathOf) {
    try {
      for (Map.Entry<String, Path> mapping : mappings.entrySet()) {
        if (file.startsWith(mapping.getKey())) {
          String rest = file.substring(mapping.getKey().length());
          return Path.of(mapping.getValue().toString(), rest).toString();
        }
      }
      return file.matches("[a-zA-Z][\\w+.-]+:.*") ? file : pathOf.apply(file);
    } catch (InvalidPathException e) {
      return file;
    }
  }
}
