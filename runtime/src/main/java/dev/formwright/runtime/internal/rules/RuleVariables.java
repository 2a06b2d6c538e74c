package dev.formwright.runtime.internal.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a rule reads from its data. */
public final class RuleVariables {
  private RuleVariables() {}

  /** The dot paths that the rule reads from its scope; the empty one where they are computed. */
  public static Set<String> of(Term rule) {
    Set<String> paths = new LinkedHashSet<>(rule.accept(new OwnPaths()));
    for (int i = 0; i < rule.arguments().size(); i++) {
      if (!rule.runsOnItems(i)) {
        paths.addAll(of(rule.arguments().get(i)));
      }
    }
    return paths;
  }

  /** The rule and the terms inside it. A {@code var} counts as one. */
  public static Stream<Term> parts(Term rule) {
    Stream<Term> inner =
        rule.applies(BuiltIn.VAR)
            ? Stream.empty()
            : rule.arguments().stream().flatMap(RuleVariables::parts);
    return Stream.concat(Stream.of(rule), inner);
  }

  public static boolean isReader(Term term) {
    return term instanceof Term.Variable
        || (term instanceof Term.Operation operation
            && operation.operator().kind() == BuiltIn.Kind.READER);
  }

  /** The paths that a term reads by itself, apart from its arguments. */
  private static final class OwnPaths implements Term.Visitor<List<String>> {
    @Override
    public List<String> literal(Term.Literal literal) {
      return List.of();
    }

    @Override
    public List<String> list(Term.ListOf list) {
      return List.of();
    }

    @Override
    public List<String> variable(Term.Variable variable) {
      return List.of(variable.path());
    }

    @Override
    public List<String> operation(Term.Operation operation) {
      if (operation.applies(BuiltIn.VAR)) {
        return List.of("");
      }
      return isReader(operation)
          ? parts(operation)
              .map(Term::json)
              .filter(JsonNode::isTextual)
              .map(JsonNode::textValue)
              .toList()
          : List.of();
    }

    @Override
    public List<String> custom(Term.Custom custom) {
      return List.of();
    }
  }
}
