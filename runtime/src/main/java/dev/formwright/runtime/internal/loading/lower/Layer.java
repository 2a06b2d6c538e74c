package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.formwright.runtime.internal.loading.link.Subschema;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One written schema among those that make up a node.
 *
 * @param guard when it is in force
 * @param spent keywords that have been turned into other layers already
 */
record Layer(Subschema schema, Guard guard, Set<String> spent) {

  Layer(Subschema schema, Guard guard) {
    this(schema, guard, Set.of());
  }

  @Nullable Located get(String keyword) {
    return spent.contains(keyword) ? null : schema.get(keyword);
  }

  /** The value of a keyword under its present or its older name. */
  @Nullable Located get(String keyword, String olderName) {
    Located value = get(keyword);
    return value != null ? value : get(olderName);
  }

  List<Located> items(String keyword) {
    Located list = get(keyword);
    return list == null ? List.of() : list.items();
  }

  Map<String, Located> members(String keyword) {
    Located object = get(keyword);
    return object == null ? Map.of() : object.members();
  }

  Located json() {
    return schema.json();
  }

  boolean isFalse() {
    return json().value().equals(BooleanNode.FALSE);
  }

  Layer withGuard(Guard newGuard) {
    return new Layer(schema, newGuard, spent);
  }

  Layer without(String... keywords) {
    Set<String> all = new HashSet<>(spent);
    Collections.addAll(all, keywords);
    return new Layer(schema, guard, all);
  }

  <T> Guarded<T> link(T value, Located written) {
    return new Guarded<>(guard, value, written.location());
  }
}
