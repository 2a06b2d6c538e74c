package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;

/** A static method, and the class that it is in. */
record MethodName(Part part, String name) {

  /** The name as it is written in the given class, to which this makes the method visible. */
  CodeBlock from(Part caller) {
    showTo(caller);
    return part.equals(caller)
        ? CodeBlock.of("$L", name)
        : CodeBlock.of("$T.$L", part.name(), name);
  }

  /** The same as a method reference. */
  CodeBlock reference(Part caller) {
    showTo(caller);
    return CodeBlock.of("$T::$L", part.name(), name);
  }

  private void showTo(Part caller) {
    if (!part.name().packageName().equals(caller.name().packageName())) {
      part.export(name);
    }
  }
}
