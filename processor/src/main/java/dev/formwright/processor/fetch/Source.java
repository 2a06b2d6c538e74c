package dev.formwright.processor.fetch;

/**
 * One schema to fetch, as the user wrote it. An empty text is a value that was left out.
 *
 * @param file the path under the source directory
 * @param urlVariable the environment variable that holds the URL, in place of {@code url}
 * @param pointer where in the reply the schema is
 * @param serverId the server in the build's settings whose password is the bearer token
 * @param tokenVariable the environment variable that holds the bearer token
 */
public record Source(
    String file,
    String url,
    String urlVariable,
    String pointer,
    String serverId,
    String tokenVariable) {
  /** Leaves out the URL, which may hold a key. */
  @Override
  public String toString() {
    return file;
  }
}
