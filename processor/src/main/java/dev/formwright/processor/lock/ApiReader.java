package dev.formwright.processor.lock;

import dev.formwright.processor.claim.RuleShapes;
import dev.formwright.processor.demand.Phrases;
import dev.formwright.processor.types.Body;
import dev.formwright.processor.types.Component;
import dev.formwright.processor.types.Declaration;
import dev.formwright.processor.types.JavaType;
import dev.formwright.processor.types.TypeModel;
import dev.formwright.processor.unit.SchemaUnit;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Describes the Java that a type model gives. */
public final class ApiReader {
  private final TypeModel model;
  private final String prefix;
  private final Map<String, Api.Type> types = new TreeMap<>();
  private final Deque<Use> waiting = new ArrayDeque<>();

  private record Use(Declaration type, String schema, String field) {}

  private ApiReader(TypeModel model, String targetPackage) {
    this.model = model;
    this.prefix = targetPackage.isEmpty() ? "" : targetPackage + ".";
  }

  public static Api read(TypeModel model, List<SchemaUnit> units, String targetPackage) {
    ApiReader reader = new ApiReader(model, targetPackage);
    for (SchemaUnit unit : units) {
      model.root(unit.file()).ifPresent(root -> reader.waiting.add(new Use(root, unit.file(), "")));
    }
    reader.drain();
    model
        .declarations()
        .forEach(unused -> reader.waiting.add(new Use(unused, unused.document(), "")));
    reader.drain();
    return new Api(reader.types);
  }

  private void drain() {
    while (!waiting.isEmpty()) {
      Use use = waiting.remove();
      types.computeIfAbsent(
          name(use.type),
          unused ->
              new Api.Type(
                  use.type.key(), kind(use.type.body()), use.schema, use.field, members(use)));
    }
  }

  private Map<String, Api.Member> members(Use use) {
    Map<String, Api.Member> members = new TreeMap<>();
    Body body = use.type.body();
    UnaryOperator<String> local =
        key -> key.substring(key.startsWith(use.type.key()) ? use.type.key().length() : 0);
    // Sorted, so that a shared type is met at the same field however the properties are ordered.
    for (Component each :
        body.components().stream().sorted(Comparator.comparing(Component::key)).toList()) {
      members.put(each.name(), new Api.Member(local.apply(each.key()), spell(each), ""));
      follow(
          each.type(),
          use.schema,
          each.jsonName().isEmpty() ? use.field : Pointers.append(use.field, each.jsonName()));
    }
    if (body instanceof Body.Options options) {
      options
          .constants()
          .forEach(
              each -> members.put(each.name(), new Api.Member(local.apply(each.key()), "", "")));
      members.put("value()", new Api.Member("", spell(options.valueType(), false), ""));
    } else if (body instanceof Body.Union union) {
      for (Body.Case each : union.cases()) {
        members.put("case " + name(model.get(each.type())), new Api.Member("", "", ""));
        waiting.add(new Use(model.get(each.type()), use.schema, use.field));
      }
    } else if (body instanceof Body.Fields fields) {
      for (Body.ComputedValue each : fields.computedValues()) {
        String rule =
            Phrases.digest(JsonValues.canonical(RuleShapes.normalized(each.rule().json())));
        members.put(
            each.name() + "()",
            new Api.Member(local.apply(each.key()), spell(each.type(), true), rule));
      }
      if (fields.stagedBuilder()) {
        List<String> stages =
            fields.properties().stream()
                .filter(Component::isAlwaysSet)
                .map(Component::name)
                .toList();
        members.put("builder()", new Api.Member("", "staged as " + stages, ""));
      }
    }
    return members;
  }

  private void follow(JavaType type, String schema, String field) {
    if (type instanceof JavaType.Declared declared) {
      waiting.add(new Use(model.get(declared.key()), schema, field));
    } else if (type instanceof JavaType.ListOf list) {
      follow(list.element(), schema, field + "/0");
    } else if (type instanceof JavaType.MapOf map) {
      follow(map.element(), schema, field + "/*");
    }
  }

  private static String kind(Body body) {
    if (body instanceof Body.Options options) {
      return options.open() ? "record" : "enum";
    }
    if (body instanceof Body.Union) {
      return "sealed interface";
    }
    return body instanceof Body.Namespace ? "class" : "record";
  }

  private String spell(Component component) {
    if (component.isThreeState()) {
      return "Presence<" + spell(component.type(), true) + ">";
    }
    boolean certain = component.isAlwaysSet() && !component.nullable();
    return (certain ? "" : "@Nullable ") + spell(component.type(), !certain);
  }

  private String spell(JavaType type, boolean boxed) {
    if (type instanceof JavaType.Declared declared) {
      return name(model.get(declared.key()));
    } else if (type instanceof JavaType.Existing existing) {
      return existing.name().canonicalName();
    } else if (type instanceof JavaType.ListOf list) {
      return "List<" + (list.nullable() ? "@Nullable " : "") + spell(list.element(), true) + ">";
    } else if (type instanceof JavaType.MapOf map) {
      return "Map<String, "
          + (map.nullable() ? "@Nullable " : "")
          + spell(map.element(), true)
          + ">";
    }
    return switch ((JavaType.Plain) type) {
      case STRING -> "String";
      case BOOLEAN -> boxed ? "Boolean" : "boolean";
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

  private String name(Declaration type) {
    String name = type.name().canonicalName();
    return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
  }
}
