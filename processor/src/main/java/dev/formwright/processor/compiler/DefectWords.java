package dev.formwright.processor.compiler;

import dev.formwright.processor.compiler.verdict.Defect;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.wording.Assertion;
import dev.formwright.runtime.internal.wording.Circumstance;
import dev.formwright.runtime.internal.wording.LimitWords;
import dev.formwright.runtime.internal.wording.Phrase;
import dev.formwright.runtime.internal.wording.Proposition;
import dev.formwright.runtime.internal.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What is wrong with one value, in Java's names, and the line of the schema that says so. */
record DefectWords(Defect defect, JavaPlace place, Wording wording) {
  private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cntrl}\\v]+");

  String lines() {
    String subject = place.name().isEmpty() ? "the payload" : place.name();
    List<String> lines = new ArrayList<>();
    lines.add(subject + " " + predicate().in(place));
    lines.add(defect.location().file() + ":" + defect.location().line());
    String explanation = defect.failure().customMessage();
    // A placeholder is left where the message would show an unknown value.
    if (defect.failure().fault() == Fault.RULE
        && explanation != null
        && !explanation.isBlank()
        && !explanation.contains("{{")) {
      lines.add(explanation);
    }
    return lines.stream()
        .map(line -> LINE_BREAKS.matcher(line).replaceAll(" "))
        .collect(Collectors.joining("\n"));
  }

  private Phrase predicate() {
    if (defect.keyword() instanceof Keyword.Forbidden) {
      Circumstance allowed =
          wording.when(wording.holds(defect.guard()).not(), Proposition.always());
      return allowed.test().isEmpty()
          ? Phrase.of("is not allowed")
          : allowed
              .test()
              .between(allowed.affirmed() ? "is only allowed when " : "is not allowed when ", "");
    }
    return demand().then(" ", wording.when(defect.guard()).phrase()).then("; ", computedLimit());
  }

  private Phrase demand() {
    Keyword keyword = defect.keyword();
    Failure failure = defect.failure();
    LimitWords limits = wording.limitsOn(place.spot().nodes());
    if (keyword instanceof Keyword.Required required) {
      return Phrase.of(defect.value().has(required.name()) ? "must not be empty" : "is required");
    }
    if (keyword instanceof Keyword.Options) {
      return Phrase.text(
          "cannot be "
              + (failure.argument().equals(Failure.MASK)
                  ? "this value"
                  : place.spell(defect.value())));
    }
    if (keyword instanceof Keyword.Union union) {
      return Phrase.of(
          "must match "
              + (union.exactlyOne() ? "exactly" : "at least")
              + " one of its alternatives");
    }
    if (keyword instanceof Keyword.Rules rules) {
      return rules.validations().stream()
          .filter(each -> each.rule().location().equals(defect.location()))
          .map(each -> limits.passing(each.rule()).demanded())
          .findFirst()
          .orElse(Phrase.of("breaks a rule"));
    }
    if (keyword instanceof Keyword.Bound bound && defect.computed() != null) {
      return limits.of(bound.constraint(), defect.computed()).demanded();
    }
    return limits.of(keyword).map(Assertion::demanded).orElseGet(this::demandOnStructure);
  }

  private Phrase demandOnStructure() {
    Failure failure = defect.failure();
    return switch (failure.fault()) {
      case ADDITIONAL_PROPERTIES, UNEVALUATED_PROPERTIES, UNEVALUATED_ITEMS, PROPERTY_NAMES ->
          Phrase.of("is not allowed");
      case NOT -> Phrase.of("must not match the schema under \"not\"");
      default -> Phrase.text("is refused (" + failure.message() + ")");
    };
  }

  /** What the rule behind a limit gives for this payload. */
  private Phrase computedLimit() {
    Failure failure = defect.failure();
    boolean quotesLimit = failure.fault() != Fault.ENUM && !failure.argument().equals(Failure.MASK);
    return defect.computed() == null
            || defect.computed() instanceof Operand.Constant
            || !quotesLimit
        ? Phrase.NONE
        : Phrase.text("here the rule gives " + failure.argument());
  }
}
