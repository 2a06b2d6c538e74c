package dev.formwright.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac in this JVM. */
final class Javac {
  private Javac() {}

  /** What javac said of one line. */
  record Said(Diagnostic.Kind kind, long line, String text) {}

  static void compile(List<Path> sources, Path classes) throws IOException {
    assertThat(run(sources, List.of("-d", classes.toString()), JavacTask::call)).isEmpty();
  }

  /**
   * Checks a file with the plugin.
   *
   * @param generated a folder with generated sources or classes, which are only read
   */
  static List<Said> check(Path source, Path generated, String... arguments) throws IOException {
    String classPath = generated + File.pathSeparator + System.getProperty("java.class.path");
    return run(
        List.of(source),
        List.of(
            "-cp",
            classPath,
            "-implicit:none",
            "-Xmaxerrs",
            "100000",
            "-Xplugin:Formwright " + String.join(" ", arguments)),
        JavacTask::analyze);
  }

  private interface Work {
    void on(JavacTask task) throws IOException;
  }

  private static List<Said> run(List<Path> sources, List<String> options, Work work)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<Said> said = new ArrayList<>();
    DiagnosticListener<JavaFileObject> listener =
        each -> {
          if (!each.getCode().startsWith("compiler.note.deprecated")) {
            said.add(new Said(each.getKind(), each.getLineNumber(), each.getMessage(Locale.ROOT)));
          }
        };
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> all = Stream.concat(options.stream(), Stream.of("-proc:none")).toList();
      work.on(
          (JavacTask)
              javac.getTask(
                  null, files, listener, all, null, files.getJavaFileObjectsFromPaths(sources)));
    }
    return said;
  }
}
