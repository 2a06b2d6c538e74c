package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Messages;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.ScopedRule;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value being validated, with the outcomes of its node's conditions and the frames around it. */
public final class Frame {
  /** Outside the payload's root. */
  public static final Frame OUTERMOST = new Frame(null, null, MissingNode.getInstance());

  private final @Nullable Frame outer;
  private final @Nullable SchemaNode node;
  private final JsonNode value;
  final boolean[] outcomes;

  Frame(@Nullable Frame outer, @Nullable SchemaNode node, JsonNode value) {
    this.outer = outer;
    this.node = node;
    this.value = value;
    this.outcomes = new boolean[node == null ? 0 : node.conditions().size()];
  }

  /** Runs a rule against the value of its scope. */
  public JsonNode apply(ScopedRule rule, Context context) {
    Frame frame = this;
    while (frame.node == null || !rule.scope().equals(frame.node.scope())) {
      frame = frame.outer();
    }
    return rule.rule().applyToForm(frame.value, context.environment());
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
    return frame.outcomes[index];
  }

  private Frame outer() {
    return Objects.requireNonNull(outer, "A node was run outside the nodes that it depends on.");
  }
}
