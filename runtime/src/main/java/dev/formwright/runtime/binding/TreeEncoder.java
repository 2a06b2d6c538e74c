package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Builds a tree whose nodes are those that parsing the same value would give. */
final class TreeEncoder extends Encoder {
  private final Deque<JsonNode> open = new ArrayDeque<>();
  private String name = "";
  private JsonNode root = NullNode.getInstance();

  static JsonNode encode(@Nullable Object value) {
    TreeEncoder encoder = new TreeEncoder();
    encoder.value(value);
    return encoder.root;
  }

  static JsonNode node(long value) {
    return value == (int) value ? IntNode.valueOf((int) value) : LongNode.valueOf(value);
  }

  static JsonNode node(BigDecimal value) {
    if (value.scale() != 0) {
      return DecimalNode.valueOf(value);
    }
    BigInteger whole = value.toBigInteger();
    return whole.bitLength() < Long.SIZE ? node(whole.longValue()) : BigIntegerNode.valueOf(whole);
  }

  @Override
  void open(boolean object) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    JsonNode container = object ? nodes.objectNode() : nodes.arrayNode();
    add(container);
    open.push(container);
  }

  @Override
  void close(boolean object) {
    open.pop();
  }

  @Override
  void name(String next) {
    name = next;
  }

  @Override
  void number(BigDecimal value) {
    add(node(value));
  }

  @Override
  void literal(@Nullable Boolean value) {
    add(value == null ? NullNode.getInstance() : BooleanNode.valueOf(value));
  }

  @Override
  public void value(String value) {
    add(TextNode.valueOf(value));
  }

  @Override
  public void value(long value) {
    add(node(value));
  }

  private void add(JsonNode node) {
    if (open.peek() instanceof ObjectNode object) {
      object.set(name, node);
    } else if (open.peek() instanceof ArrayNode array) {
      array.add(node);
    } else {
      root = node;
    }
  }
}
