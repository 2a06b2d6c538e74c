package dev.formwright.runtime.form;

import dev.formwright.runtime.internal.InternalApi;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gathers the texts of a form's files from the generated classes that hold them. Each class names
 * only its neighbours, which wait in a queue, so a long chain of them uses no stack.
 */
@InternalApi
public final class EmbeddedFiles {
  private final Map<String, String> texts = new HashMap<>();
  private final Set<Class<?>> included = new HashSet<>();
  private final Deque<Consumer<EmbeddedFiles>> waiting = new ArrayDeque<>();

  private EmbeddedFiles() {}

  /** The texts in a class and in all that it leads to, by the names of their files. */
  public static Map<String, String> from(Consumer<EmbeddedFiles> holder) {
    EmbeddedFiles files = new EmbeddedFiles();
    Objects.requireNonNull(holder, "holder").accept(files);
    while (!files.waiting.isEmpty()) {
      files.waiting.remove().accept(files);
    }
    return files.texts;
  }

  public void add(String file, String text) {
    texts.put(Objects.requireNonNull(file, "file"), Objects.requireNonNull(text, "text"));
  }

  /** Has another class add its texts, unless it has been asked already. */
  public void include(Class<?> type, Consumer<EmbeddedFiles> holder) {
    Objects.requireNonNull(holder, "holder");
    if (included.add(Objects.requireNonNull(type, "type"))) {
      waiting.add(holder);
    }
  }
}
