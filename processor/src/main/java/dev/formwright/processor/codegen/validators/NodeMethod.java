package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.plan.Plan;
import dev.formwright.runtime.internal.model.plan.Reads;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the method of one node: its type, then its conditions, then its other clauses. */
record NodeMethod(NodeMethods methods, SchemaNode node, MethodName name) {

  /** The share of its class that the method takes; what is moved out of it counts separately. */
  static int weightOf(SchemaNode node) {
    int weight = 1 + node.conditions().size();
    for (Clause clause : node.clauses()) {
      weight += ClauseCode.weightOf(clause);
    }
    return Math.min(weight, 2 * MethodBody.BUDGET);
  }

  void write() {
    Map<String, TypeName> inherited = methods.locals.parametersOf(node);
    MethodName working = name;
    if (methods.plan.isRemembered(node)) {
      working = methods.reserve(name.name() + "Afresh", weightOf(node));
      String passedOn =
          inherited.keySet().stream()
              .map(variable -> ", " + variable)
              .collect(Collectors.joining());
      add(
          body(name, "context", inherited),
          Statement.returning(
              CodeBlock.of(
                  "context.once($L, value,$W(same, inner) -> $L(same, inner$L))",
                  methods.nextRememberedId(),
                  working.from(name.part()),
                  passedOn)));
    }
    boolean recursive = methods.plan.isRecursive(node);
    MethodBody body = body(working, recursive ? "outer" : "context", inherited);
    CodeBlock.Builder code = CodeBlock.builder();
    if (recursive) {
      code.addStatement("$T context = outer.inside(value)", Context.class);
    }
    add(
        body,
        code.add(checks(recursive ? body.with("context", ClassName.get(Context.class)) : body))
            .build());
  }

  private MethodBody body(MethodName method, String contextName, Map<String, TypeName> inherited) {
    Map<String, TypeName> parameters = MethodBody.valueAndContext(contextName);
    parameters.putAll(inherited);
    return new MethodBody(
        methods, method, InternalNames.describe(node), !methods.reports(node), parameters);
  }

  private void add(MethodBody body, CodeBlock code) {
    body.name.part().add(body.declare(TypeName.BOOLEAN, code).build());
  }

  private CodeBlock checks(MethodBody start) {
    Scope scope = node.scope();
    MethodBody body =
        scope == null ? start : start.with(methods.locals.of(scope), ClassName.get(JsonNode.class));
    List<Clause> clauses = node.clauses();
    CodeBlock.Builder head = CodeBlock.builder();
    // With the type settled first, conditions and keywords need not ask for it again.
    while (!clauses.isEmpty()
        && clauses.get(0).endsChecks()
        && !readsOwnConditions(clauses.get(0))) {
      Clause gate = clauses.get(0);
      CodeBlock refusal = new ClauseCode(gate).refusal(body);
      if (refusal != null) {
        // It always returns, and Java refuses code after that.
        return head.add(refusal).build();
      }
      head.add(new ClauseCode(gate).statement().code().apply(body));
      body = afterGate(gate, body);
      clauses = clauses.stream().skip(1).map(clause -> KnownOutcomes.after(gate, clause)).toList();
    }
    ConditionCode outcomes = new ConditionCode(methods, node);
    MethodBody beforeConditions = body;
    body = outcomes.declaredIn(body);
    List<Statement> statements =
        new ArrayList<>(
            List.of(
                new Statement(
                    Math.min(MethodBody.BUDGET / 2, node.conditions().size()),
                    unused -> CodeBlock.of(""))));
    clauses.forEach(clause -> statements.add(new ClauseCode(clause).statement()));
    CodeBlock rest = body.sequence(TypeName.BOOLEAN, statements, unused -> Logic.TRUE.code());
    CodeBlock conditions = outcomes.write(beforeConditions);
    CodeBlock.Builder code = CodeBlock.builder();
    if (scope != null && body.uses(methods.locals.of(scope))) {
      code.addStatement("$T $L = value", JsonNode.class, methods.locals.of(scope));
    }
    return code.add(head.build()).add(conditions).add(rest).build();
  }

  private boolean readsOwnConditions(Clause clause) {
    Plan.Needs read = new Plan.Needs(new HashSet<>(), new HashSet<>());
    Reads.addTo(read, clause);
    return node.conditions().stream().anyMatch(read.conditions()::contains);
  }

  private static MethodBody afterGate(Clause gate, MethodBody body) {
    Set<JsonType> possible = EnumSet.noneOf(JsonType.class);
    for (Guarded<Keyword> link : gate.chain()) {
      if (!(link.value() instanceof Keyword.Type type) || !gate.chain().get(0).guard().isAlways()) {
        return body;
      }
      possible.addAll(type.types());
    }
    return body.knowing(possible);
  }
}
