package dev.formwright.processor.conforms;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Walks a Java type and a schema side by side. Each pair waits in a queue and is compared once, so
 * recursion on either side ends.
 */
public final class Conformity {
  /** Only a generic type that nests itself ever deeper has a longer name. */
  private static final int LONGEST_TYPE = 2_000;

  final CompilerView program;
  private final Set<Mismatch> mismatches = new LinkedHashSet<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  private Conformity(CompilerView program) {
    this.program = program;
  }

  /** Every difference, and every place that could not be checked. */
  public static List<Mismatch> check(TypeElement type, SchemaNode schema, CompilerView program) {
    Conformity walk = new Conformity(program);
    walk.compare(JavaValue.of(type), Expected.of(schema));
    while (!walk.waiting.isEmpty()) {
      walk.waiting.remove().run();
    }
    return List.copyOf(walk.mismatches);
  }

  /** Compares a property or an item: first its nullness, then its type. */
  void compareMember(JavaValue declared, Expected expected, boolean required) {
    JavaValue value = Wrappers.unwrap(declared, program);
    String fault = nullnessFault(value.nullness(), expected, required);
    if (fault != null) {
      error("wrong-nullability", value.element(), expected.location(), value.label() + fault);
    }
    compare(value, expected);
  }

  void compare(JavaValue value, Expected expected) {
    String type = value.type().toString();
    if (type.length() > LONGEST_TYPE) {
      unchecked(value, expected, "its type arguments nest without end");
    } else if (seen.add(List.of(value.element(), type, expected.demand()))) {
      waiting.add(() -> new TypeCheck(this, value, expected).run());
    }
  }

  private static @Nullable String nullnessFault(
      Nullness nullness, Expected expected, boolean required) {
    if (nullness == Nullness.NEVER_NULL && (!required || expected.isNullable())) {
      return " cannot be null, but the schema %s. Use a reference type that is @Nullable, or Optional."
          .formatted(expected.isNullable() ? "allows null" : "does not always require it");
    }
    if (nullness == Nullness.NULLABLE && required && expected.refusesNull()) {
      return " may be null or empty, but the schema requires a value other than null.";
    }
    if (nullness == Nullness.THREE_STATES && (required || expected.refusesNull())) {
      return " may be absent or null, but the schema %s."
          .formatted(required ? "requires it" : "does not allow null");
    }
    return null;
  }

  void error(String id, Element element, Location location, String message) {
    report(element, Problem.error(id, location, message));
  }

  void unchecked(JavaValue value, Expected expected, String reason) {
    String message = value.label() + " is not checked, as " + reason + ".";
    report(value.element(), Problem.warning("not-checked", expected.location(), message));
  }

  void report(Element element, Problem problem) {
    mismatches.add(new Mismatch(element, problem));
  }

  static String quote(String name) {
    return JsonWriter.write(TextNode.valueOf(name));
  }
}
