package dev.formwright.maven;

import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.goals.LockGoal;
import dev.formwright.processor.output.BuildLog;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Writes the lock file: the baseline for {@code check}, and the generated names to keep. Commit it.
 */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends AbstractBaselineMojo {
  @Override
  void run(BuildLog log) throws IOException, GoalFailure {
    new LockGoal(schemaProject(), targetPackage()).run(log);
  }
}
