package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.ScopedRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value being validated, with the outcomes of its node's conditions and the frames around it. */
public final class Frame {
  /** Outside the payload's root. */
  public static final Frame OUTERMOST = new Frame(null);

  private final @Nullable Frame outer;
  private final @Nullable SchemaNode node;
  private final JsonNode value;
  private final @Nullable Supervisor supervisor;
  final boolean[] outcomes;

  /** Outside the payload's root. */
  Frame(@Nullable Supervisor supervisor) {
    this.outer = null;
    this.node = null;
    this.value = MissingNode.getInstance();
    this.supervisor = supervisor;
    this.outcomes = new boolean[0];
  }

  Frame(Frame outer, SchemaNode node, JsonNode value) {
    this.outer = outer;
    this.node = node;
    this.value = value;
    this.supervisor = outer.supervisor;
    this.outcomes = new boolean[node.conditions().size()];
  }

  /** The value of this frame and of each around it, the innermost first. */
  public List<JsonNode> values() {
    List<JsonNode> values = new ArrayList<>();
    for (Frame frame = this; frame.outer != null; frame = frame.outer) {
      values.add(frame.value);
    }
    return values;
  }

  /** Runs a rule against the value of its scope. */
  public JsonNode apply(ScopedRule rule, Context context) {
    Frame frame = this;
    while (frame.node == null || !rule.scope().equals(frame.node.scope())) {
      frame = frame.outer();
    }
    return supervisor == null
        ? rule.rule().applyToForm(frame.value, context.environment())
        : supervisor.apply(rule, frame.value, context);
  }

  public JsonNode valueOf(Operand operand, Context context) {
    if (operand instanceof Operand.None) {
      return MissingNode.getInstance();
    }
    if (operand instanceof Operand.Constant constant) {
      return constant.value();
    }
    if (operand instanceof Operand.Result result) {
      return apply(result.rule(), context);
    }
    StringBuilder text = new StringBuilder();
    for (Operand.Part part : ((Operand.Template) operand).parts()) {
      ScopedRule rule = part.rule();
      text.append(rule == null ? part.text() : Messages.fill(apply(rule, context), part.text()));
    }
    return TextNode.valueOf(text.toString());
  }

  boolean outcome(SchemaNode owner, int index) {
    Frame frame = this;
    while (!owner.equals(frame.node)) {
      frame = frame.outer();
    }
    return supervisor == null
        ? frame.outcomes[index]
        : supervisor.outcome(owner.conditions().get(index), frame, frame.outcomes[index]);
  }

  private Frame outer() {
    return Objects.requireNonNull(outer, "A node was run outside the nodes that it depends on.");
  }
}
