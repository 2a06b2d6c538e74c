package dev.formwright.runtime.internal.loading;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.loading.link.Resolver;
import dev.formwright.runtime.internal.loading.lower.Lowering;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads one schema file, for the build and for {@code Schema} alike. */
public final class SchemaLoader {
  private SchemaLoader() {}

  /** The model, or null if errors were found. All problems go to the collection. */
  public static @Nullable SchemaModel load(
      String file, Documents documents, SchemaOptions options, Problems problems) {
    Problems own = new Problems(options.allowedProblems());
    SchemaModel model = null;
    List<Problem> fatal = List.of();
    try {
      model = link(file, documents, options, own);
    } catch (SchemaException unusable) {
      fatal = unusable.problems();
    } catch (LimitExceededException exceeded) {
      fatal = pastALimit(file, String.valueOf(exceeded.getMessage()));
    } catch (StackOverflowError tooDeep) {
      fatal = pastALimit(file, "The schema is nested too deeply for this thread's stack.");
    }
    own.toList().forEach(problems::add);
    fatal.forEach(problems::addFatal);
    return own.hasErrors() ? null : model;
  }

  private static SchemaModel link(
      String file, Documents documents, SchemaOptions options, Problems problems) {
    Located document = documents.open(file, options);
    if (document == null) {
      throw new SchemaException(
          Problem.error("unreadable-file", Location.startOf(file), "There is no such file."));
    }
    checkEnvelope(document, problems);
    return Lowering.lower(new Resolver(document, documents, options, problems), options, problems);
  }

  /** An API's reply saved as it came would otherwise be a schema that allows anything. */
  private static void checkEnvelope(Located document, Problems problems) {
    Located data = document.get("data");
    if (data != null && !FieldMap.looksLikeSchema(document.value())) {
      Located nested = data.get("schema");
      Located schema = nested != null ? nested : data;
      if (FieldMap.looksLikeSchema(schema.value())) {
        problems.add(
            Problem.error(
                    "wrapped-schema",
                    data.location(),
                    "The schema is still inside the envelope of an API's reply.")
                .withHint("Keep only the value at " + schema.location().pointer() + "."));
      }
    }
  }

  private static List<Problem> pastALimit(String file, String message) {
    return List.of(Problem.error("limit-exceeded", Location.startOf(file), message));
  }
}
