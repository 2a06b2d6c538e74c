package dev.formwright.processor.input.settings;

/**
 * One value, as the user wrote it, of one parameter for some files. A list is one choice per entry.
 */
public record Choice(FilePattern files, Parameter parameter, String value) {

  /** A choice for the given files, unless the value starts with a file or pattern of its own. */
  public static Choice of(FilePattern files, Parameter parameter, String value) {
    String text = value.strip();
    int equals = text.lastIndexOf('=');
    if (parameter == Parameter.FAMILIES && equals > 0) {
      return new Choice(
          new FilePattern(text.substring(0, equals)),
          parameter,
          text.substring(equals + 1).strip());
    }
    int hash = text.indexOf('#');
    return parameter.isByPointer() && hash > 0
        ? new Choice(new FilePattern(text.substring(0, hash)), parameter, text.substring(hash))
        : new Choice(files, parameter, text);
  }

  /** Reads {@code FILES:PARAMETER=VALUE}, the form of an override as one text. */
  public static Choice parseOverride(String text) {
    int colon = text.indexOf(':');
    int equals = text.indexOf('=', colon + 1);
    if (colon < 1 || equals < 0) {
      throw new ConfigurationException(
          "The override \"%s\" must have the form FILES:PARAMETER=VALUE, such as %s."
              .formatted(text, "legacy/*.json:defaultDraft=7"));
    }
    return of(
        new FilePattern(text.substring(0, colon)),
        Parameter.named(text.substring(colon + 1, equals).strip()),
        text.substring(equals + 1));
  }

  public Choice withFiles(FilePattern newFiles) {
    return new Choice(newFiles, parameter, value);
  }

  @Override
  public String toString() {
    return files + ":" + parameter.key() + "=" + value;
  }
}
