package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value that may depend on the payload. */
public sealed interface Operand {

  /** The rules that it takes to work this out. */
  default List<ScopedRule> rules() {
    return List.of();
  }

  /** The links of a chain that have a value. */
  static List<Guarded<Operand>> results(List<Guarded<Operand>> chain) {
    return chain.stream().filter(link -> !(link.value() instanceof None)).toList();
  }

  /** No value. A branch that writes a keyword out ends a chain of computed ones with this. */
  record None() implements Operand {}

  record Constant(JsonNode value) implements Operand {}

  record Result(ScopedRule rule) implements Operand {
    @Override
    public List<ScopedRule> rules() {
      return List.of(rule);
    }
  }

  /** Text with placeholders: the parts, joined. */
  record Template(List<Part> parts) implements Operand {
    @Override
    public List<ScopedRule> rules() {
      return parts.stream().flatMap(part -> Stream.ofNullable(part.rule())).toList();
    }
  }

  /** The rule's result as text; where there is no rule or it gives {@code null}, the text. */
  record Part(String text, @Nullable ScopedRule rule) {}
}
