package dev.formwright.benchmark;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A folder with generated sources and, beside them, their classes. */
record ClassFolder(Path path) {
  /** One for each folder, so that the workloads of a fork share classes and their compiled code. */
  private static final Map<Path, ClassLoader> LOADERS = new HashMap<>();

  void compile() throws IOException {
    List<Path> sources =
        Workspace.walk(path).stream().filter(file -> file.toString().endsWith(".java")).toList();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      var units = files.getJavaFileObjectsFromPaths(sources);
      if (!javac.getTask(new StringWriter(), files, diagnostics, options, null, units).call()) {
        throw new BenchmarkException(
            diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> "its sources do not compile: " + error.getMessage(Locale.ROOT))
                .findFirst()
                .orElse("the compiler failed on its sources"));
      }
    }
  }

  Class<?> load(String name) throws IOException, ClassNotFoundException {
    URL[] urls = {path.toUri().toURL()};
    return LOADERS
        .computeIfAbsent(path, unused -> new URLClassLoader(urls, getClass().getClassLoader()))
        .loadClass(name);
  }
}
