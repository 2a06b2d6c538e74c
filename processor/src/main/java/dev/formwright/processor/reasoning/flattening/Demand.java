package dev.formwright.processor.reasoning.flattening;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One thing that a schema asks of one field, in one branch.
 *
 * @param wording how people are told of it
 * @param test what is asked of the field
 * @param reached that the field has passed the checks whose failure ends all others
 * @param context turns a claim about the field into one about the payload
 * @param claim the test in its context
 */
public record Demand(
    Address field,
    Label wording,
    Claim test,
    Claim reached,
    UnaryOperator<Claim> context,
    Claim claim) {

  /**
   * A demand in words.
   *
   * @param detail the limit or rule, if it is short
   * @param phrase the end of a sentence that starts with the field
   * @param branch the outcomes of conditions under which the schema has written it
   */
  public record Label(
      String keyword, String detail, String phrase, Location location, Guard branch) {
    Label under(Guard guard) {
      return guard.isAlways()
          ? this
          : new Label(keyword, detail, phrase, location, guard.and(branch));
    }
  }

  static Demand of(Address field, Label wording, Claim test) {
    return new Demand(field, wording, test, Claim.TRUE, UnaryOperator.identity(), test);
  }

  /** That a payload fails this demand, with a field of which something more is true. */
  public Claim violation(Claim more) {
    return context.apply(Claim.any(List.of(test, reached.not(), more.not()))).not();
  }

  Demand onlyIf(Claim premise, Guard written) {
    return within(wording.under(written), inner -> premise.not().or(inner));
  }

  /** The demand for a value that may be absent, or for each one that a wildcard stands for. */
  Demand wherever(Address at) {
    return at.isWildcard()
        ? within(wording, inner -> Claim.some(1, at, inner.not()).not())
        : onlyIf(Claim.present(at), Guard.ALWAYS);
  }

  Demand after(Claim gates) {
    return new Demand(field, wording, test, reached.and(gates), context, claim);
  }

  private Demand within(Label words, UnaryOperator<Claim> outer) {
    UnaryOperator<Claim> both = inner -> outer.apply(context.apply(inner));
    return new Demand(field, words, test, reached, both, outer.apply(claim));
  }
}
