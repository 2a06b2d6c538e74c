package dev.formwright.processor.annotation;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Makes the next Maven build run the compiler again, so that it sees an edited schema.
 *
 * <p>Maven calls the compiler only if a source is newer than its class file, and a processor cannot
 * declare further inputs. So once compilation is over, the class file of the annotated source is
 * dated before that source. Its content stays as it is.
 */
final class Recompilation {
  static final String OPTION = "formwright.alwaysRecompile";

  /** More than any file system's clock tick and any sensible {@code staleMillis}. */
  private static final Duration MARGIN = Duration.ofHours(1);

  private Recompilation() {}

  /** Asks for the source of this element to be compiled by the next build too. */
  static void request(ProcessingEnvironment environment, Element annotated) {
    Path classOutput = SchemaLookup.classOutputOf(environment.getFiler());
    if (classOutput == null || "false".equalsIgnoreCase(environment.getOptions().get(OPTION))) {
      return;
    }
    try {
      Backdating.register(environment, annotated, classOutput);
    } catch (IllegalArgumentException | LinkageError notPlainJavac) {
      // Gradle wraps the compiler, and tracks the inputs that the build declares by itself.
      if (!environment.getClass().getName().startsWith("org.gradle.")) {
        environment
            .getMessager()
            .printMessage(
                Diagnostic.Kind.NOTE,
                "This compiler will not notice an edit to a schema alone. Rebuild after one, or"
                    + " use formwright-maven-plugin.",
                annotated);
      }
    }
  }

  /** A class of its own, since other compilers may run without javac's API. */
  private record Backdating(ProcessingEnvironment environment, Path classFile, long time)
      implements TaskListener {

    static void register(ProcessingEnvironment environment, Element annotated, Path classOutput) {
      TreePath tree = Trees.instance(environment).getPath(annotated);
      if (tree == null) {
        return;
      }
      JavaFileObject source = tree.getCompilationUnit().getSourceFile();
      String packageName =
          environment.getElementUtils().getPackageOf(annotated).getQualifiedName().toString();
      String className = source.getName().replaceAll("^.*[/\\\\]|\\.java$", "");
      Path classFile =
          classOutput.resolve(packageName.replace('.', '/')).resolve(className + ".class");
      long time = Math.max(0, source.getLastModified() - MARGIN.toMillis());
      JavacTask.instance(environment).addTaskListener(new Backdating(environment, classFile, time));
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() != TaskEvent.Kind.COMPILATION || !Files.exists(classFile)) {
        return;
      }
      try {
        Files.setLastModifiedTime(classFile, FileTime.fromMillis(time));
      } catch (IOException e) {
        environment
            .getMessager()
            .printMessage(
                Diagnostic.Kind.WARNING,
                "Cannot set the date of " + classFile + ". Run a clean build after a schema edit.");
      }
    }
  }
}
