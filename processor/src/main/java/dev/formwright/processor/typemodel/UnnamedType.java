package dev.formwright.processor.typemodel;

import java.util.function.UnaryOperator;

/** A type before names are shared out. */
record UnnamedType(TypePath path, TypeBody body, Notes notes) {
  UnnamedType withComponents(UnaryOperator<Component> change) {
    return new UnnamedType(path, body.withComponents(change), notes);
  }
}
