package dev.formwright.processor.fetch;

import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.Terms;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.pipeline.SchemaDirectory;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Downloads every source, tries the schemas together, and saves those that load. */
public final class Fetch {
  private static final int ERRORS_SHOWN = 10;

  private final SchemaDirectory directory;
  private final Configuration configuration;
  private final Surroundings surroundings;
  private final BuildLog log;
  private final Terms terms;
  private final Credentials secrets = new Credentials();
  private final Downloader downloader;
  private final List<FetchOutcome> outcomes = new ArrayList<>();
  private final Map<String, Fetched> fetched = new LinkedHashMap<>();
  private final Map<String, Target> targets = new HashMap<>();

  private Fetch(
      SchemaDirectory directory,
      Configuration configuration,
      FetchLimits limits,
      Surroundings surroundings,
      BuildLog log) {
    this.log = log;
    this.terms = log.terms();
    this.directory = directory;
    this.configuration = configuration;
    this.surroundings = surroundings;
    this.downloader = new Downloader(limits, surroundings, secrets, log);
  }

  /** One outcome for each source, in the order of their files. A failure stops no other source. */
  public static List<FetchOutcome> run(
      List<Source> sources,
      SchemaDirectory directory,
      Configuration configuration,
      FetchLimits limits,
      Surroundings surroundings,
      BuildLog log)
      throws InterruptedException {
    Fetch fetch = new Fetch(directory, configuration, limits, surroundings, log);
    for (Source source : sources) {
      fetch.download(source);
    }
    fetch.dropWhatDoesNotLoad();
    fetch.fetched.forEach(fetch::save);
    return fetch.outcomes.stream().sorted(Comparator.comparing(FetchOutcome::file)).toList();
  }

  private void download(Source source) throws InterruptedException {
    try {
      Target target = claim(source.file());
      if (!source.pointer().isEmpty() && !source.pointer().startsWith("/")) {
        throw new FetchException(
            terms.parameter("pointer") + " must be a JSON Pointer, such as /data/schema.");
      }
      Request request = Request.of(source, surroundings, secrets, terms);
      if (request.token() != null && request.origin().isExposed()) {
        log.warn("The token goes to " + request.origin() + " unencrypted. Use https.");
      }
      Unwrapping unwrapping =
          new Unwrapping(target, source.pointer(), limitsOf(target.name()), secrets, terms);
      fetched.put(target.name(), unwrapping.contentOf(downloader.download(request)));
    } catch (FetchException e) {
      fail(source.file(), List.of(String.valueOf(e.getMessage())));
    } catch (IOException | InvalidPathException e) {
      fail(source.file(), List.of("The file cannot be used: " + e));
    }
  }

  private Target claim(String file) throws FetchException, IOException {
    Target target = Target.of(directory.root(), file, terms);
    // Some file systems ignore case.
    String path = target.path().toString();
    if (targets.values().stream()
        .anyMatch(other -> other.path().toString().equalsIgnoreCase(path))) {
      throw new FetchException("Another source has the same " + terms.parameter("file") + ".");
    }
    targets.put(target.name(), target);
    return target;
  }

  /** Starts again after each loss, since another file may have needed the one that is dropped. */
  private void dropWhatDoesNotLoad() {
    int before;
    do {
      before = fetched.size();
      for (String file : List.copyOf(fetched.keySet())) {
        List<Problem> errors = new Trial(file, directory, fetched).errors(configuration);
        if (!errors.isEmpty()) {
          fetched.remove(file);
          fail(file, describe(errors));
        }
      }
    } while (fetched.size() < before);
  }

  private static List<String> describe(List<Problem> errors) {
    List<String> lines = new ArrayList<>(List.of("The fetched schema does not load:"));
    for (Problem error : errors.subList(0, Math.min(ERRORS_SHOWN, errors.size()))) {
      // Lines would be those of a text that is not saved, so the pointer says where.
      Location at = error.location();
      lines.add(
          at.file() + "#" + at.pointer() + error.toString().substring(at.toString().length()));
    }
    if (errors.size() > ERRORS_SHOWN) {
      lines.add("And " + (errors.size() - ERRORS_SHOWN) + " more.");
    }
    return lines;
  }

  private void save(String file, Fetched reply) {
    Target target = Objects.requireNonNull(targets.get(file));
    FetchOutcome.Status status;
    try {
      status = target.update(reply.content(), limitsOf(file));
    } catch (IOException e) {
      fail(file, List.of("The file cannot be written: " + e));
      return;
    }
    try {
      if (target.updateVersion(reply.version()) && status == FetchOutcome.Status.UNCHANGED) {
        status = FetchOutcome.Status.UPDATED;
      }
      String version = reply.version() == null ? null : secrets.hideIn(reply.version());
      outcomes.add(new FetchOutcome(file, status, version, List.of()));
    } catch (IOException e) {
      fail(file, List.of("The schema is saved, but its version cannot be written: " + e));
    }
  }

  private Limits limitsOf(String file) {
    return configuration.settingsFor(file).schemaOptions().limits();
  }

  private void fail(String file, List<String> reasons) {
    outcomes.add(
        new FetchOutcome(
            file,
            FetchOutcome.Status.FAILED,
            null,
            reasons.stream().map(secrets::hideIn).toList()));
  }
}
