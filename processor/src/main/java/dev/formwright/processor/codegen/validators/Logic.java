package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Boolean expressions without the literals and parentheses that nobody would write by hand. */
record Logic(CodeBlock code, Kind kind, @Nullable Logic opposite) {
  static final Logic TRUE = new Logic(CodeBlock.of("true"), Kind.TRUE, null);
  static final Logic FALSE = new Logic(CodeBlock.of("false"), Kind.FALSE, null);

  enum Kind {
    TRUE,
    FALSE,
    TERM,
    LONG_CALL,
    COMPARISON,
    AND,
    OR
  }

  /** A call or a variable. */
  static Logic term(String format, Object... arguments) {
    return new Logic(CodeBlock.of(format, arguments), Kind.TERM, null);
  }

  /** Unlike {@code isTextual()} and its kin, this needs no virtual call. */
  static Logic instanceOf(CodeBlock value, Class<?> type) {
    return new Logic(CodeBlock.of("$L instanceof $T", value, type), Kind.COMPARISON, null);
  }

  /** A call with so many arguments that it goes on a line of its own. */
  static Logic longCall(String format, Object... arguments) {
    return new Logic(CodeBlock.of(format, arguments), Kind.LONG_CALL, null);
  }

  static Logic compare(CodeBlock left, String operator, Object right) {
    String inverse =
        Map.of("<", ">=", ">=", "<", ">", "<=", "<=", ">", "==", "!=", "!=", "==").get(operator);
    return new Logic(
        CodeBlock.of("$L $L $L", left, operator, right),
        Kind.COMPARISON,
        new Logic(CodeBlock.of("$L $L $L", left, inverse, right), Kind.COMPARISON, null));
  }

  static Logic all(List<Logic> operands) {
    return join(operands, Kind.AND, TRUE, FALSE);
  }

  static Logic any(List<Logic> operands) {
    return join(operands, Kind.OR, FALSE, TRUE);
  }

  Logic and(Logic other) {
    return all(List.of(this, other));
  }

  Logic or(Logic other) {
    return any(List.of(this, other));
  }

  Logic not() {
    if (isTrue() || isFalse()) {
      return isTrue() ? FALSE : TRUE;
    }
    if (opposite != null) {
      return new Logic(opposite.code, opposite.kind, this);
    }
    return kind == Kind.COMPARISON
        ? new Logic(CodeBlock.of("!($L)", code), Kind.TERM, this)
        : new Logic(CodeBlock.of("!$L", code), kind, this);
  }

  boolean isTrue() {
    return kind == Kind.TRUE;
  }

  boolean isFalse() {
    return kind == Kind.FALSE;
  }

  /** The expression as an operand of another operator. */
  CodeBlock grouped() {
    return kind == Kind.AND || kind == Kind.OR ? CodeBlock.of("($L)", code) : code;
  }

  /** The statements, run only if this holds. */
  CodeBlock then(CodeBlock statements) {
    if (isFalse() || statements.isEmpty()) {
      return CodeBlock.of("");
    }
    return isTrue() ? statements : Statement.when(code, statements);
  }

  /** Ends the method with false if this holds. */
  CodeBlock stop() {
    return isFalse() ? CodeBlock.of("") : Statement.stopIf(code);
  }

  private static Logic join(List<Logic> operands, Kind kind, Logic neutral, Logic deciding) {
    List<Logic> kept = new ArrayList<>();
    for (Logic operand : operands) {
      if (operand.kind == deciding.kind) {
        return deciding;
      }
      if (operand.kind != neutral.kind) {
        kept.add(operand);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? neutral : kept.get(0);
    }
    Kind dual = kind == Kind.AND ? Kind.OR : Kind.AND;
    return new Logic(
        joined(kept, kind),
        kind,
        new Logic(joined(kept.stream().map(Logic::not).toList(), dual), dual, null));
  }

  private static CodeBlock joined(List<Logic> operands, Kind kind) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Logic operand : operands) {
      if (!code.isEmpty()) {
        code.add(operand.kind == Kind.LONG_CALL ? "\n" : "$W")
            .add(kind == Kind.AND ? "&& " : "|| ");
      }
      code.add(operand.kind == kind ? operand.code : operand.grouped());
    }
    return code.build();
  }
}
