package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.binding.Encoder;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * One declaration that is being written, with all that its emitters need to know.
 *
 * @param validator the validator of the schema file, if this type can be a whole payload
 * @param liveForm whether the schema file has a form class
 */
record EmittedType(
    TypeModel model,
    Readers readers,
    Declaration type,
    TypeNames names,
    @Nullable ClassName validator,
    boolean liveForm) {
  ClassName self() {
    return names.of(type.name());
  }

  /** The same, as seen from inside a class that has these member types. */
  EmittedType hiding(List<String> members) {
    return new EmittedType(model, readers, type, names.hiding(members), validator, liveForm);
  }

  CodeBlock reader() {
    return readers.reference(type.key());
  }

  /** A class that is nested in this type without being part of the model. */
  ClassName companion(String name) {
    return TypeNames.verbatim(List.of(TypeNames.companion(type, name)));
  }

  static MethodSpec.Builder method(String name, TypeName result) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result);
  }

  /** A method without its code. */
  static MethodSpec.Builder signature(MethodSpec method) {
    return method(method.name(), method.returnType())
        .addJavadoc(method.javadoc())
        .addAnnotations(method.annotations())
        .addParameters(method.parameters());
  }

  static MethodSpec.Builder writeTo() {
    return method("writeTo", TypeName.VOID)
        .addAnnotation(Override.class)
        .addParameter(Encoder.class, "out");
  }
}
