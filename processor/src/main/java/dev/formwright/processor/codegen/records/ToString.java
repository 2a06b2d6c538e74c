package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.runtime.check.Failure;
import java.util.List;
import java.util.StringJoiner;

/** Writes a {@code toString()} like that of a record, with a mask for each secret. */
final class ToString {
  private ToString() {}

  static MethodSpec of(Declaration type, List<Component> components) {
    MethodSpec.Builder method =
        start()
            .addStatement(
                "$1T text = new $1T($2S, $3S, $4S)",
                StringJoiner.class,
                ", ",
                type.name().simpleName() + "[",
                "]");
    for (Component component : components) {
      String name = component.name();
      if (component.is(Component.Trait.SECRET)) {
        method.addStatement("text.add($L)", JavaText.literal(name + "=" + Failure.MASK));
      } else {
        method.addStatement("text.add($L + this.$L)", JavaText.literal(name + "="), name);
      }
    }
    return method.addStatement("return text.toString()").build();
  }

  /** For a record whose one component is a secret. */
  static MethodSpec ofSecretValue(Declaration type) {
    return start()
        .addStatement("return $S", type.name().simpleName() + "[value=" + Failure.MASK + "]")
        .build();
  }

  static MethodSpec ofBuilder(Declaration type) {
    return start()
        .addStatement("return $S + json.describe()", type.name().simpleName() + ".Builder")
        .build();
  }

  private static MethodSpec.Builder start() {
    return EmittedType.method("toString", ClassName.get(String.class))
        .addAnnotation(Override.class);
  }
}
