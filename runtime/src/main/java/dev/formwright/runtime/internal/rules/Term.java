package dev.formwright.runtime.internal.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A JsonLogic rule, or a part of one. Code that tells the kinds apart implements {@link Visitor},
 * and switches on {@link BuiltIn} with no default, so that a new kind or operator fails to compile
 * until it is handled. The JSON is shared and must not be changed.
 */
public sealed interface Term {
  /** Parsing and running recurse, and any thread's stack holds this many levels. */
  int DEEPEST = 1_000;

  /** Any JSON is a rule, so this fails only past {@link #DEEPEST} levels. */
  static Term parse(JsonNode json) {
    TermParser.checkDepth(json, 1);
    return TermParser.parse(json);
  }

  /** Like {@link #parse}, for JSON that its owner may go on to change. */
  static Term parseCopy(JsonNode json) {
    TermParser.checkDepth(json, 1);
    return TermParser.parse(json.deepCopy());
  }

  /** The term as it was written. */
  JsonNode json();

  /** The arguments of an operator, or the items of a list. */
  List<Term> arguments();

  <R> R accept(Visitor<R> visitor);

  /** Whether this applies the operator. A {@link Variable} applies {@code var}. */
  default boolean applies(BuiltIn operator) {
    return this instanceof Operation operation
        ? operation.operator() == operator
        : operator == BuiltIn.VAR && this instanceof Variable;
  }

  /** Whether the variables in that argument belong to the item of a list, as in {@code map}. */
  default boolean runsOnItems(int argument) {
    return argument == 1
        && this instanceof Operation operation
        && operation.operator().kind() == BuiltIn.Kind.LOOP;
  }

  /** One method for each kind of term. */
  interface Visitor<R> {
    R literal(Literal literal);

    R list(ListOf list);

    R variable(Variable variable);

    R operation(Operation operation);

    R custom(Custom custom);
  }

  /**
   * A scalar, or an object that is no operation because it has several members or none.
   *
   * @param value the JSON, with a number in the form in which rules compute
   */
  record Literal(JsonNode json, JsonNode value) implements Term {
    @Override
    public List<Term> arguments() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /**
   * A list whose items are rules.
   *
   * @param isFlat whether every item is a scalar, so that the JSON is the list's value
   */
  record ListOf(JsonNode json, List<Term> arguments, boolean isFlat) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.list(this);
    }
  }

  /**
   * A {@code var} whose path is written out. One that computes its path is an {@link Operation}.
   *
   * @param path such as {@code address.city}; empty for all of the data
   * @param steps the path split at its dots
   * @param arguments the path as written, and then the value for when nothing is there
   */
  record Variable(JsonNode json, String path, List<String> steps, List<Term> arguments)
      implements Term {
    /** Whether the path is a text that is not empty, rather than an index or all of the data. */
    public boolean isNamed() {
      return !path.isEmpty() && arguments.get(0).json().isTextual();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /** A built-in operator. As in JavaScript, it may be given too few arguments or too many. */
  record Operation(JsonNode json, BuiltIn operator, List<Term> arguments) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.operation(this);
    }
  }

  /** An operator that is not built in, which the application has to supply. */
  record Custom(JsonNode json, String name, List<Term> arguments) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.custom(this);
    }
  }
}
