package dev.formwright.processor.drift.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.reasoning.flattening.Demand;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.wording.Phrase;
import dev.formwright.runtime.internal.wording.Wording;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells people what a suspect means. */
record Explanation(Alignment alignment, Direction direction, Suspect suspect) {
  private static final int MOST_COUNTERPARTS = 3;

  /** The change, as a sentence. */
  String change() {
    Demand demand = suspect.demand();
    String pointer = alignment.pointer(demand.field());
    String field = pointer.isEmpty() ? "The payload" : pointer;
    String when = when(demand);
    boolean send = direction == Direction.SEND;
    JsonNode option = suspect.option();
    if (option != null) {
      return "%s %s the option %s%s."
          .formatted(field, send ? "no longer has" : "now has", JsonValues.display(option), when);
    }
    if (demand.wording().keyword().equals("undeclared")
        && !isDeclared(alignment.refusing(direction))) {
      return field + (send ? " was removed" : " is new") + when + ".";
    }
    List<String> others = counterparts().map(Explanation::phrase).distinct().toList();
    String own = phrase(demand);
    if (others.contains(own)) {
      return "%s %s, as before, but its subschemas or the branches around it have changed."
          .formatted(field, own);
    }
    String other =
        others.isEmpty()
            ? "no such demand"
            : String.join("; ", others.subList(0, Math.min(MOST_COUNTERPARTS, others.size())))
                + (others.size() > MOST_COUNTERPARTS ? "; and more" : "");
    return send
        ? "%s %s (baseline: %s).".formatted(field, own.replaceFirst(" ", " now "), other)
        : "%s in the baseline %s (now: %s).".formatted(field, own, other);
  }

  /** In today's files: the keyword if it is there, else the field. */
  Location location() {
    Demand demand = suspect.demand();
    Optional<Demand> current =
        direction == Direction.SEND
            ? Optional.of(demand).filter(each -> !each.wording().keyword().equals("undeclared"))
            : counterparts().findFirst();
    return current
        .map(each -> each.wording().location())
        .orElseGet(() -> FieldLocations.of(alignment.after, demand.field()));
  }

  private boolean isDeclared(Demands demands) {
    return demands.nodes().containsKey(suspect.demand().field());
  }

  /** The other version's demands of the same kind, those of the same branch first. */
  private Stream<Demand> counterparts() {
    Demand demand = suspect.demand();
    String when = when(demand);
    List<Demand> alike =
        alignment.accepting(direction).list().stream()
            .filter(
                other -> other.field().equals(demand.field()) && kind(other).equals(kind(demand)))
            .toList();
    List<Demand> sameBranch = alike.stream().filter(other -> when(other).equals(when)).toList();
    return (sameBranch.isEmpty() ? alike : sameBranch).stream();
  }

  private static String kind(Demand demand) {
    return demand.wording().keyword().replace("exclusiveM", "m");
  }

  private static String phrase(Demand demand) {
    return demand.wording().phrase() + when(demand);
  }

  /** Each condition on its own and as written, so that both versions say an unchanged one alike. */
  private static String when(Demand demand) {
    Wording wording = new Wording(List.of());
    List<Phrase> outcomes =
        demand.wording().branch().outcomes().stream()
            .map(outcome -> wording.when(new Guard(List.of(outcome))).phrase())
            .toList();
    return Phrase.join(", and ", outcomes).between(" ", "").toString();
  }
}
