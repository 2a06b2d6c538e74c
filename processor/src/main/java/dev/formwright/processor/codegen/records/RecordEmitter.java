package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.binding.Frozen;
import dev.formwright.runtime.internal.wording.Phrase;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the record for an object, a tuple or a wrapped value. */
final class RecordEmitter {
  private static final int MOST_PARAMETER_SLOTS = 254;

  private final EmittedType site;
  private final Declaration type;
  private final List<Component> components;

  RecordEmitter(EmittedType site) {
    this.site = site;
    this.type = site.type();
    this.components = type.body().components();
  }

  /** Whether no constructor could take all components, so that a class has to stand in. */
  static boolean isTooWide(Declaration type) {
    return type.body().components().stream()
            .mapToInt(
                each ->
                    each.type() == JavaType.Plain.LONG && each.isAlwaysSet() && !each.nullable()
                        ? 2
                        : 1)
            .sum()
        > MOST_PARAMETER_SLOTS - 2;
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder spec =
        type.body() instanceof TypeBody.Fields fields && isTooWide(type)
            ? wideClass(fields)
            : record();
    if (type.body() instanceof TypeBody.Fields fields && !isUnrecognizedCase()) {
      new BuilderEmitter(site, fields).addTo(spec);
      ComputedEmitter.addTo(spec, site, fields.computedValues());
    }
    return spec.addMethod(EmittedType.writeTo().addCode(writing()).build());
  }

  /** Such a record is never valid, so a builder would be of no use. */
  private boolean isUnrecognizedCase() {
    return type.interfaces().stream()
        .anyMatch(
            key ->
                site.model().get(key).body() instanceof TypeBody.Union union
                    && union.isUnrecognized(type.key()));
  }

  private TypeSpec.Builder record() {
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    CodeBlock.Builder checks = CodeBlock.builder();
    for (Component component : components) {
      TypeName name = site.names().of(component);
      header.addParameter(name, component.name());
      if (!name.isPrimitive() && !name.isAnnotated()) {
        checks.addStatement(
            "$T.requireNonNull($L, $S)", Objects.class, component.name(), component.name());
      }
      if (isMutable(component)) {
        checks.addStatement("$L = $L", component.name(), frozen(component, component.name()));
      }
    }
    String subject = type.body() instanceof TypeBody.Fields ? "An object" : "A value";
    TypeSpec.Builder spec =
        TypeSpec.recordBuilder(type.name())
            .addJavadoc(
                Javadoc.of(
                    Javadoc.orElse(type.notes(), subject + " of " + type.document()),
                    components,
                    site.model()))
            .recordConstructor(header.build());
    if (!checks.isEmpty()) {
      spec.addMethod(
          MethodSpec.compactConstructorBuilder()
              .addModifiers(Modifier.PUBLIC)
              .addCode(checks.build())
              .build());
    }
    spec.addMethods(EqualityMethods.ofRecord(site));
    if (components.stream().anyMatch(each -> each.is(Component.Trait.SECRET))) {
      spec.addMethod(ToString.of(type, components));
    }
    // On the component itself, the annotation would reach the constructor's parameter and draw a
    // warning.
    components.stream()
        .filter(each -> each.notes().deprecated())
        .forEach(each -> spec.addMethod(accessor(each).addAnnotation(Override.class).build()));
    return spec;
  }

  private TypeSpec.Builder wideClass(TypeBody.Fields fields) {
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(type.name())
            .addJavadoc(
                Javadoc.of(
                    type.notes()
                        .with(
                            List.of(
                                Phrase.of(
                                    "This is a class, as it has too many components for a record.")))))
            .addModifiers(Modifier.FINAL);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Decoder.class, "input")
            .addStatement(Reading.open(fields));
    Iterator<CodeBlock> values =
        new Reading(site.readers(), site.names(), type.name()).of(fields).iterator();
    for (Component component : components) {
      CodeBlock value = isMutable(component) ? frozen(component, values.next()) : values.next();
      constructor.addStatement("this.$L = $L", component.name(), value);
      spec.addField(site.names().of(component), component.name(), Modifier.PRIVATE, Modifier.FINAL)
          .addMethod(accessor(component).build());
    }
    return spec.addMethod(constructor.addStatement("members.complete(this)").build())
        .addMethods(EqualityMethods.ofWideClass(site))
        .addMethod(ToString.of(type, components));
  }

  private MethodSpec.Builder accessor(Component component) {
    return EmittedType.method(component.name(), site.names().of(component))
        .addJavadoc(Javadoc.brief(component, site.model()))
        .addAnnotations(Javadoc.annotations(component.notes()))
        .addStatement("return $L", component.name());
  }

  private CodeBlock frozen(Component component, Object value) {
    boolean nullable = site.names().of(component).isAnnotated();
    return CodeBlock.of("$T.$L($L)", Frozen.class, nullable ? "copyNullable" : "copy", value);
  }

  private static boolean isMutable(Component component) {
    JavaType type = component.type();
    return type == JavaType.Plain.JSON
        || type instanceof JavaType.ListOf
        || type instanceof JavaType.MapOf;
  }

  private CodeBlock writing() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (type.body() instanceof TypeBody.Wrapper wrapper) {
      return code.addStatement("out.value($L)", orJsonNull(wrapper.value())).build();
    } else if (type.body() instanceof TypeBody.Tuple tuple) {
      CodeBlock rest =
          tuple.rest() == null
              ? CodeBlock.of("$T.of()", List.class)
              : container(tuple.rest(), List.class);
      return code.addStatement(
              "out.tuple($L)",
              Stream.concat(Stream.of(rest), tuple.items().stream().map(this::orJsonNull))
                  .collect(CodeBlock.joining(",$W")))
          .build();
    }
    List<Component> properties = ((TypeBody.Fields) type.body()).properties();
    code.addStatement("out.beginObject()");
    for (Component property : properties) {
      String method = property.nullable() && property.isAlwaysSet() ? "nullableMember" : "member";
      code.addStatement(
          "out.$L($L, $L)", method, JavaText.literal(property.jsonName()), value(property));
    }
    components.stream()
        .skip(properties.size())
        .forEach(each -> code.addStatement("out.members($L)", container(each, Map.class)));
    return code.addStatement("out.endObject()").build();
  }

  private CodeBlock orJsonNull(Component component) {
    return component.nullable() && component.isAlwaysSet()
        ? CodeBlock.of("$T.ofNullable($L)", Presence.class, value(component))
        : value(component);
  }

  private CodeBlock value(Component component) {
    return site.names()
        .encodable(
            component.type(), component.name().equals("out") ? "this.out" : component.name());
  }

  /** Converting the values of an existing class forgets what kind of container held them. */
  private CodeBlock container(Component component, Class<?> kind) {
    return component.type().leaf() instanceof JavaType.Existing
        ? CodeBlock.of(
            "($T<$L>) $T.requireNonNull($L)",
            kind,
            kind == Map.class ? "?, ?" : "?",
            Objects.class,
            value(component))
        : value(component);
  }
}
