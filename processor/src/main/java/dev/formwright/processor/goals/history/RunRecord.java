package dev.formwright.processor.goals.history;

import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a successful run read and wrote.
 *
 * @param fingerprint the digest of the schemas, the parameters and the generator
 * @param references the digests of further files that were read or looked for, by full path
 * @param outputs the size and date of each source, by its path under the output directory
 */
public record RunRecord(
    String fingerprint,
    Path sourceDirectory,
    Path outputDirectory,
    Map<String, String> references,
    Map<String, String> outputs,
    List<String> warnings) {

  /** The record of a run whose sources are yet to be written. */
  public static RunRecord of(
      String fingerprint,
      SchemaDirectory schemas,
      Path outputDirectory,
      Generation generation,
      List<String> warnings)
      throws IOException {
    Set<Path> further = new HashSet<>(generation.filesRead());
    schemas.filesAndVersions().forEach(file -> further.remove(schemas.locate(file)));
    Map<String, String> references = new TreeMap<>();
    for (Path file : further) {
      references.put(file.toString(), digestOf(file));
    }
    Map<String, String> outputs = new TreeMap<>();
    generation.sources().forEach(source -> outputs.put(source.path(), "unwritten"));
    return new RunRecord(
        fingerprint, schemas.root(), outputDirectory, references, outputs, warnings);
  }

  /** Whether running again would change nothing. */
  public boolean isCurrent(String currentFingerprint) throws IOException {
    if (!fingerprint.equals(currentFingerprint)) {
      return false;
    }
    for (Map.Entry<String, String> reference : references.entrySet()) {
      if (!reference.getValue().equals(digestOf(Path.of(reference.getKey())))) {
        return false;
      }
    }
    return outputs.equals(stamped().outputs);
  }

  /** This record with the outputs as they are on disk now. */
  public RunRecord stamped() {
    Map<String, String> stamps = new TreeMap<>();
    for (String path : outputs.keySet()) {
      stamps.put(path, Fingerprint.stamp(outputDirectory.resolve(path).toFile()));
    }
    return new RunRecord(
        fingerprint, sourceDirectory, outputDirectory, references, stamps, warnings);
  }

  private static String digestOf(Path file) throws IOException {
    return new Fingerprint().addContent(file).finish();
  }
}
