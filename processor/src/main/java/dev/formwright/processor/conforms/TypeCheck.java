package dev.formwright.processor.conforms;

import dev.formwright.processor.typemodel.outline.ArrayOutline;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.ObjectOutline;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Compares one Java type with one schema, and hands their parts back to the walk. */
record TypeCheck(Conformity walk, JavaValue value, Expected expected) {
  private static final String TREES = "(com\\.fasterxml|tools)\\.jackson\\.databind\\.";

  static boolean holdsAnyJson(String typeName) {
    return typeName.equals("java.lang.Object") || typeName.matches(TREES + "JsonNode");
  }

  void run() {
    TypeMirror type = value.type();
    if (expected.kinds().isEmpty() || type.getKind() == TypeKind.ERROR) {
      return;
    }
    Scalar scalar = Scalar.of(type);
    if (hasOwnConversion(value.marks())) {
      walk.unchecked(value, expected, "it has its own serializer or deserializer");
    } else if (type instanceof WildcardType wildcard) {
      Optional.ofNullable(wildcard.getExtendsBound()).ifPresent(this::compareAs);
    } else if (type instanceof TypeVariable variable) {
      compareAs(variable.getUpperBound());
    } else if (type.getKind() == TypeKind.INTERSECTION) {
      compareAs(((IntersectionType) type).getBounds().get(0));
    } else if (scalar != null) {
      compareScalar(scalar);
    } else if (type instanceof ArrayType array) {
      compareItems(List.of(array.getComponentType()));
    } else if (type instanceof DeclaredType declared) {
      compareDeclared((TypeElement) declared.asElement());
    }
  }

  private void compareDeclared(TypeElement type) {
    CompilerView program = walk.program;
    String name = type.getQualifiedName().toString();
    Marks marks = program.marksOf(type);
    Element jsonValue = program.jsonValueOf(type).orElse(null);
    List<TypeMirror> ofMap = program.argumentsAs(value.type(), "java.util.Map");
    List<TypeMirror> ofItems =
        program.argumentsAs(
            value.type(),
            CompilerView.isOfJdk(type) ? "java.lang.Iterable" : "java.util.Collection");
    if (holdsAnyJson(name)) {
      return;
    }
    if (name.matches(TREES + "node\\.(Object|Array)Node")) {
      fits(name.endsWith("ObjectNode") ? Kinds.OBJECT : Kinds.ARRAY);
    } else if (program.isGenerated(type) && type.getKind() != ElementKind.ENUM) {
      walk.unchecked(value, expected, "its type is generated from a schema");
    } else if (type.getKind() == ElementKind.ENUM
        && (jsonValue != null || !hasOwnConversion(marks))) {
      new EnumCheck(walk, value, expected).run(type);
    } else if (hasOwnConversion(marks)) {
      walk.unchecked(
          value, expected, type.getSimpleName() + " has its own serializer or deserializer");
    } else if (jsonValue != null) {
      compareAs(program.valueType((DeclaredType) value.type(), jsonValue));
    } else if (ofMap != null) {
      compareValues(ofMap);
    } else if (ofItems != null) {
      compareItems(ofItems);
    } else if (CompilerView.isOfJdk(type)
        || Stream.of(marks, value.marks()).anyMatch(TypeCheck::isArrayShaped)) {
      walk.unchecked(value, expected, "the JSON form of " + type.getSimpleName() + " is not known");
    } else {
      new ObjectCheck(this).run(type);
    }
  }

  private void compareScalar(Scalar scalar) {
    if (!fits(scalar.kindsFor(expected.kinds(), value.marks()))) {
      return;
    }
    Format format = expected.flat().values().format();
    if (!scalar.suits(format) && value.marks().text("JsonFormat", "pattern").isEmpty()) {
      wrongType("a string of the format " + Objects.requireNonNull(format).keyword());
    }
    Stream.concat(
            expected.keywords(Keyword.Bound.class).stream()
                .map(Guarded::value)
                .filter(bound -> bound.constraint().subject() == JsonType.NUMBER)
                .filter(bound -> !scalar.holdsValuesUpTo(bound))
                .map(Keyword.Bound::limit),
            expected.flat().values().within(Kinds.NUMBER).stream()
                .map(Option::value)
                .filter(number -> !scalar.holds(number)))
        .findFirst()
        .ifPresent(number -> wrongType("numbers that reach " + JsonWriter.write(number)));
  }

  private void compareItems(List<TypeMirror> arguments) {
    if (fits(Kinds.ARRAY) && !arguments.isEmpty()) {
      ArrayOutline array = expected.flat().array();
      compareParts(arguments.get(0), "[]", array.prefix(), array.rest());
    }
  }

  private void compareValues(List<TypeMirror> arguments) {
    if (fits(Kinds.OBJECT) && !arguments.isEmpty()) {
      ObjectOutline object = expected.flat().object();
      List<SchemaSet> named = new ArrayList<>(object.properties().values());
      named.addAll(object.patterns().values());
      compareParts(arguments.get(1), "[*]", named, object.additional());
    }
  }

  private void compareParts(TypeMirror type, String suffix, List<SchemaSet> named, SchemaSet rest) {
    boolean own =
        value.type() instanceof DeclaredType declared
            && !CompilerView.isOfJdk((TypeElement) declared.asElement());
    JavaValue inner = (own ? value.unmarked() : value).inner(type, suffix);
    for (SchemaSet demand : Stream.concat(named.stream(), Stream.of(rest)).toList()) {
      Expected part = expected.part(demand);
      if (!part.flat().kinds().isEmpty()) {
        walk.compareMember(inner, part, true);
      }
    }
  }

  private void compareAs(TypeMirror type) {
    walk.compare(Wrappers.unwrap(value.as(type, value.nullness()), walk.program), expected);
  }

  /** Whether Java holds all the kinds that the schema asks for and no others. If not, says so. */
  boolean fits(Kinds held) {
    Kinds wanted = expected.kinds();
    Outline outline = expected.flat();
    boolean fits =
        outline.isLoose()
            ? held.meets(wanted)
            : held.equals(wanted) || (outline.values().closed() && wanted.isWithin(held));
    if (!fits) {
      wrongType(Expected.describe(wanted));
    }
    return fits;
  }

  private void wrongType(String wanted) {
    walk.error(
        "wrong-type",
        value.element(),
        expected.location(),
        "%s is %s, but the schema asks for %s."
            .formatted(value.label(), CompilerView.describe(value.type()), wanted));
  }

  private static boolean isArrayShaped(Marks marks) {
    return marks.text("JsonFormat", "shape").equals("ARRAY");
  }

  private static boolean hasOwnConversion(Marks marks) {
    return marks.has("JsonRawValue")
        || Stream.of("JsonSerialize", "JsonDeserialize")
            .anyMatch(
                name ->
                    Stream.of("using", "converter", "contentUsing", "contentConverter")
                        .anyMatch(member -> !marks.values(name, member).isEmpty()));
  }
}
