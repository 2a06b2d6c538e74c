package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

final class Git {
  private Git() {}

  /** Runs a command that must succeed. */
  static void run(Path folder, String... arguments) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder("git").directory(folder.toFile());
    command.command().addAll(List.of(arguments));
    // Under a Git hook these would point the command at the checkout.
    command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    Process git = command.redirectErrorStream(true).start();
    String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(git.waitFor()).as(output).isZero();
  }
}
