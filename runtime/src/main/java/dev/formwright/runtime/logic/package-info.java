/**
 * JsonLogic with the results of json-logic-js. A missing node stands for JavaScript's undefined.
 */
@NullMarked
package dev.formwright.runtime.logic;

import org.jspecify.annotations.NullMarked;
