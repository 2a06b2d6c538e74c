package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.RuleException;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNode;
import java.util.Collections;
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
  private final JsonNode json;
  private final JsonLogicNode tree;
  private final @Nullable JsonNode sources;

  private Rule(String name, JsonNode json) {
    this.name = name;
    this.json = json;
    this.tree = Syntax.parse(json);
    this.sources = json.size() == 1 ? json.get(ENUM_FROM) : null;
  }

  public static Rule of(String name, JsonNode json) {
    Syntax.checkDepth(json, 1);
    return new Rule(name, json.deepCopy());
  }

  /** A rule that errors name by how its JSON starts. */
  public static Rule unnamed(JsonNode json) {
    Syntax.checkDepth(json, 1);
    String text = JsonValues.display(json);
    String excerpt =
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
    return new Rule(excerpt, json.deepCopy());
  }

  public static Rule parse(String name, String json) {
    // The text is the program's own, and may come from a build with raised limits.
    Limits limits = Limits.none().with(Limit.NESTING, Syntax.DEEPEST);
    return new Rule(name, PayloadReader.read(json, limits));
  }

  /** The operators that need no {@link Environment}, in a fixed order. */
  public static Set<String> builtInOperators() {
    return Collections.unmodifiableSet(BuiltIn.BY_KEY.keySet());
  }

  public String name() {
    return name;
  }

  /** A copy of the rule as it was written. */
  public JsonNode json() {
    return json.deepCopy();
  }

  public JsonNode apply(JsonNode data, Environment environment) {
    return new Run(name, environment, null).result(tree, data);
  }

  /**
   * Like {@link #apply}, but a null member of the scope object reads as NaN, as in a form. A number
   * that only passes through in a list or object keeps all its digits.
   */
  public JsonNode applyToForm(JsonNode scope, Environment environment) {
    if (sources != null) {
      return EnteredValues.gather(sources, scope);
    }
    return new Run(name, environment, scope.isObject() ? scope : null).result(tree, scope);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule rule
        && name.equals(rule.name)
        && JsonValues.equal(json, rule.json);
  }

  @Override
  public int hashCode() {
    // Not the JSON's own hash, which tells 2 from 2.0.
    return 31 * name.hashCode() + JsonValues.canonical(json).hashCode();
  }

  @Override
  public String toString() {
    return name + ": " + JsonValues.display(json);
  }
}
