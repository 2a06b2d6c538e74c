package dev.formwright.processor.types;

/** A type before names are shared out. */
record UnnamedType(TypePath path, Body body, Notes notes) {}
