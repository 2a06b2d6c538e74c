/** What a form shows for given values: field state, payload edits and benefits. */
@NullMarked
package dev.formwright.runtime.form;

import org.jspecify.annotations.NullMarked;
