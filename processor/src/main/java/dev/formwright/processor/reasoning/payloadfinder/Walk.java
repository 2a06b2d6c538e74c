package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.flattening.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One attempt. Each step takes the cheapest edit that helps a failing claim, and that claim then
 * weighs more, so that the walk cannot go round in a circle for long.
 */
final class Walk {
  private static final int PATIENCE = 20;
  private static final int GOAL_WEIGHT = 40;

  /**
   * A value of the wrong type escapes all other demands, which must never make it the cheaper one.
   */
  private static final int TYPE_WEIGHT = 1_000_000;

  /** The price of an edit that does not help yet, but may prepare one that does. */
  private static final int DETOUR = TYPE_WEIGHT / 10;

  private final List<Claim> claims;

  private final Gauge gauge;
  private final Repairs repairs;
  private final Random random;

  private final long[] weights;
  private View view;

  /** The claims are those of the demands, then the goal. */
  Walk(
      List<Demand> demands,
      Claim goal,
      JsonNode start,
      Gauge gauge,
      Repairs repairs,
      Random random) {
    this.claims = Stream.concat(demands.stream().map(Demand::claim), Stream.of(goal)).toList();

    this.gauge = gauge;
    this.repairs = repairs;
    this.random = random;
    this.view = View.of(start);
    this.weights = new long[claims.size()];
    Arrays.setAll(weights, i -> i == demands.size() ? GOAL_WEIGHT : weightOf(demands.get(i)));
  }

  private static int weightOf(Demand demand) {
    String keyword = demand.wording().keyword();
    return keyword.equals("type") || keyword.equals("undeclared") ? TYPE_WEIGHT : 1;
  }

  /** Gives up once most steps go to claims that have been helped before. */
  Optional<JsonNode> run() {
    boolean[] helped = new boolean[claims.size()];
    int patience = PATIENCE;
    while (patience > 0) {
      int[] failing =
          IntStream.range(0, claims.size()).filter(i -> distance(i, view) > 0).toArray();
      if (failing.length == 0) {
        return Optional.of(view.payload());
      }
      int last = failing[failing.length - 1];
      boolean goalFirst = last == claims.size() - 1 && random.nextBoolean();
      int chosen = goalFirst ? last : failing[random.nextInt(failing.length)];
      patience += helped[chosen] ? -1 : 2;
      helped[chosen] = true;
      weights[chosen] = Math.min(weights[chosen] * 3 / 2 + 1, Integer.MAX_VALUE);
      help(chosen);
    }
    return Optional.empty();
  }

  private void help(int index) {
    List<Repairs.Edit> edits = repairs.of(claims.get(index), view);
    Repairs.Edit best = null;
    double lowest = Double.MAX_VALUE;

    for (Repairs.Edit edit : edits) {
      View edited = view.after(edit.at(), edit.payload());
      boolean helps = distance(index, edited) < distance(index, view);
      if (helps || lowest >= DETOUR) {
        double cost =
            costOf(edited) + (helps ? oddness(edit.value()) : DETOUR + random.nextInt(GOAL_WEIGHT));
        if (cost < lowest) {
          lowest = cost;
          best = edit;
        }
      }
    }
    if (best != null) {
      view = view.after(best.at(), best.payload()).settled();
    }
  }

  private double costOf(View edited) {
    double cost = 0;
    for (int i = 0; i < claims.size(); i++) {
      if (edited.earlier() == null || (claims.get(i).regions() & edited.edited()) != 0) {
        cost += weights[i] * (double) (distance(i, edited) - distance(i, view));
      }
    }
    return cost;
  }

  private int distance(int index, View of) {
    return gauge.distance(claims.get(index), of);
  }

  /** Less than any fault: decides between equal edits for the value that reads best. */
  private static double oddness(JsonNode value) {
    if (value.isNull() || "".equals(value.textValue())) {
      return 0.5;
    }
    if (value.isNumber()) {
      return (value.isIntegralNumber() ? 0 : 0.2) + (value.doubleValue() <= 0 ? 0.1 : 0);
    }
    return value.asText().length() > 40 || value.size() > 1 ? 0.3 : 0;
  }
}
