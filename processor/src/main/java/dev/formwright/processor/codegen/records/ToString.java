package dev.formwright.processor.codegen.records;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.runtime.check.Failure;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes the {@code toString()} methods of generated types, with a mask for each secret. */
final class ToString {
  private ToString() {}

  static MethodSpec of(Declaration type, List<Component> components) {
    MethodSpec.Builder method = startListing(type.name().simpleName());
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

  /** Shows the title beside the value, which alone may be a UUID. */
  static MethodSpec ofOpenOption(Declaration type, boolean secret) {
    CodeBlock text =
        secret
            ? masked(type)
            : CodeBlock.of("title().equals(value) ? value : title() + $S + value + $S", " (", ")");
    return start().addStatement("return $L", text).build();
  }

  /** Shows a constant by its name, as an enum does. */
  static MethodSpec ofTolerantOption(Declaration type, boolean secret) {
    return start().addStatement("return $L", secret ? masked(type) : "BY_VALUE.name(this)").build();
  }

  private static CodeBlock masked(Declaration option) {
    return CodeBlock.of("$S", option.name().simpleName() + "[value=" + Failure.MASK + "]");
  }

  /** Takes the name of the constant that holds each value's rule. */
  static MethodSpec ofComputedValues(
      List<TypeBody.ComputedValue> values, Function<TypeBody.ComputedValue, String> rules) {
    MethodSpec.Builder method = startListing("ComputedValues");
    for (TypeBody.ComputedValue value : values) {
      if (value.secret()) {
        method.addStatement("text.add($L)", JavaText.literal(value.name() + "=" + Failure.MASK));
      } else {
        method.addStatement(
            "text.add($L + computation.describe($L))",
            JavaText.literal(value.name() + "="),
            rules.apply(value));
      }
    }
    return method.addStatement("return text.toString()").build();
  }

  static MethodSpec ofBuilder(Declaration type) {
    return start()
        .addStatement("return $S + json.describe()", type.name().simpleName() + ".Builder")
        .build();
  }

  private static MethodSpec.Builder startListing(String name) {
    return start()
        .addStatement(
            "$1T text = new $1T($2S, $3S, $4S)", StringJoiner.class, ", ", name + "[", "]");
  }

  private static MethodSpec.Builder start() {
    return EmittedType.method("toString", ClassName.get(String.class))
        .addAnnotation(Override.class);
  }
}
