/**
 * JsonLogic with the results of json-logic-js. A missing node stands for JavaScript's undefined.
 */
@InternalApi
@NullMarked
package dev.formwright.runtime.logic;

import dev.formwright.runtime.internal.InternalApi;
import org.jspecify.annotations.NullMarked;
