/**
 * Java names that compile whatever a schema calls things, and that depend as little as possible on
 * one another.
 */
@NullMarked
package dev.formwright.processor.typemodel.naming;

import org.jspecify.annotations.NullMarked;
