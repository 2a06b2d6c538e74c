package dev.formwright.processor.codegen.source;

import com.palantir.javapoet.CodeBlock;
import dev.formwright.runtime.AbstractValidator;

/** What generated code demands of the runtime that it meets. */
public final class RuntimeLevel {
  private RuntimeLevel() {}

  /** The statement that refuses a runtime older than the one this generator was built with. */
  public static CodeBlock check() {
    return CodeBlock.of(
        "$T.requireRuntime($L, $S)",
        AbstractValidator.class,
        Integer.toString(AbstractValidator.LEVEL),
        AbstractValidator.LEVEL_SINCE);
  }
}
