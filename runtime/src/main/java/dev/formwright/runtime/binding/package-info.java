/** What generated records call to read, write and build themselves. */
@NullMarked
package dev.formwright.runtime.binding;

import org.jspecify.annotations.NullMarked;
