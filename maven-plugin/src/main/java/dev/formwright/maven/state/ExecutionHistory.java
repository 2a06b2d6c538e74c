package dev.formwright.maven.state;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.goals.history.RunHistory;
import dev.formwright.processor.goals.history.RunRecord;
import dev.formwright.processor.goals.history.RunRecordFile;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.OutputDirectory;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * The records of one goal's executions in one module. An execution deletes only what it wrote
 * itself, and what one that has left the POM wrote.
 */
public final class ExecutionHistory implements RunHistory {
  private static final String SUFFIX = ".properties";
  private static final String COMMAND_LINE = "default-cli" + SUFFIX;

  private final Path base;
  private final Path folder;
  private final String ownName;
  private final Set<String> declaredNames = new HashSet<>();
  private final Map<Object, Object> ranInThisBuild;
  private final @Nullable RunRecord last;

  /**
   * Reads the execution's last record.
   *
   * @param pluginContext Maven's map for this plugin, module and build
   */
  @SuppressWarnings("unchecked") // Maven's API has a raw map.
  public ExecutionHistory(MavenProject project, MojoExecution execution, Map<?, ?> pluginContext) {
    base = project.getBasedir().toPath();
    folder = Path.of(project.getBuild().getDirectory(), "formwright", execution.getGoal());
    ownName = nameOf(execution.getExecutionId());
    for (PluginExecution declared : execution.getPlugin().getExecutions()) {
      declaredNames.add(nameOf(declared.getId()));
    }
    ranInThisBuild = (Map<Object, Object>) pluginContext;
    last = RunRecordFile.read(folder.resolve(ownName), base);
  }

  @Override
  public @Nullable RunRecord last() {
    return last;
  }

  @Override
  public boolean keep(RunRecord run) {
    if (!adoptedBy(run).isEmpty()) {
      return false;
    }
    claim(run);
    return true;
  }

  /** Keeps later executions of this build from deleting or overwriting the run's sources. */
  private void claim(RunRecord run) {
    ranInThisBuild.put(folder.resolve(ownName), run);
  }

  /**
   * The records, by file, that nothing else would clean up after: those of renamed or removed
   * executions, and that of a command-line call on the same schemas.
   */
  private Map<Path, RunRecord> adoptedBy(RunRecord run) {
    Map<Path, RunRecord> adopted = new TreeMap<>();
    String[] names = folder.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      Path file = folder.resolve(name);
      if (name.equals(ownName)
          || declaredNames.contains(name)
          || ranInThisBuild.containsKey(file)) {
        continue;
      }
      RunRecord other = RunRecordFile.read(file, base);
      if (other != null
          && (!name.equals(COMMAND_LINE)
              || other.sourceDirectory().equals(run.sourceDirectory()))) {
        adopted.put(file, other);
      }
    }
    return adopted;
  }

  @Override
  public OutputDirectory.Changes replace(RunRecord run, List<SourceFile> sources)
      throws IOException {
    Set<Path> ofOthers = claimedByOthers(run, sources);
    Map<Path, RunRecord> superseded = adoptedBy(run);
    if (last != null) {
      superseded.put(folder.resolve(ownName), last);
    }
    Map<Path, Set<String>> earlier = new TreeMap<>();
    for (RunRecord old : superseded.values()) {
      Path root = old.outputDirectory();
      old.outputs().keySet().stream()
          .filter(path -> !ofOthers.contains(root.resolve(path)))
          .forEach(earlier.computeIfAbsent(root, key -> new HashSet<>())::add);
    }
    OutputDirectory.Changes changes =
        new OutputDirectory(run.outputDirectory())
            .update(sources, earlier.getOrDefault(run.outputDirectory(), Set.of()));
    earlier.remove(run.outputDirectory());
    for (Map.Entry<Path, Set<String>> former : earlier.entrySet()) {
      new OutputDirectory(former.getKey()).update(List.of(), former.getValue());
    }
    for (Path file : superseded.keySet()) {
      Files.delete(file);
    }
    RunRecordFile.write(folder.resolve(ownName), base, run.stamped());
    claim(run);
    return changes;
  }

  /** The files of earlier executions in this build. Those yet to run restore their own. */
  private Set<Path> claimedByOthers(RunRecord run, List<SourceFile> sources) throws IOException {
    Set<Path> claimed = new HashSet<>();
    for (Map.Entry<Object, Object> ran : ranInThisBuild.entrySet()) {
      if (ran.getValue() instanceof RunRecord other
          && !ran.getKey().equals(folder.resolve(ownName))) {
        other
            .outputs()
            .keySet()
            .forEach(path -> claimed.add(other.outputDirectory().resolve(path)));
      }
    }
    for (SourceFile source : sources) {
      Path file = run.outputDirectory().resolve(source.path());
      if (claimed.contains(file)
          && Files.exists(file)
          && !Files.readString(file).equals(source.text())) {
        throw new ConfigurationException(
            "Two executions generate different versions of "
                + file
                + ". Give each its own targetPackage, or merge them and use overrides.");
      }
    }
    return claimed;
  }

  private static String nameOf(String executionId) {
    return URLEncoder.encode(executionId, StandardCharsets.UTF_8).replace("*", "%2A") + SUFFIX;
  }
}
