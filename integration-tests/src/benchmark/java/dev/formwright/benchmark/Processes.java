package dev.formwright.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the programs that the suite measures. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Processes() {}

  /** What a successful process printed, and the time from its start to its end. */
  record Outcome(String output, long nanos) {
    String lastLine() {
      return output.strip().substring(output.strip().lastIndexOf('\n') + 1);
    }
  }

  static Outcome run(Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    Path log = folder.resolve("process.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    int status = builder.start().onExit().join().exitValue();
    long nanos = System.nanoTime() - start;
    if (status != 0) {
      throw new BenchmarkException(command.get(0) + " failed. Its output is in " + log);
    }
    return new Outcome(new String(Files.readAllBytes(log), StandardCharsets.UTF_8), nanos);
  }

  /** The name under which the system starts a script such as {@code mvn}. */
  static String script(String name) {
    return File.separatorChar == '\\' ? name + ".cmd" : name;
  }

  /** The entries of this JVM's class path whose file names start in one of these ways. */
  static String classPath(String... starts) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> Stream.of(starts).anyMatch(new File(entry).getName()::startsWith))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
