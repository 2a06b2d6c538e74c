package dev.formwright.processor.output;

import dev.formwright.processor.input.settings.Terms;
import java.util.ArrayList;
import java.util.List;

/** Keeps each message, after its level. Parameters are spelled as flags. */
public final class RecordedLog implements BuildLog, Terms {
  public final List<String> lines = new ArrayList<>();

  @Override
  public void debug(String message) {}

  @Override
  public void info(String message) {
    lines.add("info: " + message);
  }

  @Override
  public void warn(String message) {
    lines.add("warn: " + message);
  }

  @Override
  public void error(String message) {
    lines.add("error: " + message);
  }

  @Override
  public Terms terms() {
    return this;
  }

  @Override
  public String parameter(String name) {
    return "--" + name;
  }

  @Override
  public String setting(String name, String value) {
    return parameter(name) + "=" + value;
  }

  @Override
  public String command(String goal) {
    return "formwright " + goal;
  }
}
