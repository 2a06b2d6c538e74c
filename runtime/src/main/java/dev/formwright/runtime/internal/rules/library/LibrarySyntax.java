package dev.formwright.runtime.internal.rules.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.RuleNumbers;
import dev.formwright.runtime.internal.rules.Term;
import io.github.jamsesso.jsonlogic.ast.JsonLogicArray;
import io.github.jamsesso.jsonlogic.ast.JsonLogicBoolean;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNode;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNodeType;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNull;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNumber;
import io.github.jamsesso.jsonlogic.ast.JsonLogicOperation;
import io.github.jamsesso.jsonlogic.ast.JsonLogicPrimitive;
import io.github.jamsesso.jsonlogic.ast.JsonLogicString;
import io.github.jamsesso.jsonlogic.ast.JsonLogicVariable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Converts between terms and the nodes that json-logic-java's parser would give for them. */
final class LibrarySyntax implements Term.Visitor<JsonLogicNode> {
  private final IdentityHashMap<JsonLogicNode, Term> terms = new IdentityHashMap<>();

  /** The library has no node for an object that stands for itself. */
  private record ObjectLiteral(JsonNode json) implements JsonLogicNode {
    @Override
    public JsonLogicNodeType getType() {
      return JsonLogicNodeType.PRIMITIVE;
    }
  }

  JsonLogicArray toNodes(List<Term> arguments) {
    List<JsonLogicNode> nodes = new ArrayList<>(arguments.size());
    for (Term argument : arguments) {
      JsonLogicNode node = argument.accept(this);
      terms.put(node, argument);
      nodes.add(node);
    }
    return new JsonLogicArray(nodes);
  }

  /** The term that a node came from, or a new one for a node that the operator made. */
  Term toTerm(JsonLogicNode node) {
    Term known = terms.get(node);
    return known == null ? Term.parse(toJson(node)) : known;
  }

  @Override
  public JsonLogicNode literal(Term.Literal literal) {
    JsonNode value = literal.value();
    if (value.isNumber()) {
      return new JsonLogicNumber(value.doubleValue());
    } else if (value.isTextual()) {
      return new JsonLogicString(value.textValue());
    } else if (value.isBoolean()) {
      return value.booleanValue() ? JsonLogicBoolean.TRUE : JsonLogicBoolean.FALSE;
    }
    return value.isObject() ? new ObjectLiteral(value) : JsonLogicNull.NULL;
  }

  @Override
  public JsonLogicNode list(Term.ListOf list) {
    return toNodes(list.arguments());
  }

  @Override
  public JsonLogicNode variable(Term.Variable variable) {
    return read(variable);
  }

  @Override
  public JsonLogicNode operation(Term.Operation operation) {
    return operation.applies(BuiltIn.VAR)
        ? read(operation)
        : new JsonLogicOperation(operation.operator().symbol(), toNodes(operation.arguments()));
  }

  @Override
  public JsonLogicNode custom(Term.Custom custom) {
    return new JsonLogicOperation(custom.name(), toNodes(custom.arguments()));
  }

  private JsonLogicNode read(Term variable) {
    JsonLogicArray arguments = toNodes(variable.arguments());
    return new JsonLogicVariable(
        arguments.isEmpty() ? JsonLogicNull.NULL : arguments.get(0),
        arguments.size() < 2 ? JsonLogicNull.NULL : arguments.get(1));
  }

  private static JsonNode toJson(JsonLogicNode node) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (node instanceof JsonLogicArray list) {
      ArrayNode items = nodes.arrayNode();
      list.forEach(item -> items.add(toJson(item)));
      return items;
    } else if (node instanceof JsonLogicOperation operation) {
      return nodes.objectNode().set(operation.getOperator(), toJson(operation.getArguments()));
    } else if (node instanceof JsonLogicVariable variable) {
      ArrayNode arguments =
          nodes.arrayNode().add(toJson(variable.getKey())).add(toJson(variable.getDefaultValue()));
      return nodes.objectNode().set(BuiltIn.VAR.symbol(), arguments);
    } else if (node instanceof ObjectLiteral literal) {
      return literal.json();
    }
    JsonLogicPrimitive<?> primitive = (JsonLogicPrimitive<?>) node;
    return switch (primitive.getPrimitiveType()) {
      case STRING -> nodes.textNode((String) primitive.getValue());
      case NUMBER -> RuleNumbers.of(((Number) primitive.getValue()).doubleValue());
      case BOOLEAN -> nodes.booleanNode((Boolean) primitive.getValue());
      case NULL -> nodes.nullNode();
    };
  }
}
