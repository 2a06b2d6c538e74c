package dev.formwright.processor.compiler.flow;

import com.sun.source.tree.Tree;
import dev.formwright.processor.compiler.verdict.Sketch;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Java's operators on constants. javac has done this too, but its API does not give the results.
 */
final class Folding {
  private Folding() {}

  /** The result, which is yet to be converted to the expression's type. */
  static Knowledge unary(Tree.Kind operator, Knowledge operand) {
    if (operator == Tree.Kind.LOGICAL_COMPLEMENT && operand.constant() instanceof Boolean value) {
      return new Knowledge.Constant(!value);
    }
    return operator == Tree.Kind.UNARY_MINUS
        ? binary(Tree.Kind.MULTIPLY, new Knowledge.Constant(-1), operand)
        : Knowledge.notNull();
  }

  /** The result, which is yet to be converted to the expression's type. */
  static Knowledge binary(Tree.Kind operator, Knowledge left, Knowledge right) {
    Object first = left.constant();
    Object second = right.constant();
    Number one = Constants.asNumber(first);
    Number other = Constants.asNumber(second);
    Object result = null;
    if (one != null && other != null) {
      result =
          isWhole(one) && isWhole(other)
              ? whole(operator, one.longValue(), other.longValue())
              : fractional(operator, one, other);
    } else if (operator == Tree.Kind.PLUS && isPrintedAlike(first) && isPrintedAlike(second)) {
      result = String.valueOf(first) + second;
    }
    return result == null ? Knowledge.notNull() : new Knowledge.Constant(result);
  }

  /** The result of {@code ==}, if it is known. */
  static @Nullable Boolean areSame(Knowledge left, Knowledge right, TypeMirror typeOfLeft) {
    if (left.equals(Knowledge.ofNull()) || right.equals(Knowledge.ofNull())) {
      boolean surelyNot =
          !left.sketch().blurred().mayBeMissing() || !right.sketch().blurred().mayBeMissing();
      return left.equals(right) ? Boolean.TRUE : surelyNot ? Boolean.FALSE : null;
    }
    TypeElement type = Mirrors.element(typeOfLeft);
    boolean byValue =
        typeOfLeft.getKind() == TypeKind.BOOLEAN
            || (type != null && type.getKind() == ElementKind.ENUM)
            || (typeOfLeft.getKind().isPrimitive()
                && isWhole(left.constant())
                && isWhole(right.constant()));
    if (byValue
        && left.sketch() instanceof Sketch.Exact one
        && right.sketch() instanceof Sketch.Exact other) {
      return one.equals(other);
    }
    return null;
  }

  private static boolean isWhole(@Nullable Object constant) {
    Number number = Constants.asNumber(constant);
    return number != null && !(number instanceof Double || number instanceof Float);
  }

  /** JDKs differ in how they print some doubles. */
  private static boolean isPrintedAlike(@Nullable Object constant) {
    return constant instanceof String || isWhole(constant);
  }

  /** For ints too, since cutting the result down to one gives what they would have. */
  private static @Nullable Object whole(Tree.Kind operator, long one, long other) {
    return switch (operator) {
      case PLUS -> one + other;
      case MINUS -> one - other;
      case MULTIPLY -> one * other;
      case DIVIDE -> other == 0 ? null : one / other;
      case REMAINDER -> other == 0 ? null : one % other;
      default -> compared(operator, Long.compare(one, other));
    };
  }

  private static @Nullable Object fractional(Tree.Kind operator, Number left, Number right) {
    double one = left.doubleValue();
    double other = right.doubleValue();
    if (!(left instanceof Double || right instanceof Double) || !Double.isFinite(one - other)) {
      return null;
    }
    return switch (operator) {
      case PLUS -> one + other;
      case MINUS -> one - other;
      case MULTIPLY -> one * other;
      case DIVIDE -> one / other;
      default -> compared(operator, (int) Math.signum(one - other));
    };
  }

  private static @Nullable Object compared(Tree.Kind operator, int order) {
    return switch (operator) {
      case LESS_THAN -> order < 0;
      case LESS_THAN_EQUAL -> order <= 0;
      case GREATER_THAN -> order > 0;
      case GREATER_THAN_EQUAL -> order >= 0;
      default -> null;
    };
  }
}
