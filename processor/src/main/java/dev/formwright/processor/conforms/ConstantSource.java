package dev.formwright.processor.conforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code @JsonValue} of an enum constant from javac's syntax trees. It knows a field that
 * the constructor sets from a literal, and the constant's name. Null stands for anything else.
 */
record ConstantSource(Trees trees, VariableElement constant, NewClassTree creation) {
  static @Nullable JsonNode valueOf(
      VariableElement constant, Element accessor, ProcessingEnvironment environment) {
    Trees trees = Trees.instance(environment);
    if (!(trees.getTree(constant) instanceof VariableTree declaration
        && declaration.getInitializer() instanceof NewClassTree creation)) {
      return null;
    }
    ConstantSource source = new ConstantSource(trees, constant, creation);
    String name = accessor.getSimpleName().toString();
    return accessor instanceof ExecutableElement ? source.resultOf(name) : source.field(name);
  }

  private @Nullable JsonNode resultOf(String method) {
    // A constant's own body overrides the enum's.
    Stream<?> overriding =
        creation.getClassBody() == null
            ? Stream.of()
            : creation.getClassBody().getMembers().stream();
    List<? extends StatementTree> body =
        Stream.concat(overriding, ElementFilter.methodsIn(members()).stream().map(trees::getTree))
            .flatMap(member -> member instanceof MethodTree tree ? Stream.of(tree) : Stream.empty())
            .filter(tree -> tree.getName().contentEquals(method) && tree.getParameters().isEmpty())
            .findFirst()
            .map(ConstantSource::statements)
            .orElse(List.of());
    if (body.size() != 1 || !(body.get(0) instanceof ReturnTree result)) {
      return null;
    }
    if (result.getExpression() instanceof LiteralTree literal) {
      return json(literal.getValue());
    }
    String expression = String.valueOf(result.getExpression()).replaceFirst("^this\\.", "");
    String name = constant.getSimpleName().toString();
    return switch (expression.replaceFirst(
        "\\((java\\.util\\.)?(Locale\\.)?(ROOT|US|ENGLISH)\\)$", "()")) {
      case "name()" -> json(name);
      case "name().toLowerCase()" -> json(name.toLowerCase(Locale.ROOT));
      default -> field(expression);
    };
  }

  private @Nullable JsonNode field(String name) {
    List<? extends ExpressionTree> arguments = creation.getArguments();
    List<ExecutableElement> constructors =
        ElementFilter.constructorsIn(members()).stream()
            .filter(each -> each.isVarArgs() || each.getParameters().size() == arguments.size())
            .toList();
    MethodTree constructor = constructors.size() == 1 ? trees.getTree(constructors.get(0)) : null;
    if (constructor == null) {
      return null;
    }
    List<String> parameters =
        constructor.getParameters().stream().map(each -> each.getName().toString()).toList();
    JsonNode found = null;
    for (StatementTree statement : statements(constructor)) {
      if (statement instanceof ExpressionStatementTree step
          && step.getExpression() instanceof AssignmentTree assignment) {
        String target = assignment.getVariable().toString();
        int index = parameters.indexOf(assignment.getExpression().toString());
        if (parameters.contains(target)) {
          return null;
        } else if (target.equals("this." + name) || target.equals(name)) {
          found = index >= 0 && index < arguments.size() ? argument(arguments.get(index)) : null;
        }
      } else if (!statement.toString().startsWith("super(")) {
        return null;
      }
    }
    return found;
  }

  private static @Nullable JsonNode argument(ExpressionTree expression) {
    return expression instanceof LiteralTree literal ? json(literal.getValue()) : null;
  }

  private static @Nullable JsonNode json(@Nullable Object literal) {
    if (literal instanceof Number number) {
      return DecimalNode.valueOf(new BigDecimal(number.toString()));
    }
    if (literal instanceof Boolean flag) {
      return BooleanNode.valueOf(flag);
    }
    return literal == null ? null : TextNode.valueOf(literal.toString());
  }

  private List<? extends Element> members() {
    return Objects.requireNonNull(constant.getEnclosingElement()).getEnclosedElements();
  }

  private static List<StatementTree> statements(MethodTree method) {
    return method.getBody() == null ? List.of() : List.copyOf(method.getBody().getStatements());
  }
}
