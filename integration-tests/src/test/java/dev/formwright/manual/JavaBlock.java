package dev.formwright.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code java} block of a Markdown page.
 *
 * <p>A block with a package declaration is compiled as it is, but with the example's package in
 * place of the reader's. Any other gets the {@link #IMPORTS}. Unless it declares a type, it becomes
 * the body of a method that may throw anything and return an object, in a class with the {@link
 * #FREE_VARIABLES}.
 *
 * @param line that of the block's first line of code
 */
record JavaBlock(Path page, long line, String code) {
  private static final List<String> IMPORTS =
      List.of(
          "com.fasterxml.jackson.databind",
          "com.fasterxml.jackson.databind.node",
          "dev.formwright.example.contracts",
          "dev.formwright.example.contracts.checkout",
          "dev.formwright.example.hr",
          "dev.formwright.example.hr.EmploymentContract",
          "dev.formwright.runtime",
          "dev.formwright.runtime.config",
          "dev.formwright.runtime.form",
          "dev.formwright.runtime.limit",
          "dev.formwright.runtime.problem",
          "java.io",
          "java.math",
          "java.net",
          "java.net.http",
          "java.nio.file",
          "java.time",
          "java.util");

  private static final String FREE_VARIABLES =
      "String requestBody; String schemaText; JsonNode payload; EmploymentContract contract;"
          + " ObjectMapper mapper; String country;";

  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package .*;");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:[a-z-]+ )*(?:class|record|interface|enum) (\\w+)");

  static List<JavaBlock> in(ManualPage page) throws IOException {
    return page.blocks("java").stream()
        .map(block -> new JavaBlock(page.file(), block.line(), block.text()))
        .toList();
  }

  /** The name that javac wants for the file. */
  String fileName() {
    Matcher type = TYPE.matcher(code);
    if (type.find()) {
      return type.group(1) + ".java";
    }
    return PACKAGE.matcher(code).find() ? "package-info.java" : "Snippet.java";
  }

  /** The block as a source file, in which its lines keep their numbers. */
  String source() {
    if (PACKAGE.matcher(code).find()) {
      return code.replace("com.acme.hr", "dev.formwright.example.hr");
    }
    StringBuilder head = new StringBuilder("package manual;");
    IMPORTS.forEach(name -> head.append("import ").append(name).append(".*;"));
    IMPORT.matcher(code).results().forEach(own -> head.append(own.group()));
    String body = IMPORT.matcher(code).replaceAll("");
    return TYPE.matcher(code).find()
        ? head + body
        : "%s class Snippet { %s Object run() throws Exception { if (true) { %s } return null; } }"
            .formatted(head, FREE_VARIABLES, body);
  }

  @Override
  public String toString() {
    return page.getFileName() + ":" + line;
  }
}
