package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.DateLimits;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.check.FileLists;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.format.Lengths;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.List;

/** The keywords that one expression settles: whether each fails and stops validation. */
record ValueChecks(Rejection rejection, MethodBody body) {
  static Logic hasType(CodeBlock value, List<JsonType> types) {
    return Logic.any(types.stream().map(type -> hasType(value, type)).toList());
  }

  static Logic hasType(CodeBlock value, JsonType type) {
    return switch (type) {
      case NULL -> Logic.instanceOf(value, NullNode.class);
      case BOOLEAN -> Logic.instanceOf(value, BooleanNode.class);
      case INTEGER -> Logic.term("$T.isInteger($L)", Numbers.class, value);
      case NUMBER -> Logic.term("$T.isNumber($L)", Numbers.class, value);
      case STRING -> Logic.instanceOf(value, TextNode.class);
      case ARRAY -> Logic.instanceOf(value, ArrayNode.class);
      case OBJECT -> Logic.instanceOf(value, ObjectNode.class);
    };
  }

  static Logic isEqual(CodeBlock value, JsonNode expected, MethodBody body) {
    if (expected.isTextual()) {
      return Logic.term("$L.equals($L.textValue())", JavaText.literal(expected.textValue()), value);
    }
    if (expected.isBoolean()) {
      return Logic.term(
          "$T.$L.equals($L)", BooleanNode.class, expected.booleanValue() ? "TRUE" : "FALSE", value);
    }
    if (expected.isInt()) {
      return Logic.term("$T.isEqual($L, $L)", Numbers.class, value, expected.asText());
    }
    return expected.isNull()
        ? hasType(value, JsonType.NULL)
        : Logic.term("$T.equal($L, $L)", JsonValues.class, value, Operands.json(expected, body));
  }

  Logic pattern(EcmaPattern pattern) {
    return finds(pattern, "value.textValue()", body)
        .not()
        .and(rejection.of(Fault.PATTERN, pattern.source()));
  }

  Logic question(Keyword.RuleGives question) {
    return Logic.term(
            "$T.strictlyEqual($L,$W$L)",
            Js.class,
            Operands.result(question.rule(), body),
            Operands.json(question.expected(), body))
        .not()
        .and(rejection.of(Fault.RULE));
  }

  static Logic finds(EcmaPattern pattern, String text, MethodBody body) {
    CodeBlock compiled =
        CodeBlock.of("$T.deferred($L)", EcmaPattern.class, JavaText.literal(pattern.source()));
    return Logic.term(
        "$L.find($L, context.limits())",
        body.constant(EcmaPattern.class, "pattern", compiled),
        text);
  }

  Logic required(Keyword.Required required) {
    CodeBlock name = JavaText.literal(required.name());
    Logic missing =
        switch (required.emptiness()) {
          case ABSENT -> Logic.term("value.has($L)", name).not();
          case BLANK -> Logic.term("context.isBlank(value.path($L))", name);
          case UNSET, NULL, WHITE_SPACE, UNTICKED ->
              Logic.term(
                  "$T.$L.isEmpty(value.path($L), context)",
                  Emptiness.class,
                  required.emptiness().name(),
                  name);
        };
    CodeBlock at = body.at(name);
    for (String step : required.wanted()) {
      at = CodeBlock.of("$L.at($L)", at, JavaText.literal(step));
    }
    return missing.and(rejection.of(at, required.fault()));
  }

  Logic oneWay(Keyword.OneWay oneWay) {
    CodeBlock name = JavaText.literal(oneWay.name());
    Logic given = Logic.term("value.has($L)", name);
    return Logic.term("context.isFor($T.$L)", PayloadDirection.class, oneWay.direction().name())
        .and(oneWay.present() ? given.not() : given)
        .and(rejection.of(body.at(name), oneWay.fault()));
  }

  Logic format(Format format) {
    return Logic.term("$T.$L.matches(value.textValue())", Format.class, format.name())
        .not()
        .and(rejection.of(Fault.ofFormat(format.keyword()), format.keyword()));
  }

