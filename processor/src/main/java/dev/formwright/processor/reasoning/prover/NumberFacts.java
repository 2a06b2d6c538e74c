package dev.formwright.processor.reasoning.prover;

import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides whether any number keeps to some limits and breaks the others. */
final class NumberFacts {
  private static final BigDecimal MOST_TRIED = BigDecimal.valueOf(500);

  private @Nullable BigDecimal low;
  private @Nullable BigDecimal high;

  private NumberFacts() {}

  static boolean arePossible(Facts facts) {
    List<BigDecimal> steps = decimals(facts, Constraint.MULTIPLE_OF, true);
    List<BigDecimal> missed = decimals(facts, Constraint.MULTIPLE_OF, false);
    Trait whole = new Trait.OfType(JsonType.INTEGER);
    if (facts.has(whole)) {
      steps.add(BigDecimal.ONE);
    }
    if (facts.lacks(whole)) {
      missed.add(BigDecimal.ONE);
    }
    BigDecimal step = steps.stream().reduce(NumberFacts::commonMultiple).orElse(null);
    if (step != null && missed.stream().anyMatch(each -> step.remainder(each).signum() == 0)) {
      return false;
    }
    NumberFacts range = new NumberFacts();
    for (Constraint lower : List.of(Constraint.MINIMUM, Constraint.EXCLUSIVE_MINIMUM)) {
      decimals(facts, lower, true).forEach(range::raise);
      decimals(facts, lower, false).forEach(range::lower);
    }
    for (Constraint upper : List.of(Constraint.MAXIMUM, Constraint.EXCLUSIVE_MAXIMUM)) {
      decimals(facts, upper, true).forEach(range::lower);
      decimals(facts, upper, false).forEach(range::raise);
    }
    return range.holdsOneOf(step, facts);
  }

  /** The range includes its ends. Where few numbers are in it, trying each settles the rest. */
  private boolean holdsOneOf(@Nullable BigDecimal step, Facts facts) {
    if (low == null || high == null) {
      return true;
    }
    if (low.compareTo(high) >= 0) {
      return facts.agreeWith(DecimalNode.valueOf(low));
    }
    if (step == null || high.subtract(low).compareTo(step.multiply(MOST_TRIED)) > 0) {
      return true;
    }
    BigDecimal first = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (BigDecimal each = first; each.compareTo(high) <= 0; each = each.add(step)) {
      if (facts.agreeWith(DecimalNode.valueOf(each))) {
        return true;
      }
    }
    return false;
  }

  private void raise(BigDecimal limit) {
    low = low == null ? limit : low.max(limit);
  }

  private void lower(BigDecimal limit) {
    high = high == null ? limit : high.min(limit);
  }

  private static BigDecimal commonMultiple(BigDecimal one, BigDecimal other) {
    int scale = Math.max(one.scale(), other.scale());
    BigInteger first = one.setScale(scale).unscaledValue();
    BigInteger second = other.setScale(scale).unscaledValue();
    return new BigDecimal(first.multiply(second).divide(first.gcd(second)), scale);
  }

  private static List<BigDecimal> decimals(Facts facts, Constraint constraint, boolean kept) {
    return facts.limits(constraint, kept).stream()
        .filter(Numbers::isNumber)
        .map(Numbers::decimal)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
