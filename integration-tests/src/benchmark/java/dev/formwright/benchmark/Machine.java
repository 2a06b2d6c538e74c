package dev.formwright.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Describes the hardware and software that a run's figures belong to. */
final class Machine {
  private Machine() {}

  static Table describe() throws IOException {
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    Table table = new Table("part", "value");
    table.add("processor", processor() + ", " + system.getAvailableProcessors() + " cores");
    table.add("memory", Table.whole(system.getTotalMemorySize() / (double) (1 << 30)) + " GiB");
    table.add("system", system.getName() + " " + system.getVersion() + " " + system.getArch());
    table.add(
        "load average at the start",
        String.format(Locale.ROOT, "%.1f", system.getSystemLoadAverage()));
    table.add("Java", System.getProperty("java.vm.name") + " " + Runtime.version());
    table.add("options of JMH forks", "`" + String.join(" ", Forks.JVM_OPTIONS) + "`");
    table.add("Jackson", Workload.MAPPER.version());
    table.add("Node", NodePeers.version());
    return table;
  }

  private static String processor() throws IOException {
    Path linux = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(linux) ? Files.readAllLines(linux) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
