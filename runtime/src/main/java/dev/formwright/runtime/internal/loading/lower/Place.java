package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a node takes over from the nodes around it.
 *
 * @param scope the nearest enclosing rules
 * @param profile what forms ask here beyond the library's verdict
 * @param inlined the reference targets being merged around it, which must not be merged again. Each
 *     node around it has its own set, so that its children need no copy.
 */
record Place(@Nullable Scope scope, Role role, AppRules profile, List<Set<Located>> inlined) {

  static final Place OUTERMOST = new Place(null, Role.OTHER, AppRules.NONE, List.of());

  /** What a node is there for, where that changes its meaning. */
  enum Role {
    /** A property or item, which {@code false} hides. */
    FIELD,
    /** An {@code if} or a part of one, which may ask about rules. */
    CONDITION,
    OTHER
  }

  Place as(Role newRole) {
    return new Place(scope, newRole, profile, inlined);
  }

  Place under(@Nullable Scope newScope) {
    return new Place(newScope, role, profile, inlined);
  }

  Place with(AppRules newProfile) {
    return new Place(scope, role, newProfile, inlined);
  }

  /** For a schema that is only asked about, where refusing more could make more valid. */
  Place lenient() {
    return with(AppRules.NONE);
  }

  /** The place of a node that is shared, and so knows of no merging around it. */
  Place startingAt(Located schema) {
    return new Place(scope, role, profile, List.of(Set.of(schema)));
  }

  /** The place inside a node that merges these layers. */
  Place merging(List<Layer> layers) {
    Set<Located> own = new HashSet<>();
    layers.forEach(layer -> own.add(layer.json()));
    List<Set<Located>> all = new ArrayList<>(inlined);
    all.add(own);
    return new Place(scope, role, profile, all);
  }

  boolean isInlined(Located target) {
    for (Set<Located> targets : inlined) {
      if (targets.contains(target)) {
        return true;
      }
    }
    return false;
  }

  /** The place of a subschema that applies to the same value. */
  Place inPlace() {
    return role == Role.FIELD ? as(Role.OTHER) : this;
  }
}
