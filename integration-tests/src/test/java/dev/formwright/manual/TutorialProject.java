package dev.formwright.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.findings.ReportDirectory;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.goals.CheckGoal;
import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.goals.LockGoal;
import dev.formwright.processor.goals.SchemaProject;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.Terms;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The project that a reader of the tutorial has, built in this JVM. */
record TutorialProject(Path root) {
  private static final String PACKAGE = "com.acme.hr";
  private static final String FORM = "employment-contract.schema.json";

  static TutorialProject start(Path root, String program) throws IOException {
    TutorialProject project = new TutorialProject(root);
    Files.copy(Path.of("src/main/schemas", FORM), project.form());
    Files.writeString(project.program(), program);
    project.generate();
    return project;
  }

  Path form() throws IOException {
    return Files.createDirectories(root.resolve("schemas")).resolve(FORM);
  }

  Path program() {
    return root.resolve("Hiring.java");
  }

  /** Applies the one hunk of a {@code diff} block. */
  void edit(Path file, String diff) throws IOException {
    String text = Files.readString(file);
    String before = without('+', diff);
    assertThat(text).containsOnlyOnce(before);
    Files.writeString(file, text.replace(before, without('-', diff)));
  }

  private static String without(char mark, String diff) {
    return diff.lines()
        .filter(line -> line.charAt(0) != mark)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  /** Generates the form's sources and compiles them. */
  void generate() throws IOException {
    GenerationRequest request =
        new GenerationRequest(
            schemas().schemas(),
            new Configuration(List.of(), root::resolve),
            PACKAGE,
            new LockFile(schemas().lockFile(), Terms.PLAIN).pins());
    List<Path> files = new ArrayList<>();
    for (SourceFile source : Pipeline.generate(request, step -> {}).sources()) {
      Path file = root.resolve("generated").resolve(source.path());
      Files.createDirectories(file.getParent());
      files.add(Files.writeString(file, source.text()));
    }
    assertThat(javac(files)).isEmpty();
  }

  /** What javac says of the program. */
  String compile(String... options) throws IOException {
    return javac(List.of(program()), options);
  }

  /** What the compiled program prints. */
  String run() throws IOException, ReflectiveOperationException {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes().toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass(PACKAGE + ".Hiring")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  void lock() throws IOException, GoalFailure {
    new LockGoal(schemas(), PACKAGE).run(new Console(new StringWriter()));
  }

  /** The warnings and errors of a check, which has to fail. */
  String failingCheck() throws IOException {
    ReportDirectory reports = new ReportDirectory(root.resolve("reports"));
    CheckGoal check = new CheckGoal(schemas(), PACKAGE, List.of(), "breaking", Map.of(), reports);
    StringWriter lines = new StringWriter();
    assertThatExceptionOfType(GoalFailure.class).isThrownBy(() -> check.run(new Console(lines)));
    return withoutFolders(lines.toString());
  }

  private SchemaProject schemas() throws IOException {
    return new SchemaProject(
        root,
        SchemaDirectory.scan(form().getParent(), List.of(), List.of()),
        SchemaProject.Expectation.CERTAIN,
        List.of(),
        root.resolve(LockFile.USUAL_NAME));
  }

  private Path classes() throws IOException {
    return Files.createDirectories(root.resolve("classes"));
  }

  private String javac(List<Path> sources, String... options) throws IOException {
    String classPath = classes() + File.pathSeparator + System.getProperty("java.class.path");
    List<String> all =
        new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", classes().toString()));
    all.addAll(List.of(options));
    return withoutFolders(JavacMessages.of(sources, all));
  }

  private String withoutFolders(String output) throws IOException {
    return output
        .replace(form().getParent() + File.separator, "")
        .replace(root + File.separator, "");
  }

  private record Console(StringWriter lines) implements BuildLog {
    @Override
    public void debug(String message) {}

    @Override
    public void info(String message) {}

    @Override
    public void warn(String message) {
      lines.write("[WARNING] " + message + "\n");
    }

    @Override
    public void error(String message) {
      lines.write("[ERROR] " + message + "\n");
    }
  }
}
