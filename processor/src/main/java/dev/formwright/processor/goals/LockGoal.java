package dev.formwright.processor.goals;

import dev.formwright.processor.drift.DriftCheck;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.BuildLog;
import java.io.IOException;
import java.util.Optional;

/**
 * Writes the lock file: the baseline for {@link CheckGoal}, and the generated names to keep.
 *
 * @param targetPackage the one that sources are generated into, since it has a say in some names
 */
public record LockGoal(SchemaProject project, String targetPackage) {
  public void run(BuildLog log) throws IOException, GoalFailure {
    Baselines baselines = new Baselines(project, targetPackage, log);
    if (baselines.hasNothingToDo()) {
      return;
    }
    LockFile file = project.lock(log);
    Optional<Lock> earlier = file.read();
    earlier.ifPresent(lock -> DriftCheck.requireKnownKinds(lock, file));
    Lock lock = baselines.snapshot(earlier.map(Lock::api).orElse(Api.NONE)).lock();
    if (lock.sources().isEmpty()) {
      throw new ConfigurationException(
          "Found no schemas, so "
              + file.path()
              + " is left as it is. Check sourceDirectory, or delete that file.");
    }
    String outcome = file.write(lock) ? " written to " : " already locked in ";
    log.info(Counts.of(lock.sources().size(), "file") + outcome + file.path());
  }
}
