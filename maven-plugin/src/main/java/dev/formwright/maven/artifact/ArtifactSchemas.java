package dev.formwright.maven.artifact;

import dev.formwright.processor.input.settings.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/** The schemas that a project takes from other modules of its build, or from repositories. */
public record ArtifactSchemas(
    MavenProject project, MavenSession session, RepositorySystem repositories) {

  /** Where each schema is on disk, by the path that it has in the source directory. */
  public Map<String, Path> of(List<SchemaArtifact> artifacts, Path sourceDirectory)
      throws IOException {
    Map<String, Path> all = new TreeMap<>();
    for (SchemaArtifact artifact : artifacts) {

      for (Map.Entry<String, Path> schema : schemasIn(artifact).entrySet()) {
        Path rival = all.getOrDefault(schema.getKey(), sourceDirectory.resolve(schema.getKey()));
        if (Files.isRegularFile(rival) && Files.mismatch(rival, schema.getValue()) >= 0) {
          throw new ConfigurationException(
              "%s in %s differs from %s, which takes the same path. Rename or remove one, or read them in separate executions."
                  .formatted(schema.getKey(), artifact, rival));
        }
        all.put(schema.getKey(), schema.getValue());
      }
    }
    return all;
  }

  private Map<String, Path> schemasIn(SchemaArtifact named) throws IOException {
    Artifact artifact = withVersion(named.coordinates());
    ArtifactFolder folder = new ArtifactFolder(named.toString(), named.prefix());
    MavenProject module = moduleOf(artifact);
    if (module != null && !isBuilt(module)) {
      folder.addResources(module.getResources(), module.getBasedir().toPath());
      return folder.schemas();
    }
    Path file = (module == null ? resolve(artifact) : module.getArtifact().getFile()).toPath();
    if (Files.isDirectory(file)) {
      folder.addDirectory(file);
    } else {
      Path copies =
          Path.of(
              project.getBuild().getDirectory(), "formwright", "artifacts", artifact.getGroupId());
      folder.addArchive(file, copies.resolve(file.getFileName()));
    }
    return folder.schemas();
  }

  private Artifact withVersion(Artifact artifact) {
    if (!artifact.getVersion().isEmpty()) {
      return artifact;
    }
    List<Dependency> declared = new ArrayList<>(project.getDependencies());
    if (project.getDependencyManagement() != null) {
      declared.addAll(project.getDependencyManagement().getDependencies());
    }
    for (Dependency dependency : declared) {
      if (dependency.getGroupId().equals(artifact.getGroupId())
          && dependency.getArtifactId().equals(artifact.getArtifactId())
          && dependency.getVersion() != null) {
        return artifact.setVersion(dependency.getVersion());
      }
    }
    throw new ConfigurationException(
        "%s:%s in schemaArtifacts has no version. Give it one, or add it to the project's <dependencies>."
            .formatted(artifact.getGroupId(), artifact.getArtifactId()));
  }

  private @Nullable MavenProject moduleOf(Artifact artifact) {
    if (artifact.getClassifier().isEmpty() && artifact.getExtension().equals("jar")) {
      for (MavenProject module : session.getProjects()) {
        if (module.getGroupId().equals(artifact.getGroupId())
            && module.getArtifactId().equals(artifact.getArtifactId())
            && module.getVersion().equals(artifact.getVersion())) {
          return module;
        }
      }
    }
    return null;
  }

  /** Only a module that this one waits for is sure to be complete in a parallel build. */
  private boolean isBuilt(MavenProject module) {
    File output = module.getArtifact().getFile();
    return output != null
        && output.exists()
        && session.getProjectDependencyGraph().getUpstreamProjects(project, true).contains(module);
  }

  private File resolve(Artifact artifact) {
    ArtifactRequest request =
        new ArtifactRequest(artifact, project.getRemoteProjectRepositories(), null);
    try {
      return repositories
          .resolveArtifact(session.getRepositorySession(), request)
          .getArtifact()
          .getFile();
    } catch (ArtifactResolutionException e) {
      throw new ConfigurationException(
          "Cannot get %s for schemaArtifacts. Check its coordinates and the project's <repositories>. %s"
              .formatted(artifact, e.getMessage()));
    }
  }
}
