package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.internal.model.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Writes the expression that picks a member's check by its name. Many names are first sorted into
 * groups by their hash, so that finding one costs the same however many there are.
 *
 * @param declared the check of a declared property
 * @param undeclared the check of any other member
 * @param undeclaredWeight its share of a class
 */
record NameSwitch(
    BiFunction<Keyword.Property, MethodBody, CodeBlock> declared,
    Function<MethodBody, CodeBlock> undeclared,
    int undeclaredWeight) {
  /** The most that one method holds. */
  private static final int MOST_CASES = 80;

  /** Few enough for the JIT to inline all checks of a group. */
  private static final int CASES_IN_A_GROUP = 16;

  private static final int MOST_GROUPS = 61;
  private static final int WEIGHT_OF_CASE = 3;

  CodeBlock write(List<Keyword.Property> properties, MethodBody body) {
    if (properties.size() <= MOST_CASES) {
      return byName(properties, body);
    }
    // Odd, so that all bits of the hash have a say.
    int count = Math.min(MOST_GROUPS, (properties.size() / CASES_IN_A_GROUP) | 1);
    SortedMap<Integer, List<Keyword.Property>> groups = new TreeMap<>();
    for (Keyword.Property property : properties) {
      int group = (property.name().hashCode() & Integer.MAX_VALUE) % count;
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(property);
    }
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("switch (($L.hashCode() & 0x7fffffff) % $L) {\n", body.use("name"), count)
            .indent();
    groups.forEach((group, members) -> code.add(arm("case " + group, inMethod(members, body))));
    return code.add(arm("default", undeclared.apply(body))).unindent().add("}").build();
  }

  private CodeBlock byName(List<Keyword.Property> properties, MethodBody body) {
    CodeBlock.Builder code = CodeBlock.builder().add("switch ($L) {\n", body.use("name")).indent();
    CodeBlock.Builder others = CodeBlock.builder();
    int inPlace = Math.min(properties.size(), MOST_CASES);
    for (Keyword.Property property : properties.subList(0, inPlace)) {
      CodeBlock name = JavaText.literal(property.name());
      if (JavaText.isConstant(property.name())) {
        code.add(arm(CodeBlock.of("case $L", name), declared.apply(property, body)));
      } else {
        others.add("name.equals($L)$W? ($L)$W: ", name, declared.apply(property, body));
      }
    }
    List<Keyword.Property> further = properties.subList(inPlace, properties.size());
    others.add(further.isEmpty() ? undeclared.apply(body) : inMethod(further, body));
    return code.add(arm("default", others.build())).unindent().add("}").build();
  }

  private CodeBlock inMethod(List<Keyword.Property> properties, MethodBody body) {
    return body.hoist(
        TypeName.BOOLEAN,
        "Members",
        WEIGHT_OF_CASE * Math.min(properties.size(), MOST_CASES) + undeclaredWeight,
        inner -> CodeBlock.of("return $L;\n", byName(properties, inner)));
  }

  private static CodeBlock arm(Object label, CodeBlock result) {
    return CodeBlock.of("$L ->$>$>$W$L$<$<;\n", label, result);
  }
}
