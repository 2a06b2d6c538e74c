package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.runtime.internal.model.Option;
import java.util.ArrayList;
import java.util.List;

/** Types the items or members of a {@code const} array or object by the values themselves. */
final class ConstantTypes {
  private final Typing typing;
  private final Subject subject;

  ConstantTypes(Typing typing, Subject subject) {
    this.typing = typing;
    this.subject = subject;
  }

  /** A list or map, with at most {@code deepest} more levels of them inside. */
  JavaType container(int deepest) {
    Outline outline = subject.outline().flat();
    List<Option> listed = outline.values().within(outline.typed().withoutNull());
    return of(listed.stream().map(Option::value).toList(), deepest);
  }

  private JavaType of(List<JsonNode> values, int deepest) {
    Outline outline = Outline.listing(values);
    Kinds kinds = outline.kinds().withoutNull();
    boolean container = kinds.equals(Kinds.ARRAY) || kinds.equals(Kinds.OBJECT);
    if (values.isEmpty()) {
      return JavaType.Plain.JSON;
    } else if (kinds.isMixed() || (container && deepest < 0)) {
      typing.note(
          "untyped",
          subject.location(),
          "The parts of this constant are JsonNodes, because no one Java type fits them all.");
      return JavaType.Plain.JSON;
    } else if (!container) {
      return ScalarTypes.of(outline, subject.unit().typeOptions());
    }
    List<JsonNode> parts = new ArrayList<>();
    values.forEach(value -> value.forEach(parts::add));
    JavaType part = of(parts, deepest - 1);
    boolean nullable =
        part != JavaType.Plain.JSON
            && part != JavaType.Plain.NULL
            && parts.stream().anyMatch(JsonNode::isNull);
    return kinds.equals(Kinds.ARRAY)
        ? new JavaType.ListOf(part, nullable)
        : new JavaType.MapOf(part, nullable);
  }
}
