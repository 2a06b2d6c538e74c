package dev.formwright.client;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.xml.sax.InputSource;

/** A released commit, taken from the history and built once, into a repository of its own. */
record Release(String commit) {
  private static final Path CHECKOUT = Path.of("..");

  static List<Release> all() throws IOException {
    return Files.readAllLines(CHECKOUT.resolve(".ci/releases")).stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(Release::new)
        .toList();
  }

  /** A file of the commit, once it is installed. */
  Path file(String path) {
    return folder().resolve("sources").resolve(path);
  }

  Installed install() throws IOException, InterruptedException, XPathExpressionException {
    Path repository = Files.createDirectories(folder().resolve("repository"));
    Path finished = folder().resolve("installed");
    if (!Files.exists(finished)) {
      unpack();
      new ClientProject(file(""), Maven.OUTER, Launch.usual().withRepository(repository))
          .build("install", "-Dmaven.test.skip", "-Dshrink.skip", "--projects=maven-plugin", "-am");
      Files.createFile(finished);
    }
    InputSource pom = new InputSource(file("pom.xml").toUri().toString());
    return new Installed(
        repository, XPathFactory.newInstance().newXPath().evaluate("/*/*[name()='version']", pom));
  }

  private void unpack() throws IOException, InterruptedException {
    try {
      Git.run(CHECKOUT, "cat-file", "-e", commit + "^{commit}");
    } catch (AssertionError missing) {
      throw new AssertionError(
          ".ci/releases names the commit %s, which this checkout's history lacks. Use a full clone, or run \"git fetch --unshallow\"."
              .formatted(commit),
          missing);
    }
    Path archive = Files.createDirectories(folder()).resolve("sources.zip");
    Git.run(CHECKOUT, "archive", "--output=" + archive, commit);
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      new FileTree(zip.getPath("/")).mirrorTo(file(""));
    }
  }

  private Path folder() {
    return Path.of("target/releases", commit).toAbsolutePath();
  }

  @Override
  public String toString() {
    return commit;
  }
}
