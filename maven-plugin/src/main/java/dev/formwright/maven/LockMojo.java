package dev.formwright.maven;

import dev.formwright.processor.drift.DriftCheck;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.ConfigurationException;
import java.io.IOException;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Writes the lock file: the baseline for {@code check}, and the generated names to keep. Commit it.
 */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends AbstractBaselineMojo {
  @Override
  void run() throws IOException, MojoFailureException {
    if (hasNothingToDo()) {
      return;
    }
    LockFile file = lockFile();
    Optional<Lock> earlier = file.read();
    earlier.ifPresent(lock -> DriftCheck.requireKnownKinds(lock, file));
    Lock lock = snapshot(earlier.map(Lock::api).orElse(Api.NONE)).lock();
    if (lock.sources().isEmpty()) {
      throw new ConfigurationException(
          "Found no schemas, so "
              + file.path()
              + " is left as it is. Check sourceDirectory, or delete that file.");
    }
    String outcome = file.write(lock) ? " written to " : " already locked in ";
    getLog().info(count(lock.sources().size(), "file") + outcome + file.path());
  }
}
