package dev.formwright.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the relative links in the README and the manual. */
class LinksTest {

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.formwright.manual.ManualPage#all")
  void everyLinkResolves(ManualPage page) throws IOException {
    assertThat(brokenLinks(page)).as("broken links in " + page).isEmpty();
  }

  @Test
  void theReadmesTableListsEveryPage() throws IOException {
    List<String> rows =
        Files.readAllLines(ManualPage.README.file()).stream()
            .filter(line -> line.startsWith("| ["))
            .toList();
    assertThat(ManualPage.all())
        .filteredOn(page -> rows.stream().noneMatch(row -> row.contains("(docs/" + page + ")")))
        .as("pages without a row in the README")
        .containsExactly(ManualPage.README);
  }

  @Test
  void noticesAMissingFileOrHeading(@TempDir Path folder) throws IOException {
    String text =
        """
        # A user's `page`
        [fine](#a-users-page), [`fine`](page.md), [far](https://example.com), `[code](none.md)`,
        [no file](gone.md), [no heading](page.md#comment)
        ```sh
        # comment
        ```
        """;
    ManualPage page = new ManualPage(Files.writeString(folder.resolve("page.md"), text));
    assertThat(brokenLinks(page)).containsExactly("gone.md", "page.md#comment");
  }

  private static List<String> brokenLinks(ManualPage page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : page.links()) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      if (!Files.exists(target)
          || (parts.length == 2 && !new ManualPage(target).anchors().contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }
}
