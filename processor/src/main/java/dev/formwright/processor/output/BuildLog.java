package dev.formwright.processor.output;

import dev.formwright.processor.input.settings.Terms;

/** Where a goal tells the user what it does. Each message is one line. */
public interface BuildLog {
  void debug(String message);

  void info(String message);

  void warn(String message);

  void error(String message);

  /** The spelling of the tool that the user runs. */
  default Terms terms() {
    return Terms.PLAIN;
  }
}