  Logic constant(Keyword.Const constant) {
    CodeBlock fault =
        constant.checkbox()
            ? CodeBlock.of("$T.ofCheckbox(value)", Fault.class)
            : Rejection.constant(Fault.CONST);
    return isEqual(MethodBody.VALUE, constant.value(), body)
        .not()
        .and(
            rejection.of(
                MethodBody.CONTEXT, fault, JavaText.literal(JsonValues.display(constant.value()))));
  }

  Logic bound(Constraint constraint, JsonNode limit) {
    Logic exceeded =
        switch (constraint) {
          case MINIMUM -> compared("<", limit);
          case EXCLUSIVE_MINIMUM -> compared("<=", limit);
          case MAXIMUM -> compared(">", limit);
          case EXCLUSIVE_MAXIMUM -> compared(">=", limit);
          case MULTIPLE_OF ->
              Logic.term("$T.isMultipleOf(value, $L)", Numbers.class, Operands.json(limit, body))
                  .not();
          case MIN_LENGTH -> length("hasFewerCodePoints", constraint.count(limit));
          case MAX_LENGTH -> length("hasMoreCodePoints", constraint.count(limit));
          case MIN_GRAPHEMES -> length("hasFewerGraphemes", constraint.count(limit));
          case MAX_GRAPHEMES -> length("hasMoreGraphemes", constraint.count(limit));
          case MIN_TRIMMED_LENGTH -> length("isShorterTrimmed", constraint.count(limit));
          case MAX_TRIMMED_LENGTH -> length("isLongerTrimmed", constraint.count(limit));
          case MIN_ITEMS, MIN_PROPERTIES ->
              constraint.count(limit) == 0
                  ? Logic.FALSE
                  : Logic.compare(CodeBlock.of("value.size()"), "<", constraint.count(limit));
          case MAX_ITEMS, MAX_PROPERTIES ->
              constraint.count(limit) == Integer.MAX_VALUE
                  ? Logic.FALSE
                  : Logic.compare(CodeBlock.of("value.size()"), ">", constraint.count(limit));
          case MIN_DATE ->
              Logic.term(
                  "$T.isBefore(value.textValue(), $L)",
                  DateLimits.class,
                  JavaText.literal(limit.asText()));
          case MAX_DATE ->
              Logic.term(
                  "$T.isBefore($L, value.textValue())",
                  DateLimits.class,
                  JavaText.literal(limit.asText()));
          case FILE_STRUCTURE -> Logic.term("$T.isWellFormed(value)", FileLists.class).not();
          case ACCEPT ->
              Logic.term(
                  "$T.hasOtherThan(value, $L)", FileLists.class, JavaText.literal(limit.asText()));
          case OWN_FORMAT ->
              Logic.term(
                      "context.hasFormat($L, value.textValue())", JavaText.literal(limit.asText()))
                  .not();
          case MAX_FILE_SIZE, CONST, ENUM, PATTERN, FORMAT ->
              Logic.term(
                      "$T.$L.allows(value, $L, context)",
                      Constraint.class,
                      constraint.name(),
                      Operands.json(limit, body))
                  .not();
        };
    return exceeded.and(rejection.of(constraint.fault(limit), constraint.argument(limit, limit)));
  }

  private Logic compared(String operator, JsonNode limit) {
    CodeBlock operand =
        limit.isInt() || limit.isLong()
            ? CodeBlock.of(limit.isInt() ? "$L" : "$LL", limit.asText())
            : Operands.json(limit, body);
    return Logic.compare(
        CodeBlock.of("$T.compare(value, $L)", Numbers.class, operand), operator, 0);
  }

  private static Logic length(String method, int limit) {
    return Logic.term("$T.$L(value.textValue(), $L)", Lengths.class, method, limit);
  }

  Logic rule(Scope.Validation validation) {
    Logic failed =
        Logic.term("$T.isFailure($L)", Messages.class, Operands.result(validation.rule(), body));
    if (body.quiet) {
      return failed;
    }
    Operand own = validation.message();
    CodeBlock message = own == null ? null : Operands.text(own, body);
    if (!rejection.clause().message().isEmpty()) {
      message =
          CodeBlock.of(
              "$T.either($L,$W$L)",
              Messages.class,
              Operands.message(rejection.clause(), body),
              message == null ? "null" : message);
    }
    return failed.and(
        rejection
            .at(validation.rule().location())
            .of(MethodBody.CONTEXT, Rejection.constant(Fault.RULE), null, message));
  }
}
