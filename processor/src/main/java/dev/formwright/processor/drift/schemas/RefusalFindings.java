package dev.formwright.processor.drift.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.flattening.Demand;
import dev.formwright.processor.reasoning.prover.Prover;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the payloads that one version accepts and the other refuses. Each demand of the other is
 * either proved to follow, or shown to fail on a witness, or left for review.
 */
record RefusalFindings(String file, Direction direction, Witnesses witnesses) implements DriftRule {
  @Override
  public List<Finding> apply(Alignment alignment) {
    List<Demand> premises = alignment.premises(direction);
    Set<Claim> given = premises.stream().map(Demand::claim).collect(Collectors.toSet());
    List<Finding> findings = new ArrayList<>();
    for (Demand demand : alignment.refusing(direction).list()) {
      if (given.contains(demand.claim())) {
        continue;
      }
      for (Suspect suspect : Suspect.of(demand, alignment.accepting(direction))) {
        if (!Prover.excludes(premises, suspect.violation(), demand.field())) {
          findings.add(judge(alignment, suspect, direction));
          if (alignment.pair.eitherWay()) {
            Direction opposite = direction == Direction.SEND ? Direction.RECEIVE : Direction.SEND;
            findings.add(judge(alignment, suspect, opposite));
          }
        }
      }
    }
    return findings;
  }

  private Finding judge(Alignment alignment, Suspect suspect, Direction effect) {
    JsonNode witness =
        witnesses.find(alignment, direction, suspect.violation(), effect).orElse(null);
    Explanation explanation = new Explanation(alignment, direction, suspect);
    Finding finding =
        new Finding(
            file,
            alignment.pointer(suspect.demand().field()),
            effect,
            suspect.change() + (effect == direction ? "" : ":indirect"),
            witness == null ? Impact.REVIEW : Impact.BREAKING,
            explanation.change() + " " + consequence(effect, witness != null),
            explanation.location(),
            witness);
    JsonNode option = suspect.option();
    return option == null
        ? finding
        : finding.inSeries(direction.key() + suspect.branch(), JsonValues.display(option));
  }

  private String consequence(Direction effect, boolean shown) {
    if (shown) {
      return effect == Direction.SEND
          ? "Payloads that were valid are now refused."
          : "Code built from the baseline refuses payloads that are now valid.";
    }
    return (effect == Direction.SEND
            ? "Check whether payloads that you send are still valid"
            : "Check whether code built from the baseline still accepts what it receives")
        + ": no example of a break was found, nor a proof that there is none."
        + obstacle();
  }

  private String obstacle() {
    return obstacle(witnesses.missingOperators(), "operator")
        + obstacle(witnesses.missingFormats(), "format");
  }

  private static String obstacle(Set<String> missing, String kind) {
    return missing.isEmpty()
        ? ""
        : " Payloads that need "
            + String.join(", ", missing)
            + " could not be tried, as the plugin lacks that "
            + kind
            + ".";
  }
}
