package dev.formwright.processor.lock;

import java.util.Map;

/**
 * The generated Java that clients can depend on.
 *
 * @param types by name under the target package
 */
public record Api(Map<String, Type> types) {
  public static final Api NONE = new Api(Map.of());

  /**
   * One generated type.
   *
   * @param key identifies it in the type model
   * @param schema the first source file whose payloads hold it
   * @param field the first place in such a payload
   * @param members by Java name
   */
  public record Type(
      String key, String kind, String schema, String field, Map<String, Member> members) {}

  /**
   * A component, a constant, a computed value or a case.
   *
   * @param key identifies it within its type; empty for what has no name to pin
   * @param type as Java spells it; empty for a constant
   * @param rule a digest of a computed value's rule; otherwise empty
   */
  public record Member(String key, String type, String rule) {}
}
