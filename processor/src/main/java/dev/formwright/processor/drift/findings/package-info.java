/** What a drift check finds, and which findings fail a build. */
@NullMarked
package dev.formwright.processor.drift.findings;

import org.jspecify.annotations.NullMarked;
