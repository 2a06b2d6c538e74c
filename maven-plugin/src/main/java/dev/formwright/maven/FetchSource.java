package dev.formwright.maven;

import dev.formwright.processor.fetch.Source;
import org.jspecify.annotations.Nullable;

/** An entry of {@code sources}. Maven fills the fields from the elements of the same names. */
public final class FetchSource {
  private @Nullable String file;
  private @Nullable String url;
  private @Nullable String urlVariable;
  private @Nullable String pointer;
  private @Nullable String serverId;
  private @Nullable String tokenVariable;

  /** Maven calls this for the short form, {@code FILE=URL} or {@code FILE#POINTER=URL}. */
  public void set(String text) {
    String[] sides = text.split("=", 2);
    // Without a file, the text before an equals sign is the start of the URL.
    if (sides.length == 2 && !sides[0].contains("://")) {
      String[] place = sides[0].split("#", 2);
      file = place[0];
      pointer = place.length == 2 ? place[1] : null;
      url = sides[1];
    }
  }

  Source toSource() {
    return new Source(
        text(file),
        text(url),
        text(urlVariable),
        text(pointer),
        text(serverId),
        text(tokenVariable));
  }

  private static String text(@Nullable String element) {
    return element == null ? "" : element.strip();
  }
}
