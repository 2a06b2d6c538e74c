package dev.formwright.runtime;

/**
 * An operator that {@link java.util.ServiceLoader} finds: list its class in {@code
 * META-INF/services/dev.formwright.runtime.NamedOperator}. Built-in operators, and those given to
 * {@code withOperator}, come first.
 */
public interface NamedOperator extends Operator {
  /** The name by which rules call this operator. */
  String name();
}
