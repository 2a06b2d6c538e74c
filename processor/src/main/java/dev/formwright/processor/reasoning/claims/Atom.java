package dev.formwright.processor.reasoning.claims;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.List;
import java.util.stream.Stream;

/** A statement about a payload that has no statements of the same payload as its parts. */
public sealed interface Atom {
  /** The same for atoms that mean the same. */
  String key();

  /** The places that the statement is about. */
  List<Address> reads();

  /** There is a value at the address, and it has the trait. */
  record Has(Address at, Trait trait) implements Atom {
    @Override
    public String key() {
      return at + " has " + trait.key();
    }

    @Override
    public List<Address> reads() {
      return List.of(at);
    }
  }

  /** A statement that depends on the result of a rule. */
  sealed interface OfRule extends Atom {
    Formula formula();

    @Override
    default List<Address> reads() {
      return formula().variables();
    }
  }

  /** The result of a rule is strictly the expected value. */
  record Gives(Formula formula, JsonNode expected) implements OfRule {
    @Override
    public String key() {
      return formula.key() + " gives " + JsonValues.canonical(expected);
    }
  }

  /** The result of a rule can serve as a limit. */
  record Usable(Formula formula, Constraint constraint) implements OfRule {
    @Override
    public String key() {
      return formula.key() + " usable as " + constraint;
    }
  }

  /** The value at the address keeps to a computed limit, if that is usable. */
  record Keeps(Address at, Formula formula, Constraint constraint) implements OfRule {
    @Override
    public String key() {
      return at + " keeps " + constraint + " " + formula.key();
    }

    @Override
    public List<Address> reads() {
      return Stream.concat(Stream.of(at), formula.variables().stream()).toList();
    }
  }

  /**
   * The value is valid against a schema that is too large to unfold, or that never ends.
   *
   * @param label the same for schemas that are to be taken as equal
   */
  record Fits(Address at, SchemaNode schema, String label) implements Atom {
    @Override
    public String key() {
      return at + " fits " + label;
    }

    @Override
    public List<Address> reads() {
      return List.of(at);
    }
  }

  /** The body holds for at least so many of the places that the wildcard stands for. */
  record Some(int least, Address wildcard, Claim body) implements Atom {
    @Override
    public String key() {
      return least + " of " + wildcard + " " + body.id();
    }

    @Override
    public List<Address> reads() {
      return List.of(wildcard);
    }
  }
}
