package dev.formwright.conformance;

import dev.formwright.processor.codegen.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles generated sources as strictly as a client may, and loads the classes. */
public final class InMemoryCompiler extends ClassLoader {
  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();
  private final Map<String, List<String>> complaints = new TreeMap<>();

  private InMemoryCompiler() {
    super(InMemoryCompiler.class.getClassLoader());
  }

  public static InMemoryCompiler compile(List<SourceFile> sources) {
    InMemoryCompiler result = new InMemoryCompiler();
    if (sources.isEmpty()) {
      return result;
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> options =
        List.of(
            "-Xlint:all",
            "-Xmaxerrs",
            "5000",
            "-Xmaxwarns",
            "5000",
            "-proc:none",
            "-classpath",
            System.getProperty("java.class.path"));
    try (JavaFileManager files =
        result
        .new ClassSink(javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8))) {
      javac
          .getTask(
              null, files, result::note, options, null, sources.stream().map(Source::new).toList())
          .call();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    return result;
  }

  /** The errors and warnings, by the package of the file that they are about. */
  public Map<String, List<String>> complaints() {
    return complaints;
  }

  public Set<String> classNames() {
    return classes.keySet();
  }

  private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getSource() instanceof Source source) {
      complaints
          .computeIfAbsent(source.file.packageName(), unused -> new ArrayList<>())
          .add(diagnostic.toString());
    } else if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      throw new AssertionError(diagnostic.toString());
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!classes.containsKey(name)) {
      throw new ClassNotFoundException(name);
    }
    byte[] bytes = classes.get(name).toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static final class Source extends SimpleJavaFileObject {
    private final SourceFile file;

    Source(SourceFile file) {
      super(URI.create("memory:///" + file.path()), Kind.SOURCE);
      this.file = file;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return file.text();
    }
  }

  private final class ClassSink extends ForwardingJavaFileManager<JavaFileManager> {
    ClassSink(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        JavaFileManager.Location location,
        String className,
        JavaFileObject.Kind kind,
        FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(className, unused -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
