package dev.formwright.maven;

import dev.formwright.processor.fetch.Fetch;
import dev.formwright.processor.fetch.FetchLimits;
import dev.formwright.processor.fetch.FetchOutcome;
import dev.formwright.processor.fetch.Proxy;
import dev.formwright.processor.fetch.Source;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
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
  void run() throws IOException, MojoFailureException {
    List<Source> wanted = Entries.given(sources).stream().map(FetchSource::toSource).toList();
    if (wanted.isEmpty() && session.getProjects().size() > 1) {
      getLog().info("This module has no <sources> to fetch.");
    } else if (wanted.isEmpty()) {
      throw new MojoFailureException(
          "There is nothing to fetch. Add <sources> to the plugin's <configuration>, outside any"
              + " <execution>, with a <file> and a <url> in each <source>.");
    } else if (session.isOffline()) {
      // A drift alarm that passes without having looked would mislead.
      throw new MojoFailureException("Maven is offline, so no schema was fetched.");
    } else {
      summarize(fetch(wanted));
    }
  }

  private List<FetchOutcome> fetch(List<Source> wanted) throws IOException, MojoFailureException {
    if (timeout < 1 || maxSize < 1 || retries < 0 || maxRetryWait < 0) {
      throw new MojoFailureException(
          "timeout and maxSize must be at least 1, and retries and maxRetryWait at least 0.");
    }
    if (session.getSettings().getProxies().stream()
        .anyMatch(proxy -> proxy.isActive() && proxy.getUsername() != null)) {
      Proxy.allowPasswordsForTunnels();
    }
    try {
      return Fetch.run(
          wanted,
          scan(sourceDirectory.toPath().normalize()),
          configuration(),
          new FetchLimits(
              Duration.ofSeconds(timeout), maxSize, retries, Duration.ofSeconds(maxRetryWait)),
          new MavenSurroundings(session, decrypter, getLog()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoFailureException("Interrupted before any file was changed.");
    }
  }

  private void summarize(List<FetchOutcome> outcomes) throws MojoFailureException {
    int failures = 0;
    for (FetchOutcome outcome : outcomes) {
      String file = outcome.file().isEmpty() ? "A source" : outcome.file();
      if (outcome.status() == FetchOutcome.Status.FAILED) {
        failures++;
        outcome.reasons().forEach(reason -> getLog().error(file + ": " + reason));
      } else {
        getLog().info(file + ": " + outcome.status().name().toLowerCase(Locale.ROOT));
      }
    }
    if (failures > 0) {
      throw new MojoFailureException(
          "Could not fetch %s of %s, listed above. Those files are as they were."
              .formatted(failures, count(outcomes.size(), "source")));
    }
  }
}
