package dev.formwright.processor.drift.lock;

import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeModel;
import java.net.URI;
import java.util.UUID;

/** Types as the lock file has them. A change here would be a source break in every lock file. */
record LockedSpelling(TypeModel model, String targetPackage) {
  /** The name under the target package. */
  String name(Declaration type) {
    String prefix = targetPackage + ".";
    String name = type.name().canonicalName();
    return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
  }

  String of(Component component) {
    if (component.isThreeState()) {
      return "Presence<" + of(component.type(), true) + ">";
    }
    return (component.isCertain() ? "" : "@Nullable ")
        + of(component.type(), !component.isPrimitive());
  }

  String of(JavaType type, boolean boxed) {
    if (type instanceof JavaType.Declared declared) {
      return name(model.get(declared.key()));
    } else if (type instanceof JavaType.Existing existing) {
      return existing.name().canonicalName();
    } else if (type instanceof JavaType.ListOf list) {
      return "List<" + (list.nullable() ? "@Nullable " : "") + of(list.element(), true) + ">";
    } else if (type instanceof JavaType.MapOf map) {
      return "Map<String, " + (map.nullable() ? "@Nullable " : "") + of(map.element(), true) + ">";
    }
    return switch ((JavaType.Plain) type) {
      case STRING -> "String";
      case BOOLEAN -> boxed ? "Boolean" : "boolean";
      case INT -> boxed ? "Integer" : "int";
      case LONG -> boxed ? "Long" : "long";
      case BIG_INTEGER -> "BigInteger";
      case DECIMAL -> "BigDecimal";
      case DATE -> "LocalDate";
      case DATE_TIME -> "OffsetDateTime";
      case URI -> "URI";
      case UUID -> "UUID";
      case NULL -> "NullNode";
      case JSON -> "JsonNode";
    };
  }
}
