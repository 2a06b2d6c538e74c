package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.check.Check;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.interpreter.Evaluator;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.FormatException;
import dev.formwright.runtime.problem.RuleException;
import java.util.List;

/** The real validator of a schema, which has the last word on every payload that a search finds. */
public final class Judge {
  private final Check check;
  private final Context context;

  /** What the validator says. */
  public enum Verdict {
    ACCEPTS,
    REFUSES,
    /** It needs an operator that is not at hand, or has met one of its limits. */
    CANNOT_TELL
  }

  public Judge(SchemaModel model, ValidationOptions options) {
    this.check = new Evaluator(List.of(model.root())).check(model.root());
    this.context = options.context();
  }

  public Verdict of(JsonNode payload) {
    try {
      return check.test(payload, context) ? Verdict.ACCEPTS : Verdict.REFUSES;
    } catch (RuleException | FormatException | LimitExceededException undecided) {
      return Verdict.CANNOT_TELL;
    }
  }
}
