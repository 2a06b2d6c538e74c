package com.acme.hiring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.runtime.NamedOperator;
import java.util.List;

public final class Twice implements NamedOperator {
  @Override
  public String name() {
    return "twice";
  }

  @Override
  public JsonNode apply(List<JsonNode> arguments) {
    return IntNode.valueOf(2 * arguments.get(0).asInt());
  }
}
