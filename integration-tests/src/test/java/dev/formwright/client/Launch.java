package dev.formwright.client;

import java.nio.file.Path;

/** The JVM that a client build runs in, and its local repository. */
record Launch(Path javaHome, String jvmOptions, Path repository) {
  static Launch usual() {
    return new Launch(
        Path.of(System.getProperty("java.home")),
        "",
        Path.of(System.getProperty("client.repository")));
  }

  Launch on(Path jdk, String options) {
    return new Launch(jdk, options, repository);
  }

  Launch withRepository(Path other) {
    return new Launch(javaHome, jvmOptions, other);
  }
}
