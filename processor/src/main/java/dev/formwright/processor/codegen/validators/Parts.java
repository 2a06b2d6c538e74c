package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Spreads a validator over as many classes as the limits of a class file demand. */
final class Parts {
  // A unit of weight takes up to 11 of 65,535 constants, and 12 of 65,535 bytes of initializer.
  private static final int CAPACITY = 4_000;

  private final List<Part> parts = new ArrayList<>();
  private int weightOfLast;

  Parts(ClassName main) {
    parts.add(new Part(main));
  }

  Part first() {
    return parts.get(0);
  }

  /** The class that has room for a method of this weight. */
  Part reserve(int weight) {
    if (weightOfLast + weight > CAPACITY) {
      ClassName main = first().name();
      parts.add(new Part(main.peerClass(main.simpleName() + "Part" + (parts.size() + 1))));
      weightOfLast = 0;
    }
    weightOfLast += weight;
    return parts.get(parts.size() - 1);
  }

  List<TypeSpec> build(TypeSpec.Builder main) {
    List<TypeSpec> types = new ArrayList<>(List.of(first().build(main)));
    for (Part part : parts.subList(1, parts.size())) {
      types.add(
          part.build(
              TypeSpec.classBuilder(part.name())
                  .addJavadoc(
                      "More of {@link $T}, which one class file cannot hold.\n", first().name())
                  .addModifiers(Modifier.FINAL)
                  .addMethod(
                      MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())));
    }
    return types;
  }
}
