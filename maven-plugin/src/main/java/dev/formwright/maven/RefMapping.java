package dev.formwright.maven;

/** A folder from which references that start with a prefix are read. */
public final class RefMapping {
  private String prefix = "";
  private String directory = "";

  /** Maven calls this for the short form, {@code PREFIX=DIRECTORY}. */
  public void set(String text) {
    int equals = text.lastIndexOf('=');
    prefix = equals < 0 ? text : text.substring(0, equals);
    directory = equals < 0 ? "" : text.substring(equals + 1);
  }

  @Override
  public String toString() {
    return prefix + "=" + directory;
  }
}
