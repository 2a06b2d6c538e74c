package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import java.util.List;

/**
 * A value that needs a Java type.
 *
 * @param nodes its schemas, from the place of use to the one that the type is made from
 * @param identity the same for every use of one schema, in any unit
 * @param home where the types of its parts go
 * @param anchor the schema in which the schemas of its parts would be written
 * @param whole false for one case of a value, which then shares the schemas but not their name
 * @param unit whose options apply
 */
record Subject(
    Outline outline,
    List<SchemaNode> nodes,
    String identity,
    TypePath path,
    TypePath home,
    SchemaNode anchor,
    boolean whole,
    SchemaUnit unit) {

  /** A part of the same value, with a type of its own. */
  Subject part(Outline part, String label, TypePath at) {
    return new Subject(part, nodes, identity + "|" + label, at, home, anchor, false, unit);
  }

  Subject at(TypePath other) {
    TypePath otherHome = home.equals(path) ? other : home;
    return new Subject(outline, nodes, identity, other, otherHome, anchor, whole, unit);
  }

  Subject withOutline(Outline other) {
    return new Subject(other, nodes, identity, path, home, anchor, whole, unit);
  }

  Subject under(SchemaUnit other) {
    return new Subject(outline, nodes, identity, path, home, anchor, whole, other);
  }

  boolean isTolerant() {
    return unit.typeOptions().tolerantTypes();
  }

  Location location() {
    return (nodes.isEmpty() ? anchor : nodes.get(0)).location();
  }
}
