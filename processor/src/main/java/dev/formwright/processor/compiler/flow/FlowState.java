package dev.formwright.processor.compiler.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;

/**
 * The local variables and builders at one point of a method. Of a variable that is not here,
 * nothing is known.
 */
final class FlowState {
  private final Map<Element, Knowledge> locals = new HashMap<>();
  private final Map<Knowledge.Handle, BuilderState> builders = new HashMap<>();
  private boolean reachable = true;

  FlowState copy() {
    FlowState copy = new FlowState();
    copy.locals.putAll(locals);
    copy.builders.putAll(builders);
    copy.reachable = reachable;
    return copy;
  }

  boolean isReachable() {
    return reachable;
  }

  void jumpAway() {
    reachable = false;
  }

  Knowledge local(Element variable) {
    Knowledge value = locals.getOrDefault(variable, Knowledge.nothing());
    return value instanceof Knowledge.Unassigned ? Knowledge.nothing() : value;
  }

  void assign(Element variable, Knowledge value) {
    locals.put(variable, value);
  }

  void undeclare(Element variable) {
    locals.remove(variable);
  }

  BuilderState builder(Knowledge.Handle builder) {
    return Objects.requireNonNull(builders.get(builder));
  }

  void put(Knowledge.Handle builder, BuilderState content) {
    // Two builders that others have may be one and the same.
    if (content.shared()) {
      forgetShared();
    }
    builders.put(builder, content);
  }

  /** Notes that the value has gone where it is not followed. */
  void share(Knowledge value) {
    if (value instanceof Knowledge.Handle builder) {
      builders.computeIfPresent(builder, (same, content) -> content.asShared());
    }
  }

  /** Notes that code has run which is not followed. */
  void forgetShared() {
    builders.replaceAll((builder, content) -> content.shared() ? content.forgotten() : content);
  }

  /**
   * Makes this stand for the other state too.
   *
   * @param apart whether builders keep their content for each path, or only what paths agree on
   */
  void join(FlowState other, boolean apart) {
    if (!other.reachable) {
      return;
    }
    if (!reachable) {
      locals.clear();
      locals.putAll(other.locals);
      builders.putAll(other.builders);
      reachable = true;
      return;
    }
    other.builders.forEach(
        (builder, content) ->
            builders.merge(builder, content, (own, theirs) -> own.or(theirs, apart)));
    other.locals.keySet().forEach(variable -> locals.putIfAbsent(variable, Knowledge.nothing()));
    locals.replaceAll(
        (variable, own) -> either(own, other.locals.getOrDefault(variable, Knowledge.nothing())));
  }

  /** What is known of a value that is the one or the other. */
  Knowledge either(Knowledge one, Knowledge other) {
    if (one.equals(other) || other instanceof Knowledge.Unassigned) {
      return one;
    }
    if (one instanceof Knowledge.Unassigned) {
      return other;
    }
    share(one);
    share(other);
    return new Knowledge.Json(one.sketch().or(other.sketch()));
  }

  /**
   * Whether another round of a loop has changed nothing. Each round makes builders of its own,
   * which only count if a variable carries them into the next.
   */
  boolean agreesWith(FlowState roundBefore, FlowState beforeLoop) {
    return locals.entrySet().containsAll(roundBefore.locals.entrySet())
        && roundBefore.builders.entrySet().stream()
            .filter(
                each ->
                    beforeLoop.builders.containsKey(each.getKey())
                        || locals.containsValue(each.getKey()))
            .allMatch(builders.entrySet()::contains);
  }
}
