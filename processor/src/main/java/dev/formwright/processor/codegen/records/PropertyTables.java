package dev.formwright.processor.codegen.records;

import com.fasterxml.jackson.databind.node.TextNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.typemodel.Component;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.runtime.binding.PropertyTable;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the table by which a builder knows its properties at run time. */
final class PropertyTables {
  static final String FIELD = "PROPERTIES";

  // Each takes a call in one chain, and javac follows a chain on its stack.
  private static final int MOST_SHOWN_BY_TYPE = 50;

  private PropertyTables() {}

  static FieldSpec of(EmittedType site, TypeBody.Fields fields) {
    // A schema may have a type of its own with this name, which is left to it.
    ClassName table = site.names().of(ClassName.get(PropertyTable.class));
    CodeBlock.Builder code = CodeBlock.builder().add("new $T($L)", table, names(fields));
    if (fields.rest() != null) {
      code.add(fields.rest().mayShowSecret() ? "\n.openToSecrets()" : "\n.open()");
    }
    addFixedValues(fields, code);
    addSecrets(site, fields, code);
    return FieldSpec.builder(table, FIELD, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer("$>$>$L$<$<", code.build())
        .build();
  }

  private static CodeBlock names(TypeBody.Fields fields) {
    Map<String, String> names = new LinkedHashMap<>();
    fields.properties().forEach(each -> names.put(each.jsonName(), each.name()));
    // A field that a form always hides has no component, but is no typo either.
    fields.hidden().forEach(name -> names.putIfAbsent(name, name));
    return names.entrySet().stream()
        .map(
            each ->
                CodeBlock.of(
                    "\n$L, $L", JavaText.literal(each.getKey()), JavaText.literal(each.getValue())))
        .collect(CodeBlock.joining(","));
  }

  private static void addFixedValues(TypeBody.Fields fields, CodeBlock.Builder code) {
    List<String> members =
        fields.properties().stream()
            .filter(each -> each.fixedValue() != null)
            .map(
                each ->
                    JsonWriter.write(TextNode.valueOf(each.jsonName())) + ":" + each.fixedValue())
            .toList();
    if (!members.isEmpty()) {
      code.add("\n.fixed($L)", JavaText.literal("{" + String.join(",", members) + "}"));
    }
  }

  private static void addSecrets(EmittedType site, TypeBody.Fields fields, CodeBlock.Builder code) {
    Reading reading = new Reading(site.readers(), site.names(), site.type().name());
    List<String> masked = new ArrayList<>();
    int shown = 0;
    for (Component property : fields.properties()) {
      if (property.is(Component.Trait.HOLDS_SECRET) && shown++ < MOST_SHOWN_BY_TYPE) {
        code.add(
            "\n.shownAs($L, $L)",
            JavaText.literal(property.jsonName()),
            reading.function(property.type(), 0));
      } else if (property.mayShowSecret()) {
        masked.add(property.jsonName());
      }
    }
    if (!masked.isEmpty()) {
      code.add("\n.secret($L)", Reading.literals(masked));
    }
  }
}
