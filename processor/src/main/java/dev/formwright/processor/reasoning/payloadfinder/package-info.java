/** Finds payloads that bear out given claims, by repairing one fault after another. */
@NullMarked
package dev.formwright.processor.reasoning.payloadfinder;

import org.jspecify.annotations.NullMarked;
