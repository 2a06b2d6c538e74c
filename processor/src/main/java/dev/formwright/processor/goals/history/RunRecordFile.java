package dev.formwright.processor.goals.history;

import dev.formwright.processor.output.AtomicFiles;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link RunRecord} in a properties file, which is quick to read in a cold JVM. */
public final class RunRecordFile {
  private static final String FINGERPRINT = "fingerprint";
  private static final String SOURCE_DIRECTORY = "sourceDirectory";
  private static final String OUTPUT_DIRECTORY = "outputDirectory";
  private static final String WARNINGS = "warnings";
  private static final String REFERENCE = "reference/";
  private static final String OUTPUT = "output/";

  private RunRecordFile() {}

  /**
   * Null if the file is missing or damaged, which only costs a full run.
   *
   * @param base the project's folder; paths are kept relative to it, so that the record in a copied
   *     project never leads to the original's files
   */
  public static @Nullable RunRecord read(Path file, Path base) {
    Properties entries = new Properties();
    try {
      entries.load(new StringReader(Files.readString(file)));
      if (!entries
          .keySet()
          .containsAll(List.of(FINGERPRINT, SOURCE_DIRECTORY, OUTPUT_DIRECTORY, WARNINGS))) {
        return null;
      }
      String warnings = entries.getProperty(WARNINGS);
      return new RunRecord(
          entries.getProperty(FINGERPRINT),
          base.resolve(entries.getProperty(SOURCE_DIRECTORY)).normalize(),
          base.resolve(entries.getProperty(OUTPUT_DIRECTORY)).normalize(),
          section(entries, REFERENCE),
          section(entries, OUTPUT),
          warnings.isEmpty() ? List.of() : List.of(warnings.split("\n", -1)));
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  public static void write(Path file, Path base, RunRecord run) throws IOException {
    Properties entries = new Properties();
    entries.setProperty(FINGERPRINT, run.fingerprint());
    entries.setProperty(SOURCE_DIRECTORY, relative(base, run.sourceDirectory()));
    entries.setProperty(OUTPUT_DIRECTORY, relative(base, run.outputDirectory()));
    entries.setProperty(WARNINGS, String.join("\n", run.warnings()));
    run.references().forEach((path, digest) -> entries.setProperty(REFERENCE + path, digest));
    run.outputs().forEach((path, stamp) -> entries.setProperty(OUTPUT + path, stamp));
    StringWriter text = new StringWriter();
    entries.store(text, null);
    AtomicFiles.write(file, text.toString());
  }

  private static String relative(Path base, Path path) {
    return (Objects.equals(base.getRoot(), path.getRoot()) ? base.relativize(path) : path)
        .toString();
  }

  private static Map<String, String> section(Properties entries, String prefix) {
    Map<String, String> section = new TreeMap<>();
    for (String key : entries.stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        section.put(key.substring(prefix.length()), entries.getProperty(key));
      }
    }
    return section;
  }
}
