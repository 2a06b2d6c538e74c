package dev.formwright.maven;

import dev.formwright.processor.input.settings.Terms;
import dev.formwright.processor.output.BuildLog;
import org.apache.maven.plugin.logging.Log;

/** Maven's log, and hints in the words of a POM. */
record MavenLog(Log log) implements BuildLog, Terms {
  @Override
  public void debug(String message) {
    log.debug(message);
  }

  @Override
  public void info(String message) {
    log.info(message);
  }

  @Override
  public void warn(String message) {
    log.warn(message);
  }

  @Override
  public void error(String message) {
    log.error(message);
  }

  @Override
  public Terms terms() {
    return this;
  }

  @Override
  public String parameter(String name) {
    return "<" + name + ">";
  }

  @Override
  public String setting(String name, String value) {
    return parameter(name) + value + "</" + name + ">";
  }

  @Override
  public String howToSet(String name, String value) {
    return "Add %s to the plugin's <configuration>, or pass -Dformwright.%s=%s."
        .formatted(setting(name, value), name, value);
  }

  @Override
  public String command(String goal) {
    return "mvn formwright:" + goal;
  }

  @Override
  public String debugSwitch() {
    return "-X";
  }

  @Override
  public String proxySettings() {
    return "settings.xml";
  }
}
