package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.logic.Rule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives each rule one method, which holds it as Java wherever that is possible. */
final class RuleMethods {
  private static final int WEIGHT = 60;

  private final NodeMethods methods;

  private final Map<Rule, MethodName> names = new HashMap<>();

  RuleMethods(NodeMethods methods) {
    this.methods = methods;
  }

  /** An expression for the rule's result. */
  CodeBlock call(ScopedRule scoped, MethodBody caller) {
    MethodName method = names.computeIfAbsent(scoped.rule(), this::write);
    return CodeBlock.of(
        "$L($L, context)",
        method.from(caller.name.part()),
        caller.use(methods.locals.of(scoped.scope())));
  }

  private MethodName write(Rule rule) {
    MethodName method = methods.reserve(InternalNames.camelCase("compute " + rule.name()), WEIGHT);
    Map<String, TypeName> parameters = new LinkedHashMap<>();
    parameters.put("scope", ClassName.get(JsonNode.class));
    parameters.put("context", ClassName.get(Context.class));
    MethodBody body = new MethodBody(methods, method, rule.name(), true, parameters);
    CodeBlock parsed =
        CodeBlock.of(
            "$T.parse($L,$W$L)",
            Rule.class,
            JavaText.literal(rule.name()),
            JavaText.literal(JsonWriter.write(rule.json())));
    CodeBlock code =
        Statement.returning(
            CodeBlock.of(
                "$L.applyToForm(scope, context.environment())",
                body.constant(Rule.class, "rule", parsed)));
    if (RuleSize.isExpressible(rule.tree())) {
      code =
          CodeBlock.builder()
              .add(Statement.when(CodeBlock.of("context.altersRules()"), code))
              .add(
                  Statement.returning(
                      CodeBlock.of(
                          "$T.result($L)",
                          Js.class,
                          RuleExpression.of(rule.tree(), body).asArgument())))
              .build();
    }
    method.part().add(body.declare(ClassName.get(JsonNode.class), code).build());
    return method;
  }
}
