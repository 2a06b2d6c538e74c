package dev.formwright.processor.annotation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the files that annotations name. */
final class SchemaLookup {
  static final String DIRECTORY_OPTION = "formwright.sourceDirectory";

  private static final List<StandardLocation> LOCATIONS =
      List.of(
          StandardLocation.CLASS_OUTPUT, StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH);

  private final Filer filer;
  private final @Nullable Path sourceDirectory;
  private final @Nullable Path classOutput;
  private final Map<String, String> places = new HashMap<>();

  SchemaLookup(ProcessingEnvironment environment) {
    filer = environment.getFiler();
    String directory = environment.getOptions().get(DIRECTORY_OPTION);
    sourceDirectory = directory == null ? null : Path.of(directory).toAbsolutePath();
    classOutput = classOutputOf(filer);
  }

  /** The folder that classes are written to, unless they are kept in memory. */
  static @Nullable Path classOutputOf(Filer filer) {
    try {
      URI probe = filer.getResource(StandardLocation.CLASS_OUTPUT, "", "formwright").toUri();
      return "file".equals(probe.getScheme()) ? Path.of(probe).getParent() : null;
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  boolean exists(String path) {
    return read(path, 0) != null;
  }

  /** The first file with this path, up to the given length, or null if there is none. */
  byte @Nullable [] read(String path, int mostBytes) {
    try {
      // Folders are read directly, as the Filer refuses names with spaces or "..".
      for (Path folder : folders()) {
        Path file = folder.resolve(path).normalize();
        if (Files.isRegularFile(file)) {
          places.put(path, file.toString());
          try (InputStream content = Files.newInputStream(file)) {
            return content.readNBytes(mostBytes);
          }
        }
      }
    } catch (InvalidPathException e) {
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (StandardLocation location : LOCATIONS) {
      byte[] content = read(location, path, mostBytes);
      if (content != null) {
        return content;
      }
    }
    return null;
  }

  private byte @Nullable [] read(StandardLocation location, String path, int mostBytes) {
    try {
      FileObject file = filer.getResource(location, "", path);
      try (InputStream content = file.openInputStream()) {
        places.put(path, "file".equals(file.toUri().getScheme()) ? file.getName() : path);
        return content.readNBytes(mostBytes);
      }
    } catch (IOException | IllegalArgumentException e) {
      // Compilers use either of these for a missing file and for a location that is not set.
      return null;
    }
  }

  /** Where a file that has been read was found. */
  String placeOf(String path) {
    return places.getOrDefault(path, path);
  }

  /** The folder with this path beside the schemas, or else under the working directory. */
  Path directory(String path) {
    return folders().stream()
        .map(folder -> folder.resolve(path))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(Path.of(path).toAbsolutePath());
  }

  /** Says where a missing file was looked for, and what to do. */
  String notFound(String path) {
    return ("Cannot find the schema \"%s\". Looked in -A%s (%s), CLASS_OUTPUT%s, SOURCE_PATH and"
            + " CLASS_PATH. Put it under src/main/resources, or set that option to its folder.")
        .formatted(
            path,
            DIRECTORY_OPTION,
            sourceDirectory == null ? "not set" : sourceDirectory,
            classOutput == null ? "" : " (" + classOutput + ")");
  }

  private List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    if (sourceDirectory != null) {
      folders.add(sourceDirectory);
    }
    if (classOutput != null) {
      folders.add(classOutput);
    }
    return folders;
  }
}
