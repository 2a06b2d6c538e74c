package dev.formwright.maven.artifact;

import dev.formwright.processor.input.VersionFile;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.maven.model.Resource;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

/** Collects the schemas under one folder of an artifact, packaged or not. */
final class ArtifactFolder {
  private static final int MOST_MEGABYTES = 256;

  private final String artifact;
  private final String prefix;
  private final Map<String, Path> schemas = new TreeMap<>();
  private final Set<String> otherFolders = new TreeSet<>();

  ArtifactFolder(String artifact, String prefix) {
    this.artifact = artifact;
    this.prefix = prefix;
  }

  /** Where each schema and version file is on disk, by its path under the folder. */
  Map<String, Path> schemas() {
    if (schemas.keySet().stream().noneMatch(SchemaDirectory::isSchema)) {
      throw new ConfigurationException(
          "%s has no JSON or YAML file under /%s. %s"
              .formatted(
                  artifact,
                  prefix,
                  otherFolders.isEmpty()
                      ? "Check that it packages its schemas as resources."
                      : "Set its directory in schemaArtifacts to one that has: "
                          + String.join(", ", otherFolders.stream().limit(5).toList())));
    }
    return schemas;
  }

  void addDirectory(Path directory) {
    addResources(List.of(new Resource()), directory);
  }

  /** Reads the files that a module is going to package, without filtering them. */
  void addResources(List<Resource> resources, Path base) {
    for (Resource resource : resources) {
      Path directory = base.resolve(Objects.requireNonNullElse(resource.getDirectory(), ""));
      if (!Files.isDirectory(directory)) {
        continue;
      }
      DirectoryScanner scanner = new DirectoryScanner();
      scanner.setBasedir(directory.toFile());
      if (!resource.getIncludes().isEmpty()) {
        scanner.setIncludes(resource.getIncludes().toArray(String[]::new));
      }
      scanner.setExcludes(resource.getExcludes().toArray(String[]::new));
      scanner.scan();
      Path target = Path.of(Objects.requireNonNullElse(resource.getTargetPath(), ""));
      for (String file : scanner.getIncludedFiles()) {
        String name = nameOf(target.resolve(file).normalize().toString().replace('\\', '/'));
        if (name != null) {
          schemas.put(name, directory.resolve(file));
        }
      }
    }
  }

  /** Unpacks the schemas, so that a problem can point at a file that an editor opens. */
  void addArchive(Path archive, Path copies) throws IOException {
    int room = MOST_MEGABYTES << 20;
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        requireConfined(entry.getName());
        String name = nameOf(entry.getName());
        if (name == null) {
          continue;
        }
        byte[] content;
        try (InputStream in = zip.getInputStream(entry)) {
          content = in.readNBytes(room + 1);
        }
        room -= content.length;
        if (room < 0) {
          throw new ConfigurationException(
              "%s has over %s MB of schemas. Name a smaller directory in schemaArtifacts."
                  .formatted(artifact, MOST_MEGABYTES));
        }
        Path copy = copies.resolve(entry.getName());
        if (!Files.isRegularFile(copy) || !Arrays.equals(Files.readAllBytes(copy), content)) {
          Files.createDirectories(Objects.requireNonNull(copy.getParent()));
          Files.write(copy, content);
        }
        schemas.put(name, copy);
      }
    } catch (ZipException e) {
      throw new ConfigurationException(
          "%s is not a jar or zip file that can be read (%s). Delete %s to download it again."
              .formatted(artifact, e.getMessage(), archive));
    }
  }

  private void requireConfined(String entry) {
    // A backslash separates folders on Windows, and a colon there names a drive.
    if (entry.startsWith(prefix)
        && (entry.startsWith("/")
            || entry.contains("\\")
            || entry.contains(":")
            || ("/" + entry).contains("/../"))) {
      throw new ConfigurationException(
          "%s has the entry \"%s\", whose path could lead out of its folder. Ask its publisher for a mended version."
              .formatted(artifact, entry.replaceAll("\\p{Cc}", " ")));
    }
  }

  /** The path under the folder, or null for an entry that is no schema or version file of it. */
  private @Nullable String nameOf(String entry) {
    if (entry.startsWith(prefix)) {
      String name = entry.substring(prefix.length());
      return SchemaDirectory.isSchema(VersionFile.schemaOf(name)) ? name : null;
    }
    if (SchemaDirectory.isSchema(entry)) {
      otherFolders.add("/" + entry.substring(0, entry.lastIndexOf('/') + 1));
    }
    return null;
  }
}
