package dev.formwright.processor.input.settings;

/**
 * How a message names what the user has to type. Each build tool has its own spelling; the defaults
 * fit any.
 */
public interface Terms {
  Terms PLAIN = new Terms() {};

  /** A parameter, or a member of one of its entries. */
  default String parameter(String name) {
    return name;
  }

  /** A parameter with a value. */
  default String setting(String name, String value) {
    return name + " to " + value;
  }

  /** A sentence that says how to give a parameter of the whole build. */
  default String howToSet(String name, String value) {
    return "Set " + setting(name, value) + ".";
  }

  /** What follows "run" in advice to run a goal. */
  default String command(String goal) {
    return "the " + goal + " goal";
  }

  /** What follows "run with" in advice to see debug messages. */
  default String debugSwitch() {
    return "debug output";
  }

  /** Where proxies are configured. */
  default String proxySettings() {
    return "the proxy settings";
  }
}
