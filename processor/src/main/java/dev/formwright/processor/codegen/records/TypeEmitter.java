package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.binding.JsonWritable;
import dev.formwright.runtime.payload.Payload;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes a document's top-level type, with all that are nested in it. */
public final class TypeEmitter {
  private final TypeModel model;
  private final Readers readers;
  private final boolean liveForm;
  private final Map<String, ClassName> definitionValidators;

  /**
   * For one document, which may have a form class.
   *
   * @param definitionValidators those of the nested types that can be read on their own, by the
   *     types' keys
   */
  public TypeEmitter(
      TypeModel model,
      Readers readers,
      boolean liveForm,
      Map<String, ClassName> definitionValidators) {
    this.definitionValidators = definitionValidators;
    this.liveForm = liveForm;
    this.model = model;
    this.readers = readers;
  }

  /** The validator is null for a document that is only referred to. */
  public TypeSpec.Builder emit(Declaration root, @Nullable ClassName validator) {
    return emit(root, new TypeNames(model), false, validator)
        .addAnnotations(Suppressions.of(readers, root, false));
  }

  private TypeSpec.Builder emit(
      Declaration type, TypeNames around, boolean inInterface, @Nullable ClassName validator) {
    EmittedType site =
        new EmittedType(model, readers, type, around.inside(type), validator, liveForm);
    boolean topLevel = type.name().enclosingClassName() == null;
    TypeSpec.Builder spec =
        start(site).addModifiers(Modifier.PUBLIC).addAnnotations(Javadoc.annotations(type.notes()));
    boolean isClass = type.body() instanceof TypeBody.Namespace || RecordEmitter.isTooWide(type);
    if (!topLevel && (isClass || inInterface)) {
      spec.addModifiers(Modifier.STATIC);
    }
    type.interfaces()
        .forEach(
            union -> spec.addSuperinterface(topLevel ? model.get(union).name() : around.of(union)));
    if (topLevel && (validator != null || type.body() instanceof TypeBody.Family)) {
      spec.addSuperinterface(Payload.class);
    } else if (type.interfaces().isEmpty() && !(type.body() instanceof TypeBody.Namespace)) {
      spec.addSuperinterface(JsonWritable.class);
    }
    if (type.body() instanceof TypeBody.Union union
        && union.cases().stream()
            .anyMatch(each -> !model.get(each.type()).document().equals(type.document()))) {
      union.cases().forEach(each -> spec.addPermittedSubclass(around.of(each.type())));
    }
    spec.addMethods(new SharedAccessors(site).methods());
    ClassName ofDefinition = definitionValidators.get(type.key());
    if (ofDefinition != null) {
      spec.addMethods(FromJson.methods(site, site.names().of(ofDefinition)));
    }
    if (topLevel && validator != null) {
      spec.addField(FromJson.typeConstant(site, validator));
      spec.addMethods(FromJson.methods(site, validator));
      spec.addMethods(new FamilyMember(site).markOverrides(new LiveMethods(site).ofRoot()));
    }
    if (Readers.isRead(type)) {
      spec.addMethod(FromJson.forJackson(site));
    }
    for (String key : type.nested()) {
      Declaration inner = model.get(key);
      // A case that is written in a root union is a whole payload too, and is validated as one.
      boolean payload =
          topLevel
              && key.startsWith(type.key() + "/cases/")
              && inner.interfaces().contains(type.key());
      spec.addType(
          emit(
                  inner,
                  site.names(),
                  type.body() instanceof TypeBody.Union || type.body() instanceof TypeBody.Family,
                  payload ? validator : null)
              .build());
    }
    return spec;
  }

  private TypeSpec.Builder start(EmittedType site) {
    Declaration type = site.type();
    if (type.body() instanceof TypeBody.Options options) {
      return options.tolerant()
          ? new TolerantOptionsEmitter(site, options).emit()
          : new OptionsEmitter(site, options).emit();
    } else if (type.body() instanceof TypeBody.Union union) {
      return union(site, union);
    } else if (type.body() instanceof TypeBody.Family family) {
      return new FamilyEmitter(site, family).emit();
    } else if (type.body() instanceof TypeBody.Namespace) {
      return TypeSpec.classBuilder(type.name())
          .addJavadoc("Holds the types of a schema that needs none of its own.\n")
          .addModifiers(Modifier.FINAL)
          .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    }
    return new RecordEmitter(site).emit();
  }

  private TypeSpec.Builder union(EmittedType site, TypeBody.Union union) {
    TypeSpec.Builder spec =
        TypeSpec.interfaceBuilder(site.type().name())
            .addJavadoc(Javadoc.of(site.type().notes()))
            .addModifiers(Modifier.SEALED);
    List<Declaration> records =
        union.cases().stream()
            .filter(each -> !union.isUnrecognized(each.type()))
            .map(each -> model.get(each.type()))
            .filter(each -> each.body() instanceof TypeBody.Fields)
            .toList();
    if (records.size() == 1) {
      Declaration only = records.get(0);
      ClassName name = site.names().of(only.name());
      spec.addMethod(
          EmittedType.method("builder", BuilderEmitter.entry(only, name))
              .addJavadoc("Starts the case that is an object.\n")
              .addModifiers(Modifier.STATIC)
              .addStatement("return $T.builder()", name)
              .build());
    }
    return spec;
  }
}
