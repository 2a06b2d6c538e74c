package dev.formwright.runtime.internal.model;

/** A question about the value of the node that declares it. Compared by identity. */
public final class Condition {
  private final Guard precondition;
  private final SchemaNode test;

  public Condition(Guard precondition, SchemaNode test) {
    this.precondition = precondition;
    this.test = test;
  }

  /** The branch in which this condition stands. Outside it the condition is false, untested. */
  public Guard precondition() {
    return precondition;
  }

  /** The condition holds when the value is valid against this node. */
  public SchemaNode test() {
    return test;
  }
}
