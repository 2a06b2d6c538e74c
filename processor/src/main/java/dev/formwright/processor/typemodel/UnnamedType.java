package dev.formwright.processor.typemodel;

/** A type before names are shared out. */
record UnnamedType(TypePath path, TypeBody body, Notes notes) {}
