package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.RuleException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A named JsonLogic rule, parsed once. Immutable and thread-safe.
 *
 * <p>In results, a whole number that a long holds is an int or long node, any other number a double
 * node, and undefined the null node. Applying a rule throws {@link RuleException} where an operator
 * is missing or throws, and {@code LimitExceededException} past a limit.
 */
public final class Rule {
  /**
   * The operator behind the directive of this name, which no schema can call. It takes each path as
   * a {@code var}, so that the drift check sees what is read; as a list of names where one has a
   * dot; and null where that is allowed too.
   */
  public static final String ENUM_FROM = "__enumFrom";

  private static final int LONGEST_EXCERPT = 100;

  private final String name;
  private final Term tree;

  private Rule(String name, Term tree) {
    this.name = name;
    this.tree = tree;
  }

  public static Rule of(String name, JsonNode json) {
    return new Rule(name, Term.parseCopy(json));
  }

  /** A rule that errors name by how its JSON starts. */
  public static Rule unnamed(JsonNode json) {
    Term tree = Term.parseCopy(json);
    String text = JsonValues.display(json);
    String excerpt =
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
    return new Rule(excerpt, tree);
  }

  public static Rule parse(String name, String json) {
    // The text is the program's own, and may come from a build with raised limits.
    Limits limits = Limits.none().with(Limit.NESTING, Term.DEEPEST);
    return new Rule(name, Term.parse(PayloadReader.read(json, limits)));
  }

  /** The operators that need no {@link Environment}, in a fixed order. */
  public static Set<String> builtInOperators() {
    return BuiltIn.symbols();
  }

  public String name() {
    return name;
  }

  /** A copy of the rule as it was written. */
  public JsonNode json() {
    return tree.json().deepCopy();
  }

  /** For Formwright's own modules. The tree's types are not API. */
  @SuppressWarnings("exports")
  public Term tree() {
    return tree;
  }

  public JsonNode apply(JsonNode data, Environment environment) {
    return new Run(name, environment, null).result(tree, data);
  }

  /**
   * Like {@link #apply}, but a null member of the scope object reads as NaN, as in a form. A number
   * that only passes through in a list or object keeps all its digits.
   */
  public JsonNode applyToForm(JsonNode scope, Environment environment) {
    if (tree instanceof Term.Custom custom && custom.name().equals(ENUM_FROM)) {
      return EnteredValues.gather(custom.arguments(), scope);
    }
    return new Run(name, environment, scope.isObject() ? scope : null).result(tree, scope);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule rule
        && name.equals(rule.name)
        && JsonValues.equal(tree.json(), rule.tree.json());
  }

  @Override
  public int hashCode() {
    // Not the JSON's own hash, which tells 2 from 2.0.
    return 31 * name.hashCode() + JsonValues.canonical(tree.json()).hashCode();
  }

  @Override
  public String toString() {
    return name + ": " + JsonValues.display(tree.json());
  }
}
