package dev.formwright.processor.codegen.source;

/** One generated top-level type. Its text is ASCII, with line feeds. */
public record SourceFile(String packageName, String simpleName, String text) {

  /** The path below the source root, with forward slashes. */
  public String path() {
    return (packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/")
        + simpleName
        + ".java";
  }
}
