package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.check.Literals;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Expressions for what depends on the payload: rule results, templates, a branch's choice. */
final class Operands {
  static final int LONGEST_CHOICE = 4;

  private Operands() {}

  static CodeBlock result(ScopedRule scoped, MethodBody body) {
    return body.methods.rules.call(scoped, body);
  }

  static CodeBlock json(JsonNode value, MethodBody body) {
    String words =
        value.isNumber() && value.asText().length() < 20
            ? "number " + value.asText().replace("-", " minus ")
            : body.subject;
    return body.name
        .part()
        .constant(JsonNode.class, words, value.isNumber() ? "" : "value", literal(value));
  }

  static CodeBlock literal(JsonNode value) {
    if (value.isTextual() || value.isInt()) {
      return value.isInt()
          ? CodeBlock.of("$T.valueOf($L)", IntNode.class, value.asText())
          : CodeBlock.of("$T.valueOf($L)", TextNode.class, JavaText.literal(value.textValue()));
    }
    return CodeBlock.of("$T.json($L)", Literals.class, JavaText.literal(JsonWriter.write(value)));
  }

  /** The operand as a {@code JsonNode}, which is null for no value. */
  static CodeBlock value(Operand operand, MethodBody body) {
    if (operand instanceof Operand.None) {
      return CodeBlock.of("null");
    }
    if (operand instanceof Operand.Constant constant) {
      return json(constant.value(), body);
    }
    return operand instanceof Operand.Result result
        ? result(result.rule(), body)
        : CodeBlock.of("$T.valueOf($L)", TextNode.class, text(operand, body));
  }

  /** A constant or template as a {@code String}. */
  static CodeBlock text(Operand operand, MethodBody body) {
    if (operand instanceof Operand.Constant constant) {
      return JavaText.literal(constant.value().asText());
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (Operand.Part part : ((Operand.Template) operand).parts()) {
      ScopedRule rule = part.rule();
      parts.add(
          rule == null
              ? JavaText.literal(part.text())
              : CodeBlock.of(
                  "$T.fill($L,$W$L)",
                  Messages.class,
                  result(rule, body),
                  JavaText.literal(part.text())));
    }
    return CodeBlock.join(parts, "$W+ ");
  }

  /** The clause's own message, which may be null. */
  static CodeBlock message(Clause clause, MethodBody body) {
    TypeName string = ClassName.get(String.class);
    return choose(
        string,
        clause.message(),
        body,
        (inner, link) ->
            link.value() instanceof Operand.Result result
                ? CodeBlock.of(
                    "$T.orElse($L,$W$L)",
                    Messages.class,
                    result(result.rule(), inner),
                    choose(
                        string,
                        clause.writtenMessage(),
                        inner,
                        (last, written) -> text(written.value(), last)))
                : text(link.value(), inner));
  }

  /** The value of the link in force; null, or false, where there is none. */
  static <T> CodeBlock choose(
      TypeName type,
      List<Guarded<T>> chain,
      MethodBody body,
      BiFunction<MethodBody, Guarded<T>, CodeBlock> write) {
    List<Guarded<T>> links = new ArrayList<>();
    KnownOutcomes.inTurn(Guarded.withoutOverridden(chain))
        .forEach(turn -> links.add(turn.link().withGuard(turn.test())));
    Collections.reverse(links);
    boolean total = !links.isEmpty() && links.get(0).guard().isAlways();
    List<Guarded<T>> guarded = new ArrayList<>(links.subList(total ? 1 : 0, links.size()));
    Function<MethodBody, CodeBlock> fallback =
        inner ->
            total
                ? write.apply(inner, links.get(0))
                : CodeBlock.of(type.isPrimitive() ? "false" : "null");
    if (guarded.size() > LONGEST_CHOICE || type.isPrimitive()) {
      Collections.reverse(guarded);
      List<Statement> returns =
          guarded.stream()
              .map(
                  link ->
                      new Statement(
                          3,
                          inner ->
                              Statement.when(
                                  inner.methods.locals.holds(link.guard(), inner).code(),
                                  Statement.returning(write.apply(inner, link)))))
              .toList();
      boolean neverNull =
          total && links.stream().noneMatch(link -> link.value() instanceof Operand.None);
      TypeName returned =
          neverNull || type.isPrimitive()
              ? type
              : type.annotated(AnnotationSpec.builder(Nullable.class).build());
      return body.hoist(returned, "Choice", inner -> inner.sequence(returned, returns, fallback));
    }
    CodeBlock choice = fallback.apply(body);
    for (Guarded<T> link : guarded) {
      CodeBlock own = write.apply(body, link);
      if (!Statement.isSame(own, choice)) {
        CodeBlock test = body.methods.locals.holds(link.guard(), body).grouped();
        choice = CodeBlock.of("$L$W? $L$W: $L", test, own, choice);
      }
    }
    return choice;
  }
}
