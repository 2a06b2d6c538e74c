package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.check.OptionSet;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import java.util.ArrayList;
import java.util.List;

/** Writes the check that a value is among the options that the lists in force leave. */
record OptionChecks(Rejection rejection, MethodBody body) {
  /** Up to this many texts are compared in place. */
  private static final int MOST_IN_PLACE = 3;

  /** Option lists up to this long are spelt out; each option takes a share of its class. */
  private static final int MOST_SPELT_OUT = 12;

  static final int WEIGHT_OF_OPTIONS = 3;

  Logic stops(Keyword.Options options) {
    Locals locals = body.methods.locals;
    Logic lacking =
        body.any(
            options.lists(),
            (inner, list) ->
                locals.holds(list.guard(), inner).and(isAmong(list.value(), inner).not()));
    if (options.lists().size() > 1 && options.mayLeaveNothing()) {
      CodeBlock offered =
          body.hoist(TypeName.BOOLEAN, "IsOffered", inner -> isOffered(options, inner));
      lacking = lacking.and(Logic.term("$L", offered).not());
    }
    return lacking.and(rejection.quotingValue(options.fault()));
  }

  private static Logic isAmong(List<Option> options, MethodBody body) {
    if (options.isEmpty() || options.size() > MOST_IN_PLACE || !areTexts(options)) {
      return Logic.term("$L.contains(value)", optionSet(options, body));
    }
    return Logic.any(
        options.stream()
            .map(Option::value)
            .distinct()
            .map(text -> ValueChecks.isEqual(MethodBody.VALUE, text, body))
            .toList());
  }

  private static boolean areTexts(List<Option> options) {
    return options.stream().allMatch(option -> option.value().isTextual());
  }

  private static CodeBlock isOffered(Keyword.Options options, MethodBody body) {
    TypeName list = ParameterizedTypeName.get(List.class, OptionSet.class);
    List<Statement> additions =
        options.lists().stream()
            .map(
                each ->
                    new Statement(
                        WEIGHT_OF_OPTIONS,
                        inner ->
                            inner
                                .methods
                                .locals
                                .holds(each.guard(), inner)
                                .then(
                                    CodeBlock.of(
                                        "$L.add($L);\n",
                                        inner.use("inForce"),
                                        optionSet(each.value(), inner)))))
            .toList();
    return CodeBlock.builder()
        .addStatement("$T inForce = new $T<>()", list, ArrayList.class)
        .add(
            body.with("inForce", list)
                .sequence(
                    TypeName.BOOLEAN,
                    additions,
                    last ->
                        CodeBlock.of("$T.offers($L, value)", OptionSet.class, last.use("inForce"))))
        .build();
  }

  private static CodeBlock optionSet(List<Option> options, MethodBody body) {
    ArrayNode values = JsonNodeFactory.instance.arrayNode();
    options.forEach(option -> values.add(option.value()));
    boolean speltOut = options.size() <= MOST_SPELT_OUT && areTexts(options);
    CodeBlock set =
        speltOut
            ? CodeBlock.of(
                "$T.ofTexts($L)",
                OptionSet.class,
                CodeBlock.join(
                    options.stream()
                        .map(option -> JavaText.literal(option.value().textValue()))
                        .toList(),
                    ",$W"))
            : CodeBlock.of("$T.of($L)", OptionSet.class, Operands.literal(values));
    return body.constant(OptionSet.class, "options", set);
  }
}
