package dev.formwright.processor.docs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.internal.wording.RuleText;
import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Precondition;
import dev.formwright.runtime.workflow.Transition;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The Markdown page for one workflow file. */
public final class WorkflowPage {
  private WorkflowPage() {}

  public static String of(WorkflowUnit unit) {
    StringBuilder page = new StringBuilder("# " + Markup.text(unit.file()) + "\n\n");
    page.append("The payload is that of ")
        .append(Markup.code(unit.source().schemaFile()))
        .append(".\n");
    for (Definition<String, String, String> workflow : unit.workflows()) {
      page.append("\n## Workflow ").append(Markup.text(workflow.id())).append("\n\n");
      page.append(diagram(workflow)).append('\n');
      page.append(
          Markup.table("from", "event", "to", "sequence", "roles", "condition", "requires"));
      workflow.transitions().forEach(transition -> page.append(row(transition)));
    }
    return page.toString();
  }

  /** States get ids of our own, so that their names are only ever labels. */
  private static String diagram(Definition<String, String, String> workflow) {
    StringBuilder block = new StringBuilder("```mermaid\nstateDiagram-v2\n");
    Map<String, String> ids = new LinkedHashMap<>();
    for (String state : workflow.states()) {
      ids.put(state, "s" + ids.size());
      block.append("  state \"%s\" as %s\n".formatted(Markup.label(state), ids.get(state)));
    }
    block.append("  [*] --> s0\n");
    Set<String> ends = new LinkedHashSet<>(workflow.states());
    for (Transition<String, String, String> transition : workflow.transitions()) {
      // One that keeps the state is never allowed.
      if (transition.changesState()) {
        ends.remove(transition.state());
        block.append(
            "  %s --> %s : %s\n"
                .formatted(
                    ids.get(transition.state()),
                    ids.get(transition.transitionInto()),
                    label(transition)));
      }
    }
    ends.forEach(state -> block.append("  ").append(ids.get(state)).append(" --> [*]\n"));
    return block.append("```\n").toString();
  }

  private static String label(Transition<String, String, String> transition) {
    String condition = condition(transition);
    return Markup.label(transition.event())
        + "<br>"
        + Markup.label("by " + callers(transition))
        + (condition.isEmpty() ? "" : "<br>" + Markup.label("if " + condition));
  }

  private static String row(Transition<String, String, String> transition) {
    int downgrade = transition.downgradeSequence();
    return Markup.row(
        Markup.code(transition.state()),
        Markup.code(transition.event()),
        Markup.code(transition.transitionInto()),
        transition.sequence() + (downgrade < 0 ? "" : ", then " + downgrade),
        Markup.text(callers(transition)),
        Markup.code(condition(transition)),
        transition.requiredParameters().stream()
            .map(Markup::code)
            .collect(Collectors.joining(", ")));
  }

  private static String callers(Transition<String, String, String> transition) {
    if (transition.isOpenToAnyone()) {
      return "anyone";
    }
    return transition.roles().isEmpty() ? "nobody" : String.join(", ", transition.roles());
  }

  private static String condition(Transition<String, String, String> transition) {
    Precondition condition = transition.condition();
    if (condition == null) {
      return "";
    }
    JsonNode logic = condition.logic();
    return logic == null ? condition.toString() : RuleText.of(Term.parse(logic));
  }
}
