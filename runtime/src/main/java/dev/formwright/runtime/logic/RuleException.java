package dev.formwright.runtime.logic;

import org.jspecify.annotations.Nullable;

/** A rule calls an operator that is missing or that throws. */
public final class RuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String rule;
  private final String operator;

  private RuleException(String rule, String operator, String outcome, @Nullable Throwable cause) {
    super("The operator \"" + operator + "\" in the rule \"" + rule + "\" " + outcome, cause);
    this.rule = rule;
    this.operator = operator;
  }

  static RuleException missing(String rule, String operator) {
    String outcome =
        "is not known. Supply it with withOperator(\""
            + operator
            + "\", ...), or register a dev.formwright.runtime.NamedOperator for ServiceLoader.";
    return new RuleException(rule, operator, outcome, null);
  }

  static RuleException failed(String rule, String operator, Exception cause) {
    String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    return new RuleException(rule, operator, "failed: " + reason, cause);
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
