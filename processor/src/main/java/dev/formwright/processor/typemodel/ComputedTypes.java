package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.rules.Term;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Infers the Java types of a scope's computed values from their rules. */
final class ComputedTypes implements Term.Visitor<JavaType.Plain> {

  private final Typing typing;
  private final Subject subject;

  private ComputedTypes(Typing typing, Subject subject) {
    this.typing = typing;
    this.subject = subject;
  }

  static List<TypeBody.ComputedValue> of(Typing typing, Subject subject) {
    Map<String, ScopedRule> rules = new LinkedHashMap<>();
    subject.nodes().stream()
        .flatMap(node -> Stream.ofNullable(node.scope()))
        .forEach(scope -> scope.computedValues().forEach(rules::putIfAbsent));
    Map<String, String> names = typing.memberNames.ofComputedValues(subject, rules.keySet());
    List<TypeBody.ComputedValue> values = new ArrayList<>();
    rules.forEach(
        (name, scoped) -> {
          JavaType.Plain type = scoped.rule().tree().accept(new ComputedTypes(typing, subject));
          if (type == JavaType.Plain.NULL || type == JavaType.Plain.JSON) {
            type = JavaType.Plain.JSON;
            typing.note(
                "untyped",
                scoped.location(),
                "This computed value is a JsonNode, because its rule may give more than one type.");
          }
          String key = MemberNames.computedKey(subject, name);
          values.add(
              new TypeBody.ComputedValue(
                  key,
                  Objects.requireNonNull(names.get(key)),
                  scoped.rule(),
                  type,
                  typing.secrets.isReadBy(scoped.rule(), subject)));
        });
    return List.copyOf(values);
  }

  @Override
  public JavaType.Plain literal(Term.Literal literal) {
    return of(Kinds.of(literal.json()), null);
  }

  @Override
  public JavaType.Plain list(Term.ListOf list) {
    return JavaType.Plain.JSON;
  }

  @Override
  public JavaType.Plain variable(Term.Variable variable) {
    JavaType.Plain found =
        variable.steps().isEmpty() ? JavaType.Plain.JSON : typeAt(variable.steps());
    return either(found, anyOf(variable.arguments().stream().skip(1)));
  }

  @Override
  public JavaType.Plain operation(Term.Operation operation) {
    List<Term> arguments = operation.arguments();
    return switch (operation.operator().result()) {
      case BOOLEAN -> JavaType.Plain.BOOLEAN;
      case NUMBER -> JavaType.Plain.DECIMAL;
      case TEXT -> JavaType.Plain.STRING;
      case DATE -> JavaType.Plain.DATE;
      case LIST, UNKNOWN -> JavaType.Plain.JSON;
      case AN_ARGUMENT -> anyOf(arguments.stream());
      case CHOSEN_BRANCH ->
          anyOf(
              IntStream.range(0, arguments.size())
                  .filter(index -> index % 2 == 1 || index == arguments.size() - 1)
                  .mapToObj(arguments::get));
      case ACCUMULATOR -> anyOf(arguments.stream().skip(1));
    };
  }

  @Override
  public JavaType.Plain custom(Term.Custom custom) {
    return JavaType.Plain.JSON;
  }

  private JavaType.Plain anyOf(Stream<Term> terms) {
    return terms.map(term -> term.accept(this)).reduce(JavaType.Plain.NULL, ComputedTypes::either);
  }

  private static JavaType.Plain either(JavaType.Plain first, JavaType.Plain second) {
    if (first == second || first == JavaType.Plain.NULL || second == JavaType.Plain.NULL) {
      return first == JavaType.Plain.NULL ? second : first;
    }
    boolean text =
        EnumSet.of(first, second).equals(EnumSet.of(JavaType.Plain.DATE, JavaType.Plain.STRING));
    return text ? JavaType.Plain.STRING : JavaType.Plain.JSON;
  }

  private JavaType.Plain typeAt(List<String> path) {
    Outline outline = subject.outline().flat();
    for (String step : path) {
      SchemaSet member = outline.object().properties().get(step);
      if (member == null) {
        return JavaType.Plain.JSON;
      }
      outline = typing.outlines.of(member).flat();
    }
    return of(outline.kinds(), outline.values().format());
  }

  private static JavaType.Plain of(Kinds all, @Nullable Format format) {
    Kinds kinds = all.withoutNull();
    if (kinds.isEmpty()) {
      return JavaType.Plain.NULL;
    } else if (kinds.isWithin(Kinds.NUMBER)) {
      return JavaType.Plain.DECIMAL;
    } else if (kinds.equals(Kinds.STRING)) {
      return format == Format.DATE ? JavaType.Plain.DATE : JavaType.Plain.STRING;
    }
    return kinds.equals(Kinds.BOOLEAN) ? JavaType.Plain.BOOLEAN : JavaType.Plain.JSON;
  }
}
