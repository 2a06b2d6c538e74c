package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the case of a failed union that a value was meant to be: by its tag, then by its JSON type,
 * then by how well its properties fit.
 *
 * @param path where the value is in the payload
 * @param tag the property whose value tells the cases apart, or empty if there is none
 */
record ClosestCase(JsonNode value, List<Object> path, String tag) {
  private static final Set<Fault> OTHER_VALUE =
      EnumSet.of(Fault.CONST, Fault.UNCHECKED, Fault.ENUM, Fault.ONE_OF, Fault.ANY_OF);
  private static final Set<Fault> OTHER_SHAPE =
      EnumSet.of(Fault.REQUIRED, Fault.ADDITIONAL_PROPERTIES, Fault.UNEVALUATED_PROPERTIES);
  private static final Comparator<Fit> CLOSEST_FIRST =
      Comparator.comparing(Fit::distance)
          .thenComparingInt(fit -> -fit.knownProperties())
          .thenComparingInt(Fit::missingOrUnknownProperties)
          .thenComparing(fit -> !fit.tagFailures().isEmpty())
          .thenComparingInt(fit -> -fit.depthReached())
          .thenComparingInt(fit -> fit.failures().size());

  private enum Distance {
    SAME_TAG,
    SAME_TYPE,
    OTHER_CONSTANT,
    OTHER_TYPE
  }

  private record Fit(
      List<Failure> failures,
      Distance distance,
      List<Failure> tagFailures,
      int knownProperties,
      int missingOrUnknownProperties,
      int depthReached) {}

  /** The failures of the closest case. None if a case holds, as when a oneOf matches twice. */
  List<Failure> causes(List<UnionCase> cases, Function<Check, List<Failure>> trial) {
    List<Fit> fits = new ArrayList<>();
    for (UnionCase each : cases) {
      List<Failure> failures = trial.apply(each.check());
      if (failures.isEmpty()) {
        return List.of();
      }
      fits.add(fit(each, failures));
    }
    Fit best = Collections.min(fits, CLOSEST_FIRST);
    if (fits.size() > 1 && best.distance() == Distance.OTHER_TYPE) {
      return wrongType(fits);
    }
    return best.tagFailures().isEmpty() ? best.failures() : List.of(unknownTag(best, fits));
  }

  private Fit fit(UnionCase candidate, List<Failure> failures) {
    boolean sameTag = value.has(tag) && candidate.declares(tag);
    Distance distance = Distance.SAME_TYPE;
    List<Failure> tagFailures = new ArrayList<>();
    int misshapen = 0;
    int depth = Integer.MAX_VALUE;
    for (Failure failure : throughInnerUnions(failures)) {
      Fault fault = failure.fault();
      int below = failure.path().size() - path.size();
      depth = Math.min(depth, depthOf(failure));
      if (below == 0 && (fault == Fault.TYPE || fault == Fault.FORBIDDEN)) {
        distance = Distance.OTHER_TYPE;
      } else if (below == 0 && OTHER_VALUE.contains(fault) && distance == Distance.SAME_TYPE) {
        distance = Distance.OTHER_CONSTANT;
      } else if (below == 1 && OTHER_SHAPE.contains(fault)) {
        misshapen++;
      } else if (below == 1 && sameTag && failure.path().get(path.size()).equals(tag)) {
        tagFailures.add(failure);
      }
    }
    if (sameTag && tagFailures.isEmpty() && distance == Distance.SAME_TYPE) {
      distance = Distance.SAME_TAG;
    }
    int known = 0;
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      known += !member.getKey().equals(tag) && candidate.declares(member.getKey()) ? 1 : 0;
    }
    return new Fit(failures, distance, tagFailures, known, misshapen, depth);
  }

  /** A case that is a union itself fits as well as its own closest case. */
  private List<Failure> throughInnerUnions(List<Failure> failures) {
    return Failure.innermost(failures, union -> union.path().size() == path.size());
  }

  private static int depthOf(Failure failure) {
    Failure innermost = failure;
    while (!innermost.causes().isEmpty()) {
      innermost = innermost.causes().get(0);
    }
    return innermost.path().size();
  }

  /** One failure that names the types of all cases, since none is closer than the others. */
  private List<Failure> wrongType(List<Fit> fits) {
    List<Failure> types =
        fits.stream()
            .flatMap(fit -> throughInnerUnions(fit.failures()).stream())
            .filter(each -> each.fault() == Fault.TYPE && each.path().size() == path.size())
            .toList();
    if (types.isEmpty()) {
      return List.of();
    }
    String names = Messages.anyOfTypeNames(types.stream().map(Failure::argument).toList());
    return List.of(new Failure(path, Fault.TYPE, types.get(0).schemaLocation(), names, null));
  }

  /** One case's failure would call its own tag the only accepted value. */
  private Failure unknownTag(Fit best, List<Fit> fits) {
    // A message of the schema's own, or a mask, may mean that the value must not be quoted.
    Optional<Failure> reworded =
        fits.stream()
            .flatMap(fit -> fit.tagFailures().stream())
            .filter(each -> each.customMessage() != null || each.argument().equals(Failure.MASK))
            .findFirst();
    Failure first = best.tagFailures().get(0);
    String given = JsonValues.displayBare(value.path(tag));
    return reworded.orElse(
        first.fault() == Fault.CONST
            ? new Failure(first.path(), Fault.ENUM, first.schemaLocation(), given, null)
            : first);
  }
}
