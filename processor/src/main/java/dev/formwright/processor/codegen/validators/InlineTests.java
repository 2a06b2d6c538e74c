package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.Plan;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Expressions for the small schemas that conditions and alternatives mostly are. */
final class InlineTests {
  private InlineTests() {}

  /** Whether a value is valid against the node, or null if that takes a method. */
  static @Nullable Logic of(SchemaNode node, CodeBlock value, MethodBody caller) {
    if (Nodes.allowsAnything(node)) {
      return Logic.TRUE;
    }
    Guarded<Keyword> only = onlyKeyword(node);
    if (only != null && only.value() instanceof Keyword.Type type) {
      return ValueChecks.hasType(value, type.types());
    }
    if (only != null && only.value() instanceof Keyword.Const constant) {
      return ValueChecks.isEqual(value, constant.value(), caller);
    }
    return value.equals(MethodBody.VALUE) && caller.is(JsonType.OBJECT).isTrue()
        ? selection(node, caller)
        : null;
  }

  static @Nullable Guarded<Keyword> onlyKeyword(SchemaNode node) {
    return node.clauses().size() == 1 ? onlyLink(node.clauses().get(0)) : null;
  }

  /** The clause's keyword, if no branch or rule has a say in it. */
  static @Nullable Guarded<Keyword> onlyLink(Clause clause) {
    return clause.fixed() == null ? null : clause.chain().get(0);
  }

  /** For "these properties are there, with these texts", which a text comparison settles. */
  private static @Nullable Logic selection(SchemaNode node, MethodBody caller) {
    Set<String> required = new HashSet<>();
    Map<String, JsonNode> selected = new LinkedHashMap<>();
    for (Clause clause : node.clauses()) {
      Guarded<Keyword> link = onlyLink(clause);
      Keyword keyword = link == null ? null : link.value();
      if (keyword instanceof Keyword.Required name) {
        required.add(name.name());
      } else if (!(keyword instanceof Keyword.Members members)
          || !Plan.usesLookups(members)
          || !addSelections(members, selected)) {
        return null;
      }
    }
    if (!required.equals(selected.keySet())) {
      return null;
    }
    List<Logic> tests = new ArrayList<>();
    selected.forEach(
        (name, text) ->
            tests.add(
                ValueChecks.isEqual(
                    CodeBlock.of("value.path($L)", JavaText.literal(name)), text, caller)));
    return Logic.all(tests);
  }

  private static boolean addSelections(Keyword.Members members, Map<String, JsonNode> selected) {
    for (Keyword.Property property : members.properties()) {
      Guarded<Keyword> only = onlyKeyword(property.schema());
      if (only == null
          || !property.declared().contains(Guard.ALWAYS)
          || !(only.value() instanceof Keyword.Const constant)
          || !(constant.value().isTextual() || constant.value().isBoolean())) {
        return false;
      }
      selected.put(property.name(), constant.value());
    }
    return true;
  }
}
