/** State machines whose transitions depend on roles, conditions and the payload. */
@NullMarked
package dev.formwright.runtime.workflow;

import org.jspecify.annotations.NullMarked;
