package dev.formwright.runtime.problem;

import org.jspecify.annotations.Nullable;

/** A rule calls an operator that is missing or that throws. */
public final class RuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String rule;
  private final String operator;

  /** The outcome ends the sentence that names the operator and the rule. */
  public RuleException(String rule, String operator, String outcome, @Nullable Throwable cause) {
    super("The operator \"" + operator + "\" in the rule \"" + rule + "\" " + outcome, cause);
    this.rule = rule;
    this.operator = operator;
  }

  /** The name of the rule. */
  public String rule() {
    return rule;
  }

  /** The name of the operator. */
  public String operator() {
    return operator;
  }
}
