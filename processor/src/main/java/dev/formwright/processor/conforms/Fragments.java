package dev.formwright.processor.conforms;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the part of a schema file that a fragment names. */
public final class Fragments {
  private static final String REFERRER = "@ConformsTo";

  private Fragments() {}

  /**
   * The node, or null once the reason has been added to the problems.
   *
   * @param fragment a JSON Pointer or an anchor, as it would follow the {@code #} of a {@code $ref}
   */
  public static @Nullable SchemaNode find(
      String file,
      SchemaModel model,
      String fragment,
      SchemaOptions options,
      Problems problems,
      Function<String, byte @Nullable []> files) {
    // A node of the whole schema keeps what a form's branches and rules say of it.
    SchemaNode reached =
        model.root().reachable().stream()
            .filter(
                node ->
                    node.location().file().equals(file)
                        && node.location().pointer().equals(fragment))
            .min(Comparator.comparing(node -> node.body().refines() != null))
            .orElse(null);
    if (reached != null) {
      return reached;
    }
    String path = file.replace("%", "%25").replace("?", "%3F");
    byte[] reference =
        ("{\"$ref\": " + Conformity.quote(path + "#" + fragment) + "}")
            .getBytes(StandardCharsets.UTF_8);
    Problems own = new Problems(options.allowedProblems());
    SchemaModel referrer =
        SchemaLoader.load(REFERRER, withReferrer(reference, files), options, own);
    for (Problem problem : own.toList()) {
      if (problem.location().file().equals(REFERRER)) {
        problems.addFatal(
            Problem.error(problem.id(), Location.startOf(file), problem.message())
                .withHint(problem.hint()));
      } else {
        problems.add(problem);
      }
    }
    return referrer == null
        ? null
        : referrer.root().keywords(Keyword.Ref.class).stream()
            .map(link -> link.value().target())
            .findFirst()
            .orElse(referrer.root());
  }

  @SuppressWarnings("NullAway") // javac 17 hides type annotations of other modules from it.
  private static Documents withReferrer(
      byte[] reference, Function<String, byte @Nullable []> files) {
    return Documents.of(name -> name.equals(REFERRER) ? reference : files.apply(name));
  }
}
