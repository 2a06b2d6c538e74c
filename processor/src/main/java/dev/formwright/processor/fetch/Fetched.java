package dev.formwright.processor.fetch;

import org.jspecify.annotations.Nullable;

/**
 * What a reply gives to save.
 *
 * @param version the one that the reply states for the schema, if any
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Fetched(byte[] content, @Nullable String version) {}
