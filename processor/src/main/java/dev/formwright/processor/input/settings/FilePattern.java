package dev.formwright.processor.input.settings;

import java.util.regex.Pattern;

/**
 * Selects files by their path under the source directory. {@code *} and {@code ?} stay within one
 * folder, {@code **} crosses folders, and a closing slash stands for all below it.
 *
 * <p>The JDK's glob matcher is not used, since it treats case differently on each platform.
 */
public final class FilePattern {
  public static final FilePattern ALL = new FilePattern("**");

  private final String text;
  private final Pattern regex;

  public FilePattern(String text) {
    this.text = text.strip().replace('\\', '/');
    this.regex = toRegex(this.text.endsWith("/") ? this.text + "**" : this.text);
  }

  public boolean matches(String file) {
    return regex.matcher(file).matches();
  }

  private static Pattern toRegex(String glob) {
    StringBuilder regex = new StringBuilder();
    int at = glob.startsWith("./") ? 2 : 0;
    while (at < glob.length()) {
      if (glob.startsWith("**/", at)) {
        regex.append("(?:.*/)?");
        at += 3;
      } else if (glob.startsWith("**", at)) {
        regex.append(".*");
        at += 2;
      } else {
        int character = glob.codePointAt(at);
        regex.append(
            switch (character) {
              case '*' -> "[^/]*";
              case '?' -> "[^/]";
              default -> Pattern.quote(Character.toString(character));
            });
        at += Character.charCount(character);
      }
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  @Override
  public String toString() {
    return text;
  }
}
