package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.conformance.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CorpusFormsIT {
  @Test
  void pluginAndProcessorCompileEveryFormToTheSameSources() throws IOException {
    FileTree folder = new FileTree(Corpus.resolve("forms"));
    List<String> forms = folder.paths().stream().filter(f -> f.endsWith(".schema.json")).toList();
    assertThat(forms).hasSizeGreaterThanOrEqualTo(14);

    ClientProject project = ClientProject.copyOf("corpus");
    for (String target :
        List.of("by-plugin/src/main/schemas", "by-processor/src/main/resources/schemas")) {
      Files.createDirectories(project.file(target));
      for (String form : forms) {
        Files.copy(folder.root().resolve(form), project.file(target).resolve(form));
      }
    }
    project.edit(
        "by-processor/src/main/java/com/acme/forms/package-info.java",
        "@forms@",
        forms.stream().map(form -> "\"schemas/" + form + "\"").collect(Collectors.joining(", ")));

    project.build("compile");

    FileTree ofPlugin = project.tree("by-plugin/target/generated-sources/formwright");
    FileTree ofProcessor = project.tree("by-processor/target/generated-sources/annotations");
    assertThat(ofPlugin.paths())
        .hasSizeGreaterThanOrEqualTo(2 * forms.size())
        .isEqualTo(ofProcessor.paths());
    for (String path : ofPlugin.paths()) {
      assertThat(ofProcessor.root().resolve(path))
          .hasSameBinaryContentAs(ofPlugin.root().resolve(path));
      String classFile = path.replaceFirst("\\.java$", ".class");
      assertThat(project.file("by-plugin/target/classes/" + classFile)).exists();
      assertThat(project.file("by-processor/target/classes/" + classFile)).exists();
    }
  }
}
