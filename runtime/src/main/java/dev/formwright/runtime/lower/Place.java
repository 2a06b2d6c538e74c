package dev.formwright.runtime.lower;

import dev.formwright.runtime.json.Located;
import dev.formwright.runtime.model.Scope;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a node takes over from the nodes around it.
 *
 * @param scope the nearest enclosing rules
 * @param inlined the reference targets being merged around it, which must not be merged again
 */
record Place(@Nullable Scope scope, Role role, Set<Located> inlined) {

  /** What a node is there for, where that changes its meaning. */
  enum Role {
    /** A property or item, which {@code false} hides. */
    FIELD,
    /** An {@code if} or a part of one, which may ask about rules. */
    CONDITION,
    OTHER
  }

  Place as(Role newRole) {
    return new Place(scope, newRole, inlined);
  }

  /** The place of a subschema that applies to the same value. */
  Place inPlace() {
    return role == Role.FIELD ? as(Role.OTHER) : this;
  }
}
