package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the statements that test a node's conditions and keep the outcomes in variables. */
record ConditionCode(NodeMethods methods, SchemaNode node) {
  private static final int WEIGHT_OF_TEST = 2;

  /** The same method, with the variables of the outcomes in view. */
  MethodBody declaredIn(MethodBody body) {
    MethodBody declaring = body;
    for (Locals.Flag flag : byVariable().keySet()) {
      declaring = declaring.with(flag.variable(), flag.type());
    }
    return declaring;
  }

  /** Written last to first, since only then is it known which of them anything reads. */
  CodeBlock write(MethodBody body) {
    List<Map.Entry<Locals.Flag, List<Condition>>> variables = List.copyOf(byVariable().entrySet());
    MethodBody declaring = declaredIn(body);
    Deque<CodeBlock> declarations = new ArrayDeque<>();
    for (int i = variables.size() - 1; i >= 0; i--) {
      Locals.Flag first = variables.get(i).getKey();
      if (body.uses(first.variable())) {
        declarations.addFirst(declaration(first, variables.get(i).getValue(), declaring));
      }
    }
    return CodeBlock.join(declarations, "");
  }

  /** The conditions that share each variable, under the flag of the first of them. */
  private Map<Locals.Flag, List<Condition>> byVariable() {
    Map<Locals.Flag, List<Condition>> variables = new LinkedHashMap<>();
    List<Condition> sharing = new ArrayList<>();
    for (Condition condition : methods.plan.conditionsOf(node)) {
      Locals.Flag flag = methods.locals.of(condition);
      if (flag.index() == 0) {
        sharing = new ArrayList<>();
        variables.put(flag, sharing);
      }
      sharing.add(condition);
    }
    return variables;
  }

  private CodeBlock declaration(Locals.Flag first, List<Condition> conditions, MethodBody body) {
    String variable = first.variable();
    return switch (first.storage()) {
      case OWN -> assignment("boolean " + variable + " =", outcome(conditions.get(0), body).code());
      case BIT ->
          CodeBlock.of("long $1L = 0;\n$1L = $2L;\n", variable, filling(first, conditions, body));
      case ELEMENT ->
          CodeBlock.of(
              "boolean[] $L = new boolean[$L];\n$L;\n",
              variable,
              conditions.size(),
              filling(first, conditions, body));
    };
  }

  /** The call of a method that takes the variable, and returns it with all outcomes set. */
  private CodeBlock filling(Locals.Flag first, List<Condition> conditions, MethodBody body) {
    List<Statement> tests = new ArrayList<>();
    for (Condition condition : conditions) {
      tests.add(new Statement(WEIGHT_OF_TEST, inner -> setting(condition, inner)));
    }
    return body.hoist(
        first.type(),
        "Conditions",
        inner ->
            inner.sequence(
                first.type(), tests, last -> CodeBlock.of("$L", last.use(first.variable()))));
  }

  private CodeBlock setting(Condition condition, MethodBody body) {
    Locals.Flag flag = methods.locals.of(condition);
    Logic outcome = outcome(condition, body);
    return flag.storage() == Locals.Storage.BIT
        ? assignment(
            flag.variable() + " |=",
            CodeBlock.of("$L$W? 1L << $L : 0", outcome.grouped(), flag.index()))
        : assignment(flag.variable() + "[" + flag.index() + "] =", outcome.code());
  }

  private static CodeBlock assignment(String target, CodeBlock value) {
    return CodeBlock.of("$L$>$>$W$L$<$<;\n", target, value);
  }

  private Logic outcome(Condition condition, MethodBody body) {
    return methods
        .locals
        .holds(condition.precondition(), body)
        .and(methods.test(condition.test(), MethodBody.VALUE, body));
  }
}
