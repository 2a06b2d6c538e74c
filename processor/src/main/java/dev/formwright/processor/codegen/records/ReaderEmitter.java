package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.binding.Items;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the class that makes a document's types from validated JSON. */
public final class ReaderEmitter {
  private final Readers readers;
  private final TypeNames names;
  private final CaseTests tests;

  public ReaderEmitter(TypeModel model, Readers readers, CaseTests tests) {
    this.readers = readers;
    this.names = new TypeNames(model);
    this.tests = tests;
  }

  /** One class, or several for a huge document. */
  public List<TypeSpec.Builder> emit(Declaration root) {
    Map<ClassName, List<Declaration>> parts =
        readers.typesOf(root.document()).stream()
            .filter(Readers::isRead)
            .collect(
                Collectors.groupingBy(
                    type -> readers.of(type.key()).owner(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<TypeSpec.Builder> classes = new ArrayList<>();
    parts.forEach(
        (name, types) -> {
          TypeSpec.Builder reader =
              TypeSpec.classBuilder(name)
                  .addJavadoc("Makes records from validated JSON. For generated code only.\n")
                  .addAnnotations(Suppressions.of(readers, root, true))
                  .addMethod(
                      MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
          if (types.stream().anyMatch(readers::isExported)) {
            reader.addModifiers(Modifier.PUBLIC);
          }
          types.forEach(type -> reader.addMethod(method(type, new Reading(readers, names, name))));
          classes.add(reader.addModifiers(Modifier.FINAL));
        });
    return classes;
  }

  private MethodSpec method(Declaration type, Reading reading) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(readers.of(type.key()).name())
            .addModifiers(
                readers.isExported(type)
                    ? List.of(Modifier.PUBLIC, Modifier.STATIC)
                    : List.of(Modifier.STATIC))
            .returns(type.name())
            .addParameter(Decoder.class, "input");
    CodeBlock input = CodeBlock.of("input");
    TypeBody body = type.body();
    if (body instanceof TypeBody.Union union) {
      method.addCode(new UnionReading(union, readers, reading, tests).code());
    } else if (body instanceof TypeBody.Options options && options.growing()) {
      method
          .addStatement(
              options.tolerant()
                  ? "$1T option = $1T.fromValue(input.text())"
                  : "$1T option = new $1T(input.text())",
              type.name())
          .beginControlFlow("if (!option.isKnown())")
          .addStatement("input.acceptNewOption()")
          .endControlFlow()
          .addStatement("return option");
    } else if (body instanceof TypeBody.Options options) {
      method.addStatement(
          "return $L", option(type.name(), options, reading.value(options.valueType(), input, 0)));
    } else if (body instanceof TypeBody.Wrapper wrapper) {
      method.addStatement("return new $T($L)", type.name(), reading.value(wrapper.value(), input));
    } else if (body instanceof TypeBody.Tuple tuple) {
      method.addStatement("$T items = input.array()", Items.class);
      method.addStatement("return items.complete($L)", construction(type, reading.of(tuple)));
    } else if (RecordEmitter.isTooWide(type)) {
      method.addStatement("return new $T(input)", type.name());
    } else {
      TypeBody.Fields fields = (TypeBody.Fields) body;
      method.addStatement(Reading.open(fields));
      method.addStatement("return members.complete($L)", construction(type, reading.of(fields)));
    }
    return method.build();
  }

  private static CodeBlock option(ClassName type, TypeBody.Options options, CodeBlock value) {
    if (options.open()) {
      return CodeBlock.of(options.tolerant() ? "$T.fromValue($L)" : "new $T($L)", type, value);
    }
    return CodeBlock.of(
        options.tolerant()
            ? "input.option($1T.fromValue($2L),$W$1T::isKnown)"
            : "input.converted($2L, $1T::fromValue)",
        type,
        value);
  }

  private static CodeBlock construction(Declaration type, List<CodeBlock> values) {
    return CodeBlock.of(
        values.isEmpty() ? "new $T($L)" : "new $T(\n$L)",
        type.name(),
        CodeBlock.join(values, ",\n"));
  }
}
