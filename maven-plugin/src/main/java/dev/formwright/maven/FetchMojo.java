package dev.formwright.maven;

import dev.formwright.processor.fetch.FetchLimits;
import dev.formwright.processor.fetch.Proxy;
import dev.formwright.processor.fetch.Source;
import dev.formwright.processor.goals.FetchGoal;
import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.BuildLog;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.settings.crypto.SettingsDecrypter;

/**
 * Refreshes schema files from URLs. It belongs to no phase, so it runs only when asked. A file is
 * replaced in one step, and only with a schema that loads.
 */
@Mojo(name = "fetch", threadSafe = true)
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // Maven sets the fields.
public final class FetchMojo extends AbstractSchemaMojo {
  private final SettingsDecrypter decrypter;

  /** The folder of schemas. No file outside it is written. */
  @Parameter(property = "formwright.sourceDirectory", defaultValue = MAIN_SCHEMAS)
  private File sourceDirectory;

  /**
   * What to fetch. Each {@code source} has a {@code file} under the source directory and a {@code
   * url} or {@code urlVariable}. It may have a {@code pointer} to the schema within the reply, and
   * a {@code serverId} or {@code tokenVariable} for a bearer token. Or it is the text {@code
   * FILE#POINTER=URL}.
   */
  @Parameter(property = "formwright.sources")
  private List<FetchSource> sources = List.of();

  /** Seconds for one attempt, from connecting through every redirect to the last byte. */
  @Parameter(property = "formwright.timeout", defaultValue = "30")
  private int timeout;

  /** The most bytes in a reply. */
  @Parameter(property = "formwright.maxSize", defaultValue = "16777216")
  private int maxSize;

  /** Further attempts after the status 429, 502, 503 or 504. */
  @Parameter(property = "formwright.retries", defaultValue = "3")
  private int retries;

  /** The most seconds to wait before another attempt. A longer {@code Retry-After} is a failure. */
  @Parameter(property = "formwright.maxRetryWait", defaultValue = "60")
  private int maxRetryWait;

  @Inject
  public FetchMojo(SettingsDecrypter decrypter) {
    this.decrypter = decrypter;
  }

  @Override
  void run(BuildLog log) throws IOException, GoalFailure {
    List<Source> wanted = Entries.given(sources).stream().map(FetchSource::toSource).toList();
    if (wanted.isEmpty() && session.getProjects().size() > 1) {
      log.info("This module has no <sources> to fetch.");
      return;
    }
    if (wanted.isEmpty()) {
      throw new ConfigurationException(
          "There is nothing to fetch. Add <sources> to the plugin's <configuration>, outside any"
              + " <execution>, with a <file> and a <url> in each <source>.");
    }
    if (session.isOffline()) {
      // A drift alarm that passes without having looked would mislead.
      throw new ConfigurationException("Maven is offline, so no schema was fetched.");
    }
    FetchLimits bounds =
        new FetchLimits(
            Duration.ofSeconds(timeout), maxSize, retries, Duration.ofSeconds(maxRetryWait));
    if (session.getSettings().getProxies().stream()
        .anyMatch(proxy -> proxy.isActive() && proxy.getUsername() != null)) {
      Proxy.allowPasswordsForTunnels();
    }
    new FetchGoal(
            schemaProject(sourceDirectory),
            wanted,
            bounds,
            new MavenSurroundings(session, decrypter))
        .run(log);
  }
}
