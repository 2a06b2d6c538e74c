/** What generated records call to read, write and build themselves, and a module for Jackson 3. */
@NullMarked
package dev.formwright.runtime.binding;

import org.jspecify.annotations.NullMarked;
