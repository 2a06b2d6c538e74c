package dev.formwright.processor.annotation;

import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.input.settings.FilePattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one {@code @GenerateFromSchema} asks for.
 *
 * @param folder the folder that stands for the plugin's source directory: empty, or with a closing
 *     slash
 * @param files paths under that folder
 */
record Selection(
    AnnotationUse annotation, String targetPackage, String folder, List<String> files) {

  static Selection of(AnnotationUse annotation, String targetPackage) {
    List<String> paths = annotation.get("value").stream().map(Selection::normalize).toList();
    if (paths.isEmpty()) {
      throw new ConfigurationException("Name at least one schema file.");
    }
    String folder =
        annotation.get("root").stream()
            .map(Selection::normalize)
            .map(root -> root.isEmpty() ? "" : root + "/")
            .findFirst()
            .orElse(commonFolder(paths));
    List<String> files = new ArrayList<>();
    for (String path : paths) {
      if (!path.startsWith(folder)) {
        throw new ConfigurationException(
            "\"%s\" is not under the root \"%s\". Write its whole path.".formatted(path, folder));
      }
      files.add(path.substring(folder.length()));
    }
    return new Selection(annotation, targetPackage, folder, List.copyOf(files));
  }

  /** Each file both as the plugin knows it and as the annotation names it. Patterns take either. */
  List<String> spellings() {
    return files.stream().flatMap(file -> Stream.of(file, folder + file)).toList();
  }

  /** The choices, each narrowed to the single files of this selection that it applies to. */
  List<Choice> narrow(List<Choice> choices) {
    List<Choice> narrowed = new ArrayList<>();
    for (Choice choice : choices) {
      for (String file : files) {
        if (choice.files().matches(file) || choice.files().matches(folder + file)) {
          narrowed.add(choice.withFiles(new FilePattern(file)));
        }
      }
    }
    return narrowed;
  }

  /** Resolves dot segments and drops a leading slash, alike on every platform. */
  static String normalize(String path) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : path.split("[/\\\\]", -1)) {
      if (segment.equals("..") && !segments.isEmpty() && !segments.getLast().equals("..")) {
        segments.removeLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.addLast(segment);
      }
    }
    return String.join("/", segments);
  }

  private static String commonFolder(List<String> paths) {
    String folder = paths.get(0).substring(0, paths.get(0).lastIndexOf('/') + 1);
    for (String path : paths) {
      while (!path.startsWith(folder)) {
        folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
      }
    }
    return folder;
  }
}
