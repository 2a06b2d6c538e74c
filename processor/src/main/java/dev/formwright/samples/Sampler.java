package dev.formwright.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.processor.reasoning.flattening.Unfolder;
import dev.formwright.processor.reasoning.payloadfinder.Judge;
import dev.formwright.processor.reasoning.payloadfinder.Search;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.json.Pointers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** The search for the samples of one request. */
final class Sampler {
  private static final int ATTEMPTS = 24;
  private static final int VARIED_FIELDS = 4;

  private final List<Wish> wishes;
  private final List<Address> addresses = new ArrayList<>();
  private final List<Address> fields;
  private final Claim goal;
  private final Search search;
  private final Judge judge;
  private final Random random;

  Sampler(SchemaModel model, ValidationOptions options, List<Wish> wishes, long seed) {
    this.wishes = wishes;
    this.random = new Random(seed);
    Unfolder unfolder = new Unfolder(model);
    Address root = Address.root();
    Set<Address> onTheWay = new HashSet<>();
    Supplier<Demands> unfold =
        () ->
            unfolder.settled(
                model.root(),
                root,
                (at, node) -> onTheWay.contains(at) ? null : unfolder.ownLabel(node));
    List<Claim> claims = new ArrayList<>();
    for (Wish wish : wishes) {
      Address at = root;
      for (String step : Pointers.split(wish.pointer())) {
        // Only the unfolded schema tells an index from a name.
        boolean index = step.matches("\\d{1,3}") && isList(unfold.get(), at);
        at = index ? at.item(Integer.parseInt(step)) : at.member(step);
        onTheWay.add(at);
      }
      addresses.add(at);
      claims.add(wish.claim(at));
    }
    Demands demands = unfold.get();
    this.goal = Claim.all(claims);
    this.fields = demands.nodes().keySet().stream().filter(at -> !at.isRoot()).toList();
    this.search = new Search(demands.withDeclaredOnly(), unfolder::alone, options);
    this.judge = new Judge(model, options);
  }

  private static boolean isList(Demands demands, Address at) {
    return demands.nodes().containsKey(at)
        && (at.has(Address.Step.OTHER_ITEM) || at.members().isEmpty());
  }

  JsonNode smallest() {
    for (int i = 0; i < ATTEMPTS; i++) {
      Optional<JsonNode> found = attempt(goal, JsonNodeFactory.instance.objectNode());
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new NoSampleException(
        "Found no valid payload"
            + (wishes.isEmpty() ? "" : " with " + wishes)
            + ". Check that the schema allows one and that its operators and formats are supplied,"
            + " and set values that are hard to find with with(pointer, value).");
  }

  /** The payload with other options and optional fields, as far as they can be had. */
  JsonNode varied(JsonNode start) {
    JsonNode payload = start;
    Claim kept = goal;
    for (int i = 0; i < VARIED_FIELDS && !fields.isEmpty(); i++) {
      Address at = fields.get(random.nextInt(fields.size()));
      JsonNode value = search.valuesAt(at, payload, random).get(0);
      Claim more =
          kept.and(
              Claim.somewhere(
                  at, value.isContainerNode() ? Claim.present(at) : Claim.equal(at, value)));
      Optional<JsonNode> found = attempt(more, payload);
      if (found.isPresent()) {
        payload = found.get();
        kept = more;
      }
    }
    return payload;
  }

  private Optional<JsonNode> attempt(Claim wanted, JsonNode start) {
    Optional<JsonNode> found = search.attempt(wanted, start, random);
    for (int i = 0; i < wishes.size(); i++) {
      Address at = addresses.get(i);
      boolean lowest = wishes.get(i).kind() == Wish.Kind.LOWEST;
      if (wishes.get(i).isLimit()) {
        found = found.flatMap(payload -> search.atLimit(at, lowest, payload, random));
      }
    }
    return found
        .filter(payload -> judge.of(payload) == Judge.Verdict.ACCEPTS)
        .map(JsonNode::deepCopy);
  }
}
