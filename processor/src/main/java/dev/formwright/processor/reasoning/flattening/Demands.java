package dev.formwright.processor.reasoning.flattening;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a schema asks of a payload.
 *
 * @param list a payload is valid exactly if it meets all of these
 * @param declaredOnly claims that the payload has no property which the schema does not declare
 * @param nodes the schemas that describe each field, conditions left aside
 * @param cuts the schemas that were not unfolded, by their address
 */
public record Demands(
    Address root,
    List<Demand> list,
    List<Demand> declaredOnly,
    Map<Address, Set<SchemaNode>> nodes,
    Map<Address, Map<SchemaNode, Use>> cuts) {

  /** How the verdict of a schema bears on that of the whole payload. */
  public enum Use {
    /** The more it accepts, the more the whole does. */
    DIRECT,
    /** It may also work the other way, as in {@code if}, {@code not} and {@code oneOf}. */
    EITHER_WAY
  }

  /** The demands, and that a payload carries only declared properties. */
  public List<Demand> withDeclaredOnly() {
    return Stream.concat(list.stream(), declaredOnly.stream()).toList();
  }
}
