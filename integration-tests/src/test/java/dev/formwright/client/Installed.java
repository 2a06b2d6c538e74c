package dev.formwright.client;

import java.nio.file.Path;

/** One version of Formwright in a local repository. */
record Installed(Path repository, String version) {
  static Installed today() {
    return new Installed(Launch.usual().repository(), System.getProperty("client.version"));
  }

  Path jar(String module) {
    return repository.resolve(
        "dev/formwright/formwright-%1$s/%2$s/formwright-%1$s-%2$s.jar".formatted(module, version));
  }
}
