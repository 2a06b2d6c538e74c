package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.processor.typemodel.naming.Reserved;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.binding.PartialObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a record's builder, which keeps JSON so that it can be validated however incomplete. */
final class BuilderEmitter {
  private final EmittedType site;
  private final TypeBody.Fields fields;
  private final ClassName builder;

  BuilderEmitter(EmittedType site, TypeBody.Fields fields) {
    this.site = site;
    this.fields = fields;
    this.builder = site.companion("Builder");
  }

  /** What a record's {@code builder()} gives, for a record that is spelt as given. */
  static ClassName entry(Declaration type, ClassName spelt) {
    return Stages.of(type).isEmpty()
        ? spelt.nestedClass(TypeNames.companion(type, "Builder"))
        : spelt
            .nestedClass(TypeNames.companion(type, "Stages"))
            .nestedClass(Stages.names(type).get(0));
  }

  void addTo(TypeSpec.Builder record) {
    List<Component> staged = Stages.of(site.type());
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(builder)
            .addJavadoc("Gathers values, which are checked when they are built. Not thread-safe.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addField(PropertyTables.of(site, fields))
            .addField(
                FieldSpec.builder(PartialObject.class, "json", Modifier.PRIVATE, Modifier.FINAL)
                    .initializer("new $T($L)", PartialObject.class, PropertyTables.FIELD)
                    .build());
    if (!staged.isEmpty()) {
      spec.addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
      Stages.addTo(record, spec, site);
    }
    Setters setters = new Setters(site.model(), site.names());
    staged.forEach(each -> spec.addMethods(overriding(setters.of(each, builder))));
    spec.addMethods(
            Stages.endWithFixedValue(site.type())
                ? overriding(unstagedMethods())
                : unstagedMethods())
        .addMethod(ToString.ofBuilder(site.type()));
    FamilyMember member = new FamilyMember(site);
    record
        .addMethod(
            EmittedType.method("builder", staged.isEmpty() ? builder : Stages.type(site, 0))
                .addModifiers(Modifier.STATIC)
                .addStatement("return new $T()", builder)
                .build())
        .addMethod(
            EmittedType.method("toBuilder", builder)
                .addJavadoc("A builder that starts with these values.\n")
                .addAnnotations(member.annotationsOfToBuilder())
                .addStatement("$1T builder = new $1T()", builder)
                .addStatement("builder.json.setAll(this)")
                .addStatement("return builder")
                .build())
        .addType(member.join(spec.build()));
  }

  /** The builder's own methods, apart from the setters that have a stage. */
  List<MethodSpec> unstagedMethods() {
    Setters setters = new Setters(site.model(), site.names());
    List<Component> staged = Stages.of(site.type());
    List<MethodSpec> methods = new ArrayList<>();
    fields.properties().stream()
        .filter(each -> !staged.contains(each))
        .forEach(each -> methods.addAll(setters.of(each, builder)));
    if (fields.rest() != null) {
      methods.add(setters.ofRest((JavaType.MapOf) fields.rest().type(), builder));
    }
    methods.addAll(removers());
    methods.addAll(List.of(without(), withDefaults(), toJson()));
    methods.addAll(build());
    if (site.validator() != null) {
      methods.addAll(new LiveMethods(site).ofBuilder());
    }
    if (!fields.computedValues().isEmpty()) {
      methods.addAll(ComputedEmitter.accessors(site));
    }
    return methods;
  }

  private static List<MethodSpec> overriding(List<MethodSpec> methods) {
    return methods.stream()
        .map(each -> each.toBuilder().addAnnotation(Override.class).build())
        .toList();
  }

  /** A {@code withoutName()} for each optional property, unless that name means something else. */
  private List<MethodSpec> removers() {
    Set<String> taken = new HashSet<>(Reserved.MEMBERS);
    fields.properties().forEach(each -> taken.add(each.name()));
    List<MethodSpec> removers = new ArrayList<>();
    for (Component property : fields.properties()) {
      String name = JavaNames.prefixed("without", property.name());
      if (!property.is(Component.Trait.REQUIRED) && taken.add(name)) {
        removers.add(remover(name, property, builder));
      }
    }
    return removers;
  }

  static MethodSpec remover(String name, Component property, ClassName builder) {
    return EmittedType.method(name, builder)
        .addStatement("return without($L)", JavaText.literal(property.jsonName()))
        .build();
  }

  private MethodSpec without() {
    return EmittedType.method("without", builder)
        .addJavadoc("Makes a property absent, by its name in JSON or in Java. Throws\n")
        .addJavadoc("{@code IllegalArgumentException} for a mistyped name.\n")
        .addParameter(String.class, "name")
        .addStatement("json.remove(name)")
        .addStatement("return this")
        .build();
  }

  private MethodSpec withDefaults() {
    MethodSpec.Builder method =
        EmittedType.method("withDefaults", builder)
            .addJavadoc("Gives the schema's default to each property that has no value yet.\n");
    for (Component property : fields.properties()) {
      if (property.defaultValue() != null) {
        method.addStatement(
            "json.setDefault($L, $L)",
            JavaText.literal(property.jsonName()),
            JavaText.literal(property.defaultValue()));
      }
    }
    return method.addStatement("return this").build();
  }

  private static MethodSpec toJson() {
    return EmittedType.method("toJson", ClassName.get(JsonNode.class))
        .addJavadoc("The values so far, unchecked.\n")
        .addStatement("return json.toJson()")
        .build();
  }

  private List<MethodSpec> build() {
    if (site.validator() == null) {
      Stream<CodeBlock> required =
          fields.properties().stream()
              .filter(each -> each.is(Component.Trait.REQUIRED))
              .map(each -> JavaText.literal(each.jsonName()));
      return List.of(
          EmittedType.method("build", site.self())
              .addJavadoc(
                  "Throws a {@link $T} if required values are missing. The rest is\n",
                  ValidationException.class)
              .addJavadoc("checked when the root is built.\n")
              .addStatement(
                  "return json.build($L)",
                  Stream.concat(Stream.of(site.reader()), required)
                      .collect(CodeBlock.joining(",$W")))
              .build());
    }
    CodeBlock javadoc =
        CodeBlock.of(
            "Validates the values, or throws a {@link $T} with all violations.\n",
            ValidationException.class);
    return List.of(
        EmittedType.method("build", site.self())
            .addJavadoc(javadoc)
            .addStatement("return build($T.defaults())", ValidationOptions.class)
            .build(),
        EmittedType.method("build", site.self())
            .addJavadoc(javadoc)
            .addParameter(ValidationOptions.class, "options")
            .addStatement(
                "return json.build($Z$T.INSTANCE,$Woptions,$W$L)", site.validator(), site.reader())
            .build());
  }
}
