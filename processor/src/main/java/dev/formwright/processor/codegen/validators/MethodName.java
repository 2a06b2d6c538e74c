package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;

/** A static method, and the class that it is in. */
record MethodName(Part part, String name) {

  /** The name as it is written in the given class. */
  CodeBlock from(Part caller) {
    return part.equals(caller)
        ? CodeBlock.of("$L", name)
        : CodeBlock.of("$T.$L", part.name(), name);
  }
}
