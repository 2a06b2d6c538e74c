package dev.formwright.processor.drift.lock;

import dev.formwright.processor.typemodel.TypeModel;
import java.util.List;
import java.util.Map;

/**
 * The generated Java that clients can depend on.
 *
 * @param types by name under the target package
 */
public record Api(Map<String, Type> types) {
  public static final Api NONE = new Api(Map.of());

  /** Starts the name of a member that stands for an implementation of a union or family. */
  static final String CASE = "case ";

  /** The name of the type or subpackage that a type is in; empty for the target package. */
  public static String outerName(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /**
   * One generated type.
   *
   * @param key identifies it in the type model
   * @param schema the first source file whose payloads hold it
   * @param field the first place in such a payload
   * @param members by Java name
   */
  public record Type(
      String key, String kind, String schema, String field, Map<String, Member> members) {
    /** Whether this is the interface of a family, or of one of its fieldsets. */
    public boolean isFamily() {
      return TypeModel.isInFamily(key) && kind.endsWith("interface");
    }

    /** The names of the types that implement it. */
    public List<String> cases() {
      return members.keySet().stream()
          .filter(name -> name.startsWith(CASE))
          .map(name -> name.substring(CASE.length()))
          .toList();
    }
  }

  /**
   * A component, a constant, a computed value or a case.
   *
   * @param key identifies it within its type; empty for what has no name to pin
   * @param type as Java spells it; empty for a constant
   * @param rule a digest of a computed value's rule; otherwise empty
   */
  public record Member(String key, String type, String rule) {
    public boolean isConstant() {
      return key.startsWith("=");
    }

    /** The JSON Pointer from its owner to the property that it holds; empty if it holds none. */
    public String pointer() {
      return key.startsWith("@/") ? subject() : "";
    }

    /** What it stands for, such as a property or an option's value. */
    public String subject() {
      return key.replaceFirst("^[@=]", "");
    }
  }
}
