package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.JavaType;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.runtime.binding.Decoder;
import dev.formwright.runtime.json.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the case of a union: by JSON type, then by tag, then by validating against the cases. */
final class UnionReading {
  // A switch on more strings could pass the size limit of a method.
  private static final int MOST_TAGS = 500;
  private static final CodeBlock JSON = CodeBlock.of("json");

  private final TypeBody.Union union;
  private final Readers readers;
  private final Reading reading;
  private final CaseTests tests;
  private final CodeBlock.Builder choices = CodeBlock.builder();

  UnionReading(TypeBody.Union union, Readers readers, Reading reading, CaseTests tests) {
    this.union = union;
    this.readers = readers;
    this.reading = reading;
    this.tests = tests;
  }

  CodeBlock code() {
    List<TypeBody.Case> typed =
        union.cases().stream().filter(each -> !each.kinds().isEmpty()).toList();
    typed.stream()
        .filter(TypeBody.Case::decidedByKind)
        .forEach(each -> choose(each, isOfKinds(each.kinds())));
    CodeBlock byKind = choices.build();
    choices.clear();
    List<TypeBody.Case> open = typed.stream().filter(each -> !each.decidedByKind()).toList();
    open.forEach(this::chooseIfValid);
    CodeBlock.Builder code = CodeBlock.builder();
    if (!byKind.isEmpty() || !choices.isEmpty()) {
      code.addStatement("$T json = input.peek()", JsonNode.class);
    }
    // What no test could place, such as an unfinished value in a nested builder, goes where it
    // fits.
    List<CodeBlock> left =
        union.cases().stream()
            .filter(each -> each.kinds().isEmpty() || !each.decidedByKind())
            .filter(each -> !union.isUnrecognized(each.type()))
            .map(each -> readers.reference(each.type()))
            .toList();
    return code.add(byKind)
        .add(byTag(open))
        .add(choices.build())
        .addStatement(
            left.size() > 1 ? "return input.firstFit(\n$L)" : "return input.firstFit($L)",
            CodeBlock.join(left, ",\n"))
        .build();
  }

  private CodeBlock byTag(List<TypeBody.Case> cases) {
    Map<String, Long> uses =
        cases.stream()
            .flatMap(each -> labels(each).stream())
            .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
    Set<String> all = uses.keySet();
    if (union.tag() == null
        || all.isEmpty()
        || all.size() > MOST_TAGS
        || !all.stream().allMatch(JavaText::isConstant)) {
      return CodeBlock.of("");
    }
    CodeBlock tag = JavaText.literal(union.tag());
    List<String> shared = all.stream().filter(label -> uses.getOrDefault(label, 0L) > 1).toList();
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (input.tag($L))", tag);
    for (TypeBody.Case each : cases) {
      List<String> own = labels(each).stream().filter(label -> !shared.contains(label)).toList();
      if (!own.isEmpty()) {
        code.beginControlFlow("case $L ->", Reading.literals(own))
            .addStatement(read(each.type()))
            .endControlFlow();
      }
    }
    if (!shared.isEmpty()) {
      code.add("case $L -> {}\n", Reading.literals(shared));
    }
    if (union.unrecognized() == null) {
      code.addStatement("default -> input.refuseTag($L)", tag);
    } else {
      code.beginControlFlow("default ->")
          .beginControlFlow("if (input.toleratesTag($L))", tag)
          .addStatement(read(union.unrecognized().type()))
          .endControlFlow()
          .endControlFlow();
    }
    return code.endControlFlow().build();
  }

  private static List<String> labels(TypeBody.Case each) {
    return each.tags().stream().map(Decoder::tagOf).distinct().toList();
  }

  private void chooseIfValid(TypeBody.Case each) {
    List<CodeBlock> valid =
        each.schemas().stream()
            .flatMap(
                schema ->
                    Stream.ofNullable(tests.matches(schema, JSON, CodeBlock.of("input.context()"))))
            .toList();
    if (!valid.isEmpty()) {
      CodeBlock kinds = isOfKinds(each.kinds());
      boolean several = each.kinds().families().size() > 1;
      choose(
          each,
          CodeBlock.of(
              (several ? "($L)" : "$L") + "$W&& " + (valid.size() > 1 ? "($L)" : "$L"),
              kinds,
              CodeBlock.join(valid, "$W|| ")));
    }
  }

  private void choose(TypeBody.Case each, CodeBlock test) {
    choices.beginControlFlow("if ($L)", test).addStatement(read(each.type())).endControlFlow();
  }

  private CodeBlock read(String type) {
    return CodeBlock.of(
        "return $L", reading.value(new JavaType.Declared(type), CodeBlock.of("input"), 0));
  }

  private static CodeBlock isOfKinds(Kinds kinds) {
    if (kinds.equals(Kinds.NULL)) {
      return CodeBlock.of("json.isNull()");
    }
    Map<Kinds, String> tests =
        Map.of(
            Kinds.STRING,
            "isTextual",
            Kinds.BOOLEAN,
            "isBoolean",
            Kinds.ARRAY,
            "isArray",
            Kinds.OBJECT,
            "isObject");
    return kinds.families().stream()
        .map(
            family ->
                family.equals(Kinds.INTEGER)
                    ? CodeBlock.of("$T.isInteger(json)", Numbers.class)
                    : CodeBlock.of("json.$L()", tests.getOrDefault(family, "isNumber")))
        .collect(CodeBlock.joining("$W|| "));
  }
}
