package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.flattening.Demand;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds small payloads that meet the demands of one schema. Seeded, bounded, not thread-safe. */
public final class Search {

  private static final int DEEPEST = 8;
  private static final int MOST_FAILURES = 3;

  private final List<Demand> demands;
  private final Map<Address, List<Atom>> atoms;
  private final Gauge gauge;
  private final Texts texts;
  private final Map<SchemaNode, Search> inner;
  private boolean sampling;
  private int failures;
  private @Nullable JsonNode plain;

  /**
   * Prepares searches.
   *
   * @param unfolder gives the demands of each schema that the demands and goals leave folded
   */
  public Search(
      List<Demand> demands, Function<SchemaNode, Demands> unfolder, ValidationOptions options) {
    this(demands, new Gauge(unfolder, options.context()), new Texts(), new HashMap<>());
  }

  private Search(List<Demand> demands, Gauge gauge, Texts texts, Map<SchemaNode, Search> inner) {
    this.demands = demands;
    this.atoms = Candidates.byAddress(Claim.atomsOf(demands.stream().map(Demand::claim).toList()));
    this.gauge = gauge;
    this.texts = texts;
    this.inner = inner;
  }

  /**
   * One attempt at a payload that meets the demands and the goal, and has nothing to spare.
   *
   * @param start the payload to work from
   */
  public Optional<JsonNode> attempt(Claim goal, JsonNode start, Random random) {
    return attempt(goal, start, random, 0);
  }

  private Optional<JsonNode> attempt(Claim goal, JsonNode start, Random random, int depth) {
    Repairs repairs =
        new Repairs(
            gauge, candidates(goal, random), random, schema -> sample(schema, random, depth + 1));
    return new Walk(demands, goal, start, gauge, repairs, random)
        .run()
        .filter(payload -> meets(goal, payload))
        .map(payload -> Pruning.of(payload, smaller -> meets(goal, smaller)));
  }

  private Optional<JsonNode> sample(SchemaNode schema, Random random, int depth) {
    Search search =
        inner.computeIfAbsent(
            schema,
            unused ->
                new Search(gauge.unfolder().apply(schema).withDeclaredOnly(), gauge, texts, inner));
    return search.plainSample(random, depth);
  }

  /** A schema that is being sampled further out has to do without itself. */
  private Optional<JsonNode> plainSample(Random random, int depth) {
    if (sampling || depth > DEEPEST) {
      return Optional.empty();
    }
    if (plain == null && failures < MOST_FAILURES) {
      sampling = true;
      plain =
          attempt(Claim.TRUE, JsonNodeFactory.instance.objectNode(), random, depth).orElse(null);
      failures += plain == null ? 1 : 0;
      sampling = false;
    }
    return Optional.ofNullable(plain);
  }

  /**
   * The values worth trying at an address of a payload: its options, and both sides of its limits.
   */
  public List<JsonNode> valuesAt(Address at, JsonNode payload, Random random) {
    Candidates candidates = candidates(Claim.TRUE, random);
    View view = View.of(payload);
    List<JsonNode> values = new ArrayList<>(candidates.at(at, null, view));
    for (Atom atom : atoms.getOrDefault(at, List.of())) {
      if (atom instanceof Atom.Gives) {
        values.addAll(candidates.at(at, atom, view));
      }
    }
    values.addAll(Scale.turningPoints(values, value -> meets(Claim.TRUE, view.with(at, value))));
    return values;
  }

  /**
   * The payload with the lowest or highest value at an address that its other values allow. Numbers
   * and dates count by value, other text by length. Empty if no limit was met.
   */
  public Optional<JsonNode> atLimit(Address at, boolean lowest, JsonNode payload, Random random) {
    View view = View.of(payload);
    JsonNode present = view.get(at);
    Comparator<JsonNode> order =
        Comparator.comparing(
            value ->
                Objects.requireNonNullElse(
                    Scale.position(value), BigDecimal.valueOf(value.asText().length())));
    List<JsonNode> outermostFirst =
        valuesAt(at, payload, random).stream()
            .filter(
                value ->
                    value.getNodeType() == present.getNodeType()
                        && Scale.isDate(value) == Scale.isDate(present))
            .filter(
                value ->
                    !value.isNumber()
                        || value.isIntegralNumber()
                        || meets(Claim.TRUE, view.with(at, value)))
            .sorted(lowest ? order : order.reversed())
            .toList();
    return outermostFirst.stream()
        .filter(value -> meets(Claim.TRUE, view.with(at, value)))
        .findFirst()
        .filter(
            value ->
                order.compare(value, outermostFirst.get(0)) != 0 || "".equals(value.textValue()))
        .map(value -> view.with(at, value));
  }

  public boolean meets(Claim goal, JsonNode payload) {
    View view = View.of(payload);
    return gauge.distance(goal, view) == 0
        && demands.stream().allMatch(demand -> gauge.distance(demand.claim(), view) == 0);
  }

  private Candidates candidates(Claim goal, Random random) {
    Map<Address, List<Atom>> all = Candidates.byAddress(goal.atoms());
    atoms.forEach((at, own) -> all.computeIfAbsent(at, unused -> new ArrayList<>()).addAll(own));
    return new Candidates(all, gauge, texts, random);
  }
}
