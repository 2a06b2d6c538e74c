package dev.formwright.runtime.config;

/** Which way a payload of an OpenAPI document travels. */
public enum PayloadDirection {
  /**
   * To the server: {@code readOnly} properties are refused, and required {@code writeOnly} ones
   * demanded.
   */
  REQUEST,
  /**
   * From the server: {@code writeOnly} properties are refused, and required {@code readOnly} ones
   * demanded.
   */
  RESPONSE
}
