package dev.formwright.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.client.FileTree;
import dev.formwright.runtime.ValidationOptions;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin on the clients in the resources, against class files alone. */
class CompilerPluginTest {
  private static final Path FIXTURES = Path.of("src/test/resources/compiler");
  private static final String MARK = "// error: ";
  private static final String INCOMPLETE =
      "class Client { Object line = acme.Trip.builder().build(); }";

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void generateAndCompile(@TempDir Path sources) throws IOException {
    Schemas schemas =
        new Schemas(
            new FileTree(FIXTURES.resolve("schemas")).texts(),
            "acme",
            "offer*:operators=cap",
            "offer*:formats=badge",
            "trip*:formProfile=remote",
            "line*:stagedBuilders=true",
            "parcel*:stagedBuilders=true",
            "post-*:families=Post",
            "shop/*:openOptions=#/properties/size");
    Javac.compile(schemas.generateInto(sources), classes);
  }

  /** Each line that is to be refused ends in a comment with parts of the message. */
  @ParameterizedTest
  @ValueSource(strings = {"Messages", "Values", "Flows"})
  void refusesTheMarkedLinesAndNoOthers(String client) throws IOException {
    Path source = FIXTURES.resolve("clients/" + client + ".java");
    List<String> lines = Files.readAllLines(source);
    List<Javac.Said> said = Javac.check(source, classes);

    assertThat(said).allMatch(each -> each.text().startsWith("[invalid-payload] "));
    SoftAssertions softly = new SoftAssertions();
    for (int i = 0; i < lines.size(); i++) {
      int line = i + 1;
      List<String> texts =
          said.stream().filter(each -> each.line() == line).map(Javac.Said::text).toList();
      int mark = lines.get(i).indexOf(MARK);
      softly.assertThat(texts).as("line %d", line).hasSize(mark < 0 ? 0 : 1);
      if (mark >= 0 && texts.size() == 1) {
        softly
            .assertThat(texts.get(0))
            .as("line %d", line)
            .containsSubsequence(lines.get(i).substring(mark + MARK.length()).split(" \\| ", -1));
      }
    }
    softly.assertThat(said).extracting(Javac.Said::kind).containsOnly(Diagnostic.Kind.ERROR);
    softly.assertAll();
  }

  @Test
  void anArgumentMakesErrorsWarnings() throws IOException {
    assertThat(Javac.check(client(INCOMPLETE), classes, "warn"))
        .extracting(Javac.Said::kind)
        .containsOnly(Diagnostic.Kind.WARNING);
  }

  @Test
  void namesAnArgumentThatItDoesNotHave() throws IOException {
    assertThat(Javac.check(client("class Client {}"), classes, "wran"))
        .extracting(Javac.Said::text)
        .containsExactly("-Xplugin:Formwright has no argument \"wran\". Its only one is \"warn\".");
  }

  @Test
  void leavesCodeThatDoesNotCompileToJavac() throws IOException {
    String broken =
        "class Client { Object trip = acme.Trip.builder().by(nothing).sat(1 + none()).build(); }";

    assertThat(Javac.check(client(broken), classes))
        .isNotEmpty()
        .allMatch(each -> each.text().contains("cannot find symbol"));
  }

  @Test
  void saysNothingOfClassesThatWereGeneratedWithoutALegend() throws IOException {
    Path older = folder.resolve("older");
    new FileTree(classes).mirrorTo(older);
    assertThat(Javac.check(client(INCOMPLETE), older)).isNotEmpty();

    Files.delete(older.resolve("acme/Trip_Schema.class"));

    assertThat(Javac.check(client(INCOMPLETE), older)).isEmpty();
  }

  @Test
  void saysThatItCannotReadTheLegendOfAnotherVersion() throws IOException {
    Path newer = folder.resolve("newer");
    new FileTree(classes).mirrorTo(newer);
    String legend =
        "package acme; class Trip_Schema { static final String LEGEND = \"{\\\"version\\\":99}\"; }";
    Javac.compile(List.of(client(legend)), newer);

    assertThat(Javac.check(client(INCOMPLETE), newer))
        .singleElement()
        .matches(
            each ->
                each.kind() == Diagnostic.Kind.NOTE
                    && each.text().contains("another version of Formwright"));
  }

  /** A new option may let a payload pass, so the plugin has to learn of it. */
  @Test
  void knowsEveryOption() {
    assertThat(
            Stream.of(ValidationOptions.class.getMethods())
                .map(Method::getName)
                .filter(name -> name.startsWith("with")))
        .as("the options that BuildOptions accounts for")
        .containsOnly(
            "withOperator",
            "withTreatNullAsUndefined",
            "withAllowForbiddenValues",
            "withLimits",
            "withTolerantReading",
            "withDirection",
            "withFormat");
  }

  @Test
  void holdsEachFileOfARingOnceAndFindsThemAll() throws IOException {
    int size = 12;
    Map<String, String> ring = new HashMap<>();
    for (int i = 0; i < size; i++) {
      ring.put(
          "r" + i + ".json",
          """
          {"$comment": "file %d.", "type": "object",
           "properties": {"size": {"type": "integer", "maximum": %d}, "next": {"$ref": "r%d.json"}}}
          """
              .formatted(i, i, (i + 1) % size));
    }
    new Schemas(ring, "ring").generateInto(folder);

    assertThat(new FileTree(folder).texts().values())
        .filteredOn(text -> text.contains("\"file 3.\""))
        .singleElement()
        .satisfies(text -> assertThat(text).containsOnlyOnce("_Schema\""));
    String chain =
        "class Client { Object r = ring.R11.builder().next(a -> a.next(b -> b.size(2))).build(); }";
    assertThat(Javac.check(client(chain), folder))
        .extracting(each -> each.text().replaceAll("\\s+", " "))
        .containsExactly("[invalid-payload] next.next.size must be at most 1 r1.json:2");
  }

  private Path client(String source) throws IOException {
    return Files.writeString(folder.resolve("Client.java"), source);
  }
}
