package dev.formwright.processor.drift;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Compares today's source files with a lock file. */
public final class DriftCheck {
  private DriftCheck() {}

  /** The findings, the gravest first. The snapshot must have no errors. */
  public static List<Finding> run(
      LockFile file, Lock baseline, Snapshot today, Consumer<String> progress) {
    List<Finding> findings = new ArrayList<>(new SourceBreaks(baseline.api(), today).findings());
    Set<String> sameDocuments = sameDocuments(baseline, today.lock());
    Map<String, Lock.Source> current = today.lock().sources();
    for (Map.Entry<String, Lock.Source> locked : baseline.sources().entrySet()) {
      String name = locked.getKey();
      Lock.Source was = locked.getValue();
      Lock.Source now = current.get(name);
      SourceKind kind = kindOf(was, file);
      if (now == null || !now.kind().equals(was.kind())) {
        findings.removeIf(each -> each.schema().equals(name) && each.field().isEmpty());
        String message = "The file is gone, and so is the code that was generated from it.";
        findings.add(
            Finding.sourceBreak(name, "", "removed-file", message, Location.startOf(name)));
      } else if (!isUnchanged(was, now, sameDocuments)) {
        progress.accept("Comparing " + name);
        try {
          findings.addAll(kind.compare(name, was, baseline, today.loaded()));
        } catch (SchemaException unusable) {
          throw file.refusal(unloadable(unusable.problems().get(0)));
        }
      }
    }
    for (String name : current.keySet()) {
      if (!baseline.sources().containsKey(name)) {
        String message =
            "The file is new, and is not checked until "
                + file.terms().command("lock")
                + " has run.";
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
    for (SourceKind kind : SourceKind.ALL) {
      if (kind.name().equals(source.kind())) {
        return kind;
      }
    }
    String message =
        "The lock file has a source of the kind \"%s\", which this Formwright does not know."
            .formatted(source.kind());
    throw file.refusal(LockFile.tooNew(Location.startOf(""), message));
  }

  private static Problem unloadable(Problem cause) {
    Location at = cause.location();
    return LockFile.corrupt(
        Location.startOf(""),
        "Its copy of %s does not load, at #%s: %s"
            .formatted(at.file(), at.pointer(), cause.message()));
  }

  /** Each document is compared once, however many sources refer to it. */
  private static Set<String> sameDocuments(Lock baseline, Lock today) {
    return baseline.documents().keySet().stream()
        .filter(today.documents()::containsKey)
        .filter(
            name ->
                JsonWriter.write(baseline.document(name))
                    .equals(JsonWriter.write(today.document(name))))
        .collect(Collectors.toSet());
  }

  private static boolean isUnchanged(
      Lock.Source source, Lock.Source now, Set<String> sameDocuments) {
    SchemaOptions was = source.options();
    return was.dialect() == now.options().dialect()
        && was.formProfile() == now.options().formProfile()
        && was.defaultDraft() == now.options().defaultDraft()
        && was.openApiKeywords() == now.options().openApiKeywords()
        && was.assertFormats() == now.options().assertFormats()
        && was.applyIgnoredKeywords() == now.options().applyIgnoredKeywords()
        && was.formats().equals(now.options().formats())
        && Set.copyOf(source.documents()).equals(Set.copyOf(now.documents()))
        && sameDocuments.containsAll(source.documents());
  }
}
