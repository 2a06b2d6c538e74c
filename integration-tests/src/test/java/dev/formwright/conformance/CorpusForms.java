package dev.formwright.conformance;

import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What it takes to load and run every form of the corpus. */
public final class CorpusForms {
  /** The Italian contract reads a variable of another form, and calls an operator. */
  public static final SchemaOptions OPTIONS =
      CaseGroup.FORM
          .withAllowedProblems(Set.of("undeclared-variable"))
          .withOperators(Set.of("compute_work_hours"));

  public static final ValidationOptions WITH_OPERATOR =
      ValidationOptions.defaults()
          .withOperator(
              "compute_work_hours",
              arguments ->
                  IntNode.valueOf(arguments.get(0).isArray() ? 8 * arguments.get(0).size() : 0));

  private CorpusForms() {}

  /** The forms with verdicts of the kit that Remote's apps run. */
  public static List<CaseGroup> underRemoteProfile() {
    return CaseGroup.read(
        Corpus.resolve("remote-profile/verdicts.cases.json"),
        CaseGroup.REMOTE,
        ValidationOptions.defaults());
  }

  /** The files of the forms that have this ending. */
  public static List<Path> files(String ending) {
    return Corpus.list(Corpus.resolve("forms"), ending);
  }
}
