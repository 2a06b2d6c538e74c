package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes a payload small enough to read. */
final class Pruning {
  /** Each item that is tried costs a check of the whole payload. */
  private static final int LONGEST_LIST = 50;

  private Pruning() {}

  /** The value without each member and item that it can do without. */
  static JsonNode of(JsonNode value, Predicate<JsonNode> stillGood) {
    JsonNode kept = value;
    for (Object key : keysLastFirst(value)) {
      JsonNode around = kept;
      kept = View.replace(around, key, MissingNode.getInstance());
      if (!stillGood.test(kept)) {
        JsonNode child =
            key instanceof Integer index ? around.get(index) : around.get(key.toString());
        JsonNode smaller = of(child, each -> stillGood.test(View.replace(around, key, each)));
        kept = View.replace(around, key, smaller);
      }
    }
    return kept;
  }

  /** In this order, removing an item does not move those that are yet to be tried. */
  private static List<Object> keysLastFirst(JsonNode value) {
    List<Object> keys = new ArrayList<>();
    value.fieldNames().forEachRemaining(keys::add);
    if (value.isArray() && value.size() <= LONGEST_LIST) {
      IntStream.range(0, value.size()).forEach(keys::add);
    }
    Collections.reverse(keys);
    return keys;
  }
}
