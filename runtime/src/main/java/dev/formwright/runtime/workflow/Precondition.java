package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.logic.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code condition} of a transition: a JsonLogic rule, or the application's guards. */
public final class Precondition {
  private static final int MOST_TOKENS = 200;
  private static final List<String> SYMBOLS = List.of("&&", "||", "(", ")");

  private final @Nullable Rule rule;
  private final List<String> tokens;

  Precondition(@Nullable Rule rule, List<String> tokens) {
    this.rule = rule;
    this.tokens = tokens;
  }

  /** Holds where the rule's result for the payload is truthy. */
  @InternalApi
  public static Precondition rule(String json) {
    return new Precondition(Rule.parse("condition", json), List.of());
  }

  /**
   * One guard's name, or several joined by {@code &&}, {@code ||} and parentheses.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  @InternalApi
  public static Precondition guards(String expression) {
    String spaced = expression.replaceAll("&&|\\|\\||[()]", " $0 ").strip();
    List<String> tokens = List.of(spaced.split("\\s+", -1));
    Deque<String> rest = new ArrayDeque<>(tokens);
    if (tokens.size() <= MOST_TOKENS) {
      evaluate(rest, Map.of(), "", false);
    }
    expect(rest.isEmpty());
    return new Precondition(null, tokens);
  }

  /** The JsonLogic, or null for guards. */
  public @Nullable JsonNode logic() {
    return rule == null ? null : rule.json();
  }

  /** The names of the guards, as a new set. */
  public Set<String> guardNames() {
    Set<String> names = new LinkedHashSet<>(tokens);
    names.removeAll(SYMBOLS);
    return names;
  }

  /** False while any of its guards is missing. */
  <P> boolean holds(P payload, JsonNode json, Setup<?, ?, ?, P> setup) {
    return rule == null
        ? setup.guards.keySet().containsAll(guardNames())
            && evaluate(new ArrayDeque<>(tokens), setup.guards, payload, true)
        : Js.isTruthy(rule.apply(json, setup.options.context().environment()));
  }

  /** Consumes one expression. It asks no guard unless live, nor one whose answer cannot matter. */
  private static <P> boolean evaluate(
      Deque<String> rest, Map<String, Predicate<? super P>> guards, P payload, boolean live) {
    boolean earlier = false;
    boolean current = live;
    while (true) {
      String token = rest.isEmpty() ? "" : rest.pop();
      if (token.equals("(")) {
        current = evaluate(rest, guards, payload, current);
        expect(")".equals(rest.poll()));
      } else {
        expect(token.matches("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.-]*[?!]?"));
        current = current && Objects.requireNonNull(guards.get(token)).test(payload);
      }
      if ("||".equals(rest.peek())) {
        earlier |= current;
        current = live && !earlier;
      } else if (!"&&".equals(rest.peek())) {
        return earlier || current;
      }
      rest.pop();
    }
  }

  private static void expect(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException(
          "A condition is a JsonLogic object, or names of guards joined by && and ||.");
    }
  }

  /** The JSON of the rule, or the expression. */
  @Override
  public String toString() {
    return rule == null ? String.join(" ", tokens) : JsonWriter.write(rule.json());
  }
}
