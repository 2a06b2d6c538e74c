package dev.formwright.processor.drift;

import dev.formwright.processor.finding.Direction;
import dev.formwright.processor.finding.Finding;
import dev.formwright.processor.finding.Impact;
import dev.formwright.processor.lock.Lock;
import dev.formwright.processor.lock.LockFile;
import dev.formwright.processor.pipeline.LoadedSchemas;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import dev.formwright.runtime.read.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Compares today's source files with a lock file. */
public final class DriftCheck {
  private DriftCheck() {}

  /** The findings, the gravest first. The snapshot must have no errors. */
  public static List<Finding> run(
      LockFile file, Lock baseline, Snapshot today, Consumer<String> progress) {
    List<Finding> findings = new ArrayList<>(new SourceBreaks(baseline.api(), today).findings());
    Map<String, Lock.Source> current = today.lock().sources();
    baseline
        .sources()
        .forEach(
            (name, source) -> {
              Lock.Source now = current.get(name);
              SourceKind kind = kindOf(source, file);
              if (now == null || !now.kind().equals(source.kind())) {
                findings.removeIf(
                    finding -> finding.schema().equals(name) && finding.field().isEmpty());
                String message = "The file is gone, and so is the code that was generated from it.";
                findings.add(
                    new Finding(
                        name,
                        "",
                        Direction.SOURCE,
                        "removed-file",
                        Impact.BREAKING,
                        message,
                        Location.startOf(name),
                        null));
              } else if (!isUnchanged(source, baseline, now, today.lock())) {
                progress.accept("Comparing " + name);
                findings.addAll(reload(kind, name, baseline, file).apply(today.loaded()));
              }
            });
    for (String name : current.keySet()) {
      if (!baseline.sources().containsKey(name)) {
        String message = "The file is new, and is not checked until mvn formwright:lock has run.";
        findings.add(Finding.info(name, "", "added-file", message, Location.startOf(name)));
      }
    }
    return findings.stream().sorted(Finding.ORDER).toList();
  }

  /** Refuses a lock file with a kind of source that a later Formwright has added. */
  public static void requireKnownKinds(Lock lock, LockFile file) {
    lock.sources().values().forEach(source -> kindOf(source, file));
  }

  private static SourceKind kindOf(Lock.Source source, LockFile file) {
    String message =
        "The lock file has a source of the kind \""
            + source.kind()
            + "\", which this Formwright does not know.";
    return SourceKind.ALL.stream()
        .filter(kind -> kind.name().equals(source.kind()))
        .findFirst()
        .orElseThrow(
            () ->
                file.refusal(
                    Problem.error("newer-lock", Location.startOf(""), message)
                        .withHint("Upgrade Formwright.")));
  }

  private static Function<LoadedSchemas, List<Finding>> reload(
      SourceKind kind, String name, Lock baseline, LockFile file) {
    try {
      return kind.reload(name, Objects.requireNonNull(baseline.sources().get(name)), baseline);
    } catch (SchemaException unusable) {
      Problem first = unusable.problems().get(0);
      String cause =
          "Its copy of %s does not load, at #%s: %s"
              .formatted(first.location().file(), first.location().pointer(), first.message());
      throw file.refusal(LockFile.corrupt(Location.startOf(""), cause));
    }
  }

  private static boolean isUnchanged(
      Lock.Source source, Lock baseline, Lock.Source now, Lock today) {
    SchemaOptions was = source.options();
    return was.dialect() == now.options().dialect()
        && was.defaultDraft() == now.options().defaultDraft()
        && was.assertFormats() == now.options().assertFormats()
        && Set.copyOf(source.documents()).equals(Set.copyOf(now.documents()))
        && source.documents().stream()
            .allMatch(
                name ->
                    JsonWriter.write(baseline.document(name))
                        .equals(JsonWriter.write(today.document(name))));
  }
}
