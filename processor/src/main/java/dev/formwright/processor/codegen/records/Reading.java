package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.binding.Members;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The expressions that read values, for use inside one class. */
final class Reading {
  /**
   * HotSpot's optimizer refuses a call with many more arguments. Its other compiler then has to
   * take the reader, and gives up if each argument has a branch of its own.
   */
  private static final int MOST_WITH_BRANCHES = 48;

  private final Readers readers;
  private final TypeNames names;
  private final ClassName from;

  Reading(Readers readers, TypeNames names, ClassName from) {
    this.readers = readers;
    this.names = names;
    this.from = from;
  }

  /** The statement that opens an object, as the local {@code members}. */
  static CodeBlock open(TypeBody.Fields fields) {
    CodeBlock.Builder code = CodeBlock.builder().add("$T members = input.object()", Members.class);
    mark(code, "loose", fields, Component.Trait.LOOSE);
    mark(code, "formatted", fields, Component.Trait.FORMATTED);
    if (fields.tolerant() && fields.rest() != null && fields.others() != null) {
      code.add("$Z.tolerantRest()");
    }
    if (fields.rest() != null && fields.rest().is(Component.Trait.LOOSE_VALUES)) {
      code.add("$Z.looseRest()");
    }
    if (!fields.hidden().isEmpty()) {
      code.add("$Z.hideable($L)", literals(fields.hidden()));
    }
    return code.build();
  }

  private static void mark(
      CodeBlock.Builder code, String method, TypeBody.Fields fields, Component.Trait trait) {
    List<String> names =
        fields.properties().stream()
            .filter(each -> each.is(trait))
            .map(Component::jsonName)
            .toList();
    if (!names.isEmpty()) {
      code.add("$Z.$L($L)", method, literals(names));
    }
  }

  static CodeBlock literals(List<String> texts) {
    return texts.stream().map(JavaText::literal).collect(CodeBlock.joining(",$W"));
  }

  /** An expression for each component, to be evaluated in this order. */
  List<CodeBlock> of(TypeBody.Fields fields) {
    List<CodeBlock> values = new ArrayList<>();
    Set<String> hidden = new HashSet<>(fields.hidden());
    boolean wide = fields.properties().size() > MOST_WITH_BRANCHES;
    for (Component each : fields.properties()) {
      values.add(property(each, wide || fields.tolerant() || hidden.contains(each.jsonName())));
    }
    if (fields.rest() != null) {
      JavaType.MapOf map = (JavaType.MapOf) fields.rest().type();
      values.add(
          map.element() == JavaType.Plain.JSON
              ? CodeBlock.of("members.others()")
              : rest("members", map.element(), map.nullable(), 0));
    }
    if (fields.others() != null) {
      values.add(
          CodeBlock.of(
              "members.$L()",
              fields.others().is(Component.Trait.TOLERATED) ? "tolerated" : "others"));
    }
    return values;
  }

  List<CodeBlock> of(TypeBody.Tuple tuple) {
    List<CodeBlock> values = new ArrayList<>();
    for (Component item : tuple.items()) {
      if (item.isAlwaysSet()) {
        values.add(value(item, CodeBlock.of("items.required()")));
      } else if (item.isThreeState()) {
        values.add(
            CodeBlock.of(
                "items.next() ? input.presence($L) : $T.absent()",
                function(item.type(), 0),
                Presence.class));
      } else {
        values.add(CodeBlock.of("items.next() ? $L : null", value(item, CodeBlock.of("input"))));
      }
    }
    if (tuple.rest() != null && tuple.rest().type() instanceof JavaType.ListOf list) {
      values.add(
          tuple.rest().is(Component.Trait.TOLERATED)
              ? CodeBlock.of("items.tolerated()")
              : rest("items", list.element(), list.nullable(), 0));
    }
    return values;
  }

  private CodeBlock property(Component property, boolean inOneCall) {
    CodeBlock name = JavaText.literal(property.jsonName());
    if (property.isAlwaysSet()) {
      return value(property, CodeBlock.of("members.required($L)", name));
    }
    boolean takesNull =
        property.type() == JavaType.Plain.JSON || property.type() == JavaType.Plain.NULL;
    if (property.isThreeState() || inOneCall || takesNull || property.is(Component.Trait.LOOSE)) {
      String method = property.isThreeState() ? "presence" : "optional";
      return CodeBlock.of("members.$L($L, $L)", method, name, function(property.type(), 0));
    }
    return CodeBlock.of(
        "members.has($L) ? $L : null", name, value(property, CodeBlock.of("input")));
  }

  /** Reads a component from a decoder that stands at its value. */
  CodeBlock value(Component component, CodeBlock decoder) {
    return component.nullable()
        ? CodeBlock.of("$L.orNull($L)", decoder, function(component.type(), 0))
        : value(component.type(), decoder, 0);
  }

  CodeBlock value(JavaType type, CodeBlock decoder, int depth) {
    if (type instanceof JavaType.Declared declared) {
      Readers.Method method = readers.of(declared.key());
      return method.owner().equals(from)
          ? CodeBlock.of("$L($L)", method.name(), decoder)
          : CodeBlock.of("$T.$L($L)", method.owner(), method.name(), decoder);
    } else if (type instanceof JavaType.Existing existing) {
      return CodeBlock.of("$L.existing($T::fromJson)", decoder, names.of(existing.name()));
    } else if (type instanceof JavaType.ListOf list) {
      return rest(CodeBlock.of("$L.array()", decoder), list.element(), list.nullable(), depth);
    } else if (type instanceof JavaType.MapOf map) {
      return rest(CodeBlock.of("$L.object()", decoder), map.element(), map.nullable(), depth);
    }
    return CodeBlock.of("$L.$L()", decoder, method((JavaType.Plain) type));
  }

  private CodeBlock rest(Object source, JavaType element, boolean nullable, int depth) {
    return CodeBlock.of(
        "$L.$L($L)", source, nullable ? "restWithNulls" : "rest", function(element, depth));
  }

  CodeBlock function(JavaType type, int depth) {
    if (type instanceof JavaType.Declared declared) {
      return readers.reference(declared.key());
    } else if (type instanceof JavaType.Plain plain) {
      return CodeBlock.of("$T::$L", Decoder.class, method(plain));
    }
    CodeBlock parameter = CodeBlock.of("value$L", depth == 0 ? "" : depth + 1);
    return CodeBlock.of("$L -> $L", parameter, value(type, parameter, depth + 1));
  }

  /** The name of the method, in a decoder or a computation, that gives a type. */
  static String method(JavaType.Plain type) {
    return switch (type) {
      case STRING -> "text";
      case BOOLEAN -> "bool";
      case INT -> "int32";
      case LONG -> "integer";
      case BIG_INTEGER -> "bigInteger";
      case DECIMAL -> "decimal";
      case DATE -> "date";
      case DATE_TIME -> "dateTime";
      case URI -> "uri";
      case UUID -> "uuid";
      case NULL -> "nullNode";
      case JSON -> "json";
    };
  }
}
