package dev.formwright.manual;

import dev.formwright.client.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The README, or a Markdown page in {@code docs}. */
record ManualPage(Path file) {
  static final ManualPage README = new ManualPage(Path.of("../README.md"));
  static final Path DOCS = Path.of("../docs");

  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*) *\\n(.*?)^ *```");
  private static final Pattern CODE_SPAN = Pattern.compile("`[^`]*`");
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /**
   * The content of a fenced block.
   *
   * @param line that of its first line
   */
  record Block(long line, String text) {}

  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>(List.of(README));
    for (String path : new FileTree(DOCS).paths()) {
      if (path.endsWith(".md")) {
        pages.add(new ManualPage(DOCS.resolve(path)));
      }
    }
    return pages;
  }

  List<Block> blocks(String language) throws IOException {
    String text = Files.readString(file);
    return FENCED
        .matcher(text)
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(
            block ->
                new Block(text.substring(0, block.start(2)).lines().count() + 1, block.group(2)))
        .toList();
  }

  /** The targets of links, without those to other sites. */
  List<String> links() throws IOException {
    String withoutCode = CODE_SPAN.matcher(prose()).replaceAll("");
    return RELATIVE_LINK.matcher(withoutCode).results().map(link -> link.group(1)).toList();
  }

  /** The anchors that GitHub gives the headings. */
  List<String> anchors() throws IOException {
    return HEADING
        .matcher(prose())
        .results()
        .map(heading -> heading.group(1).strip().toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }

  private String prose() throws IOException {
    return FENCED.matcher(Files.readString(file)).replaceAll("");
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
