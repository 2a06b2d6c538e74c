package dev.formwright.processor.codegen;

import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.typemodel.Declaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * Prints types in batches. Printing takes a good part of a build's time, so a batch runs in
 * parallel; and a type takes far more memory than its text, so few are kept waiting.
 */
final class Printer {
  private static final int BATCH = 128;

  private final SourceFiles files;
  private final List<Supplier<SourceFile>> waiting = new ArrayList<>();
  private final List<SourceFile> printed = new ArrayList<>();

  Printer(SourceFiles files) {
    this.files = files;
  }

  void add(Declaration root, TypeSpec.Builder type) {
    waiting.add(() -> files.of(root, type));
    if (waiting.size() == BATCH) {
      flush();
    }
  }

  /** All sources, in the order of their paths. */
  List<SourceFile> sources() {
    flush();
    return printed.stream().sorted(Comparator.comparing(SourceFile::path)).toList();
  }

  private void flush() {
    printed.addAll(waiting.parallelStream().map(Supplier::get).toList());
    waiting.clear();
  }
}
