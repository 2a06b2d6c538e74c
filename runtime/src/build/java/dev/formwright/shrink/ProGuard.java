package dev.formwright.shrink;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs ProGuard's command line, with the jars of this class path as its libraries. */
record ProGuard(Path rules, Set<String> exportedPackages, Path workFolder) {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** A record's components would be renamed with its fields. */
  private static final String KEEP_PACKAGE =
      """
      -keep public class %1$s.* { public protected *; }
      -keep class %1$s.package-info
      -keepclassmembers public class %1$s.* extends java.lang.Record { <fields>; }
      """;

  Path shrink(Path jar) throws IOException, InterruptedException {
    Path renamed = workFolder.resolve("renamed.jar");
    Files.deleteIfExists(renamed);
    Path options = Files.write(workFolder.resolve("options.pro"), options(jar, renamed));

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                CLASS_PATH,
                "proguard.ProGuard",
                "@" + options)
            .inheritIO()
            .start();
    if (process.waitFor() != 0) {
      throw new IOException("ProGuard failed with the options in " + options);
    }
    return renamed;
  }

  private List<String> options(Path in, Path out) throws IOException {
    List<String> options = new ArrayList<>();
    options.add("-injars " + quoted(in) + "(!META-INF/maven/**)");
    options.add("-outjars " + quoted(out));
    options.add("-printmapping " + quoted(workFolder.resolve("mapping.txt")));
    options.add("-libraryjars " + quoted(JdkClasses.copyTo(workFolder.resolve("jdk.jar"))));
    for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        options.add("-libraryjars " + quoted(Path.of(entry)) + "(!META-INF/**,!module-info.class)");
      }
    }
    exportedPackages.forEach(name -> options.add(KEEP_PACKAGE.formatted(name)));
    options.add("-include " + quoted(rules));
    return options;
  }

  private static String quoted(Path path) {
    return "\"" + path.toAbsolutePath() + "\"";
  }
}
