package dev.formwright.processor.drift.lock;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.SharedProperty;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.json.Pointers;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Describes the Java that a type model gives. */
public final class ApiReader {
  private final TypeModel model;
  private final LockedSpelling spelling;
  private final Map<String, Api.Type> types = new TreeMap<>();
  private final Deque<Use> waiting = new ArrayDeque<>();

  private record Use(Declaration type, String schema, String field) {
    /** A member's key without that of its type, so that it stays when the type moves. */
    String local(String key) {
      return key.startsWith(type.key()) ? key.substring(type.key().length()) : key;
    }
  }

  private ApiReader(TypeModel model, String targetPackage) {
    this.model = model;
    this.spelling = new LockedSpelling(model, targetPackage);
  }

  public static Api read(TypeModel model, List<SchemaUnit> units, String targetPackage) {
    ApiReader reader = new ApiReader(model, targetPackage);
    for (SchemaUnit unit : units) {
      model.root(unit.id()).ifPresent(root -> reader.waiting.add(new Use(root, unit.id(), "")));
    }
    reader.drain();
    for (Declaration type : model.topLevel()) {
      if (type.body() instanceof TypeBody.Family) {
        reader.waiting.add(new Use(type, reader.fileOf(type), ""));
      }
    }
    reader.drain();
    model
        .declarations()
        .forEach(type -> reader.waiting.add(new Use(type, reader.fileOf(type), "")));
    reader.drain();
    return new Api(reader.types);
  }

  /** A family has no file of its own, so its first member's stands in. */
  private String fileOf(Declaration type) {
    return type.body() instanceof TypeBody.Family family
        ? model.get(family.members().get(0)).document()
        : type.document();
  }

  private void drain() {
    while (!waiting.isEmpty()) {
      Use use = waiting.remove();
      types.computeIfAbsent(
          spelling.name(use.type),
          unused ->
              new Api.Type(
                  use.type.key(), kind(use.type.body()), use.schema, use.field, members(use)));
    }
  }

  private Map<String, Api.Member> members(Use use) {
    Map<String, Api.Member> members = new TreeMap<>();
    TypeBody body = use.type.body();
    // Sorted, so that a shared type is met at the same field however the properties are ordered.
    for (Component each :
        Stream.concat(
                body.components().stream(),
                model.sharedBy(use.type).stream().map(SharedProperty::accessor))
            .sorted(Comparator.comparing(Component::key))
            .toList()) {
      members.put(each.name(), new Api.Member(use.local(each.key()), spelling.of(each), ""));
      String field =
          each.jsonName().isEmpty() ? use.field : Pointers.append(use.field, each.jsonName());
      if (!(body instanceof TypeBody.Union)) {
        follow(each.type(), use.schema, field);
      }
    }
    if (body instanceof TypeBody.Options options) {
      options
          .constants()
          .forEach(each -> members.put(each.name(), new Api.Member(use.local(each.key()), "", "")));
      members.put("value()", new Api.Member("", spelling.of(options.valueType(), false), ""));
    } else if (body instanceof TypeBody.Union union) {
      for (TypeBody.Case each : union.cases()) {
        addCase(each.type(), members);
        waiting.add(new Use(model.get(each.type()), use.schema, use.field));
      }
    } else if (body instanceof TypeBody.Family family) {
      family.members().forEach(key -> addCase(key, members));
    } else if (body instanceof TypeBody.Fields fields) {
      addMethods(use, fields, members);
    }
    return members;
  }

  private void addCase(String key, Map<String, Api.Member> members) {
    members.put(Api.CASE + spelling.name(model.get(key)), new Api.Member("", "", ""));
  }

  private void addMethods(Use use, TypeBody.Fields fields, Map<String, Api.Member> members) {
    for (TypeBody.ComputedValue each : fields.computedValues()) {
      String rule = Digests.brief(RuleShapes.meaning(each.rule().tree()));
      members.put(
          each.name() + "()",
          new Api.Member(use.local(each.key()), spelling.of(each.type(), true), rule));
    }
    if (fields.stagedBuilder()) {
      List<String> stages =
          fields.properties().stream()
              .filter(each -> each.isAlwaysSet() || each.is(Component.Trait.FORMATTED))
              .map(Component::name)
              .toList();
      members.put("builder()", new Api.Member("", "staged as " + stages, ""));
    }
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

  private static String kind(TypeBody body) {
    if (body instanceof TypeBody.Options options) {
      return options.isEnum() ? "enum" : "record";
    }
    if (body instanceof TypeBody.Union) {
      return "sealed interface";
    }
    if (body instanceof TypeBody.Family family) {
      return family.sealed() ? "sealed interface" : "interface";
    }
    return body instanceof TypeBody.Namespace ? "class" : "record";
  }
}
