package dev.formwright.processor.typemodel;

/**
 * The type for one place of use.
 *
 * @param nullable whether JSON's null is valid there and needs a place beside the type
 * @param loose whether some valid values do not fit the type
 */
record Slot(JavaType type, boolean nullable, boolean loose, Subject subject) {}
