package dev.formwright.processor.compiler;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.formwright.processor.compiler.catalog.Catalog;
import java.util.List;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * {@code -Xplugin:Formwright}: reports each builder chain whose payload the schema surely refuses.
 * With the argument {@code warn}, it reports warnings in place of errors.
 */
@AutoService(Plugin.class)
public final class FormwrightPlugin implements Plugin {
  private static final String WARN = "warn";

  @Override
  public String getName() {
    return "Formwright";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new Listener(task, List.of(arguments)));
  }

  /** Checks each class once javac knows its types, and before javac rewrites its trees. */
  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private final List<String> arguments;
    private @Nullable PayloadCheck check;

    Listener(JavacTask task, List<String> arguments) {
      this.task = task;
      this.arguments = arguments;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
        return;
      }
      if (check == null) {
        check = start(event.getCompilationUnit());
      }
      check.check(event.getTypeElement());
    }

    /** The API can only report at a tree, so the arguments wait for the first file. */
    private PayloadCheck start(CompilationUnitTree file) {
      Trees trees = Trees.instance(task);
      for (String argument : arguments) {
        if (!argument.equals(WARN)) {
          String message =
              "-Xplugin:Formwright has no argument \"%s\". Its only one is \"%s\"."
                  .formatted(argument, WARN);
          trees.printMessage(Diagnostic.Kind.ERROR, message, file, file);
        }
      }
      return new PayloadCheck(
          trees,
          new Catalog(task.getElements()),
          arguments.contains(WARN) ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR);
    }
  }
}
