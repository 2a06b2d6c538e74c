package dev.formwright.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the tutorial says, with its code and edits, and expects the output that it shows. */
class TutorialTest {
  private static final ManualPage TUTORIAL = new ManualPage(ManualPage.DOCS.resolve("tutorial.md"));

  private static final String PLUGIN = "-Xplugin:Formwright";

  @Test
  void showsWhatTheReaderWillSee(@TempDir Path folder) throws Exception {
    Iterator<String> edits = blocks("diff");
    Iterator<String> outputs = blocks("text");
    String program = blocks("java").next();
    TutorialProject project = TutorialProject.start(folder, program);
    assertThat(Files.readString(project.form())).containsIgnoringWhitespaces(blocks("json").next());

    assertThat(project.compile()).isEmpty();
    assertShows(outputs.next(), project.run());

    project.edit(project.program(), edits.next());
    assertThat(project.compile()).isEmpty();
    assertShows(outputs.next(), String.valueOf(catchThrowable(project::run).getCause()));
    assertShows(outputs.next(), project.compile(PLUGIN));
    Files.writeString(project.program(), program);
    assertThat(project.compile(PLUGIN)).isEmpty();

    project.lock();
    project.edit(project.form(), edits.next());
    assertShows(outputs.next(), project.failingCheck());
    project.generate();
    assertShows(outputs.next(), project.compile(PLUGIN));

    Files.writeString(
        project.program(), program.replaceAll("hoursPerWeek\\(\\d+", "hoursPerWeek(20"));
    assertThat(project.compile(PLUGIN)).isEmpty();

    assertThat(edits).isExhausted();
    assertThat(outputs).isExhausted();
  }

  /** The page wraps long lines. */
  private static void assertShows(String shown, String actual) {
    assertThat(actual).isEqualToNormalizingWhitespace(shown);
  }

  private static Iterator<String> blocks(String language) throws IOException {
    return TUTORIAL.blocks(language).stream().map(ManualPage.Block::text).iterator();
  }
}
