package dev.formwright.maven.artifact;

import dev.formwright.processor.input.settings.ConfigurationException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/** A folder of schemas in a Maven artifact, as the POM names it. */
@SuppressWarnings("FieldCanBeFinal") // Maven sets the fields.
public final class SchemaArtifact {
  private String groupId = "";
  private String artifactId = "";
  private String version = "";
  private String classifier = "";
  private String extension = "jar";
  private String directory = "schemas";

  /** Maven calls this for the short form, {@code GROUP:ARTIFACT[:VERSION][/DIRECTORY]}. */
  public void set(String text) {
    String[] halves = text.strip().split("/", 2);
    String[] parts = halves[0].split(":", -1);
    if (parts.length == 2 || parts.length == 3) {
      groupId = parts[0];
      artifactId = parts[1];
      version = parts.length == 3 ? parts[2] : "";
    } else {
      artifactId = halves[0];
    }
    if (halves.length == 2) {
      directory = halves[1];
    }
  }

  /** The coordinates, whose version is empty where the project's dependencies are to give it. */
  Artifact coordinates() {
    if (!groupId.matches("\\w[\\w.-]*") || !artifactId.matches("\\w[\\w.-]*")) {
      throw new ConfigurationException(
          "schemaArtifacts cannot have \""
              + this
              + "\". Write GROUP:ARTIFACT[:VERSION][/DIRECTORY], or give a <groupId> and an"
              + " <artifactId>.");
    }
    return new DefaultArtifact(groupId, artifactId, classifier, extension, version);
  }

  /** What the paths of the folder's entries start with. It is empty for the artifact's root. */
  String prefix() {
    StringBuilder prefix = new StringBuilder();
    for (String name : directory.split("[/\\\\]", -1)) {
      if (name.equals("..")) {
        throw new ConfigurationException(
            "The directory of " + this + " leads out of the artifact. Name a folder inside it.");
      }
      if (!name.isEmpty() && !name.equals(".")) {
        prefix.append(name).append('/');
      }
    }
    return prefix.toString();
  }

  @Override
  public String toString() {
    return (groupId.isEmpty() ? "" : groupId + ":")
        + artifactId
        + (version.isEmpty() ? "" : ":" + version);
  }
}
