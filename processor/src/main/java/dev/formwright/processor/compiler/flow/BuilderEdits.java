package dev.formwright.processor.compiler.flow;

import com.sun.source.tree.Tree;
import dev.formwright.processor.compiler.catalog.GeneratedType;
import dev.formwright.processor.compiler.legend.TypeLegend;
import dev.formwright.processor.compiler.verdict.BuildOptions;
import dev.formwright.processor.compiler.verdict.Sketch;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a new builder holds, and what its methods other than setters make of that. */
final class BuilderEdits {

  private BuilderEdits() {}

  static Sketch.Fields initial(GeneratedType type) {
    Sketch.Fields content = Sketch.Fields.EMPTY;
    for (TypeLegend.Setter setter : type.legend().setters().values()) {
      if (setter.fixed() != null) {
        content = content.with(setter.jsonName(), Sketch.of(setter.fixed()), null);
      }
    }
    return content;
  }

  /**
   * The edit that a method makes, or null if the method is not known.
   *
   * @param options null if the method is given more than options, such as a live schema
   */
  static @Nullable UnaryOperator<Sketch.Fields> by(
      String method,
      GeneratedType type,
      List<Knowledge> arguments,
      @Nullable BuildOptions options,
      Tree at) {
    String named =
        !arguments.isEmpty() && arguments.get(0).constant() instanceof String text ? text : null;
    UnaryOperator<Sketch.Fields> anything = content -> Sketch.Fields.UNKNOWN;
    return switch (method) {
      case "without" -> named == null ? anything : content -> without(named, content, type, at);
      case "additionalProperty" ->
          named == null
              ? anything
              : content -> content.with(named, Mirrors.orJsonNull(arguments.get(1).sketch()), at);
      case "withDefaults" -> content -> withDefaults(content, type, at);
      case "withForcedValues" ->
          options == null
              ? anything
              : content -> type.embedding().edits().withForcedValues(content, options, at);
      case "withoutHiddenValues" ->
          options == null
              ? anything
              : content -> type.embedding().edits().withoutHiddenValues(content, options, at);
      default -> {
        TypeLegend.Setter removed =
            arguments.isEmpty() ? type.setterAfter("without", method) : null;
        yield removed == null
            ? null
            : content -> content.with(removed.jsonName(), Sketch.missing(), at);
      }
    };
  }

  /** The name counts as one in Java only if no property and no member has it in JSON. */
  private static Sketch.Fields without(
      String name, Sketch.Fields content, GeneratedType type, Tree at) {
    TypeLegend.Setter byJavaName =
        type.javaName(name) == null ? type.legend().setters().get(name) : null;
    Sketch namesake = content.get(name).value();
    Sketch.Fields removed = content.with(name, Sketch.missing(), at);
    if (byJavaName == null || !namesake.blurred().mayBeMissing()) {
      return removed;
    }
    Sketch.Entry entry = content.get(byJavaName.jsonName());
    Sketch left =
        namesake instanceof Sketch.Missing ? Sketch.missing() : entry.value().or(Sketch.missing());
    return removed.with(byJavaName.jsonName(), left, entry.setter());
  }

  private static Sketch.Fields withDefaults(Sketch.Fields content, GeneratedType type, Tree at) {
    Sketch.Fields filled = content;
    for (TypeLegend.Setter setter : type.legend().setters().values()) {
      if (setter.fallback() != null) {
        Sketch.Entry before = content.get(setter.jsonName());
        filled =
            filled.with(
                setter.jsonName(),
                before.value().orIfMissing(Sketch.of(setter.fallback())),
                before.value() instanceof Sketch.Missing ? at : before.setter());
      }
    }
    return filled;
  }
}
