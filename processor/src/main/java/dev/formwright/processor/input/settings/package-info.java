/** Build parameters, from the text users write to the options of each schema file. */
@NullMarked
package dev.formwright.processor.input.settings;

import org.jspecify.annotations.NullMarked;
