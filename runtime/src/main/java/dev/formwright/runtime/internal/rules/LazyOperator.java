package dev.formwright.runtime.internal.rules;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.List;
import java.util.function.Function;

/**
 * An application's operator that decides whether, and against what, its arguments are evaluated.
 */
public interface LazyOperator extends Function<List<JsonNode>, JsonNode> {

  /** Any exception counts as the operator's failure, unless it comes from the host. */
  JsonNode apply(List<Term> arguments, JsonNode data, Host host) throws Exception;

  /** The run that calls the operator. */
  interface Host {
    JsonNode evaluate(Term term, JsonNode data);

    /** Counts the work of going into a list or object against the limits. */
    void enter(int depth, int size);
  }

  /**
   * A Java object with no JSON form, on its way from one operator to another. Other operators, and
   * the rule's result, get its text.
   */
  final class Opaque extends POJONode {
    private static final long serialVersionUID = 1;

    public Opaque(Object value) {
      super(value);
    }
  }
}
