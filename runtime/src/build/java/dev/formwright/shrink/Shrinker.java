package dev.formwright.shrink;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The steps from the debug jar to the small one. */
public final class Shrinker {
  private Shrinker() {}

  /** Takes the debug jar, the jar to write, ProGuard's rules and a folder to work in. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path debugJar = Path.of(arguments[0]);
    Path smallJar = Path.of(arguments[1]);
    Path rules = Path.of(arguments[2]);
    Path workFolder = Files.createDirectories(Path.of(arguments[3]));

    Set<String> exported = exportedPackages(debugJar);
    Map<String, byte[]> files =
        Jars.read(new ProGuard(rules, exported, workFolder).shrink(debugJar));
    Metadata metadata = new Metadata(Jars.read(debugJar).keySet(), exported);
    files.replaceAll((name, bytes) -> name.endsWith(".class") ? metadata.strip(bytes) : bytes);
    Jars.write(files, smallJar);
  }

  private static Set<String> exportedPackages(Path jar) {
    return ModuleFinder.of(jar).findAll().stream()
        .flatMap(module -> module.descriptor().exports().stream())
        .map(ModuleDescriptor.Exports::source)
        .collect(toCollection(TreeSet::new));
  }
}
