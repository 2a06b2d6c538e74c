package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * Code that returns or falls through. It is written only once its method is known.
 *
 * @param weight its size, in units of some 50 bytes of bytecode
 */
record Statement(int weight, Function<MethodBody, CodeBlock> code) {

  static CodeBlock when(CodeBlock condition, CodeBlock statements) {
    return CodeBlock.builder()
        .add("if ($>$>$L$<$<) {\n", condition)
        .indent()
        .add(statements)
        .unindent()
        .add("}\n")
        .build();
  }

  static CodeBlock returning(Object expression) {
    return CodeBlock.of("return $>$>$L$<$<;\n", expression);
  }

  static CodeBlock stopIf(CodeBlock condition) {
    return when(condition, returning(false));
  }

  /** JavaPoet's own {@code toString}, and so its {@code equals}, drops what follows the last $W. */
  static String textOf(CodeBlock code) {
    return CodeBlock.of("$L\n", code).toString();
  }

  static boolean isSame(CodeBlock one, CodeBlock other) {
    return textOf(one).equals(textOf(other));
  }

  /** The words in code outside its string literals, to tell which variables it needs. */
  static Set<String> identifiersIn(CodeBlock code) {
    Set<String> found = new HashSet<>();
    String text = textOf(code);
    for (int i = 0; i < text.length(); i++) {
      int start = i;
      if (text.charAt(i) == '"') {
        do {
          i += text.charAt(i) == '\\' ? 2 : 1;
        } while (text.charAt(i) != '"');
      } else if (Character.isJavaIdentifierStart(text.charAt(i))) {
        while (i + 1 < text.length() && Character.isJavaIdentifierPart(text.charAt(i + 1))) {
          i++;
        }
        found.add(text.substring(start, i + 1));
      }
    }
    return found;
  }

  static CodeBlock loop(String header, CodeBlock statements, Object... arguments) {
    return CodeBlock.builder()
        .beginControlFlow(header, arguments)
        .add(statements)
        .endControlFlow()
        .build();
  }
}
