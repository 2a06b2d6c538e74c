package dev.formwright.processor.drift.lock;

import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.input.settings.Terms;
import dev.formwright.processor.output.AtomicFiles;
import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A lock file on disk. One that cannot be read is refused with a {@link ConfigurationException}.
 */
public record LockFile(Path path, Terms terms) {
  public static final String USUAL_NAME = "formwright.lock";
  private static final String CORRUPT = "corrupt-lock";

  private static final int DEEPEST = 1_000;

  /** The content, or empty if there is no such file. */
  public Optional<Lock> read() throws IOException {
    if (Files.notExists(path)) {
      return Optional.empty();
    }
    // It holds many documents, each of which was read within the limits.
    Limits limits = Limits.none().with(Limit.NESTING, DEEPEST);
    try {
      return Optional.of(
          LockFormat.read(SourceReader.read(USUAL_NAME, Files.readAllBytes(path), limits)));
    } catch (SchemaException unusable) {
      Problem first = unusable.problems().get(0);
      throw refusal(
          first.id().endsWith("-lock") ? first : corrupt(first.location(), first.message()));
    }
  }

  /** The generated names to keep; none without a lock file. */
  public Api pins() throws IOException {
    return read().map(Lock::api).orElse(Api.NONE);
  }

  /** Replaces the file in one step. Returns false, and leaves it alone, if it says the same. */
  public boolean write(Lock lock) throws IOException {
    String text = LockFormat.write(lock);
    if (read().map(LockFormat::write).filter(text::equals).isPresent()) {
      return false;
    }
    AtomicFiles.writeDurably(Files.exists(path) ? path.toRealPath() : path, text);
    return true;
  }

  public static Problem corrupt(Location location, String cause) {
    return Problem.error(CORRUPT, location, "The lock file is damaged. " + cause);
  }

  public static Problem tooNew(Location location, String message) {
    return Problem.error("newer-lock", location, message).withHint("Upgrade Formwright.");
  }

  /** The exception for a problem at a line of this file. */
  public ConfigurationException refusal(Problem problem) {
    Problem advised =
        problem.id().equals(CORRUPT)
            ? problem.withHint(
                "Restore it from version control, or delete it and run "
                    + terms.command("lock")
                    + ".")
            : problem;
    return new ConfigurationException(advised.toLogLine(path.toString()));
  }
}
