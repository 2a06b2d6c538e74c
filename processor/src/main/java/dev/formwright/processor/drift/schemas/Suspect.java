package dev.formwright.processor.drift.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.processor.reasoning.flattening.Demand;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A demand of one version that payloads of the other may fail.
 *
 * @param option the one value that this is about, where a list of options has been taken apart
 * @param violation that a payload fails the demand
 */
record Suspect(Demand demand, @Nullable JsonNode option, Claim violation) {
  private static final int LONGEST_EXCERPT = 24;
  private static final String PLAIN_DETAIL = "[\\w.+-]{1,60}";

  /** Each option that a list lacks is a suspect of its own, so that it can be accepted alone. */
  static List<Suspect> of(Demand demand, Demands accepting) {
    List<Suspect> suspects = new ArrayList<>();
    Map<String, JsonNode> lacking = new TreeMap<>();
    if (demand.wording().keyword().equals("options")) {
      accepting.list().stream()
          .filter(other -> other.field().equals(demand.field()))
          .forEach(other -> lacking.putAll(options(other)));
      lacking.keySet().removeAll(options(demand).keySet());
    }
    for (JsonNode option : lacking.values()) {
      suspects.add(
          new Suspect(demand, option, demand.violation(Claim.equal(demand.field(), option))));
    }
    Claim rest =
        lacking.isEmpty() ? Claim.TRUE : Claim.has(demand.field(), new Trait.Among(lacking)).not();
    suspects.add(new Suspect(demand, null, demand.violation(rest)));
    return suspects;
  }

  private static Map<String, JsonNode> options(Demand demand) {
    return demand.test().atom() instanceof Atom.Has has && has.trait() instanceof Trait.Among among
        ? among.values()
        : Map.of();
  }

  private static String excerpt(String detail) {
    if (detail.matches(PLAIN_DETAIL)) {
      return detail;
    }
    String words = detail.replaceAll("\\W+", "-").replaceAll("^-|-$", "");
    return words.substring(0, Math.min(LONGEST_EXCERPT, words.length()))
        + "~"
        + Digests.brief(detail);
  }

  /** The keyword, its value and, in a branch, a digest of the conditions. */
  String change() {
    Demand.Label wording = demand.wording();
    if (option != null) {
      // The mark tells the number 1 from the text "1".
      return "option:"
          + excerpt(JsonValues.displayBare(option))
          + (option.isTextual() ? "" : "!")
          + branch();
    }
    return wording.keyword()
        + (wording.detail().isEmpty() ? "" : ":" + excerpt(wording.detail()))
        + branch();
  }

  /** The end of {@link #change}; empty outside any branch. */
  String branch() {
    return demand.wording().branch().isAlways()
        ? ""
        : ":if-" + Digests.brief(demand.context().apply(Claim.FALSE));
  }
}
