package dev.formwright.processor.drift.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.payloadfinder.Judge;
import dev.formwright.processor.reasoning.payloadfinder.Search;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.internal.model.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Searches for whole payloads that show a break, and has both validators confirm them. */
final class Witnesses {
  private static final int ATTEMPTS = 8;

  private final Version old;
  private final Version current;
  private final ValidationOptions options;
  private final Map<List<Object>, Start> starts = new HashMap<>();

  /** A search, and a valid payload from which most witnesses are a few edits away. */
  private record Start(Search search, JsonNode sample) {}

  Witnesses(Version old, Version current, ValidationOptions options) {
    this.old = old;
    this.current = current;
    this.options = options;
  }

  /**
   * A witness, if one is found.
   *
   * @param local the direction in which the violation is a break of the aligned pair
   * @param effect the direction in which it is to be one of the whole schema
   */
  Optional<JsonNode> find(Alignment alignment, Direction local, Claim violation, Direction effect) {
    Version accepting = effect == Direction.SEND ? old : current;
    Version refusing = effect == Direction.SEND ? current : old;
    Random random = new Random(violation.id());
    for (int i = 0; i < ATTEMPTS; i++) {
      boolean afresh = i % 3 == 2;
      Optional<JsonNode> found = attempt(alignment, local, violation, afresh, random);
      for (Alignment inner = alignment; inner.parent != null; inner = inner.parent) {
        Alignment outer = inner.parent;
        Address at = inner.at;
        found =
            found.flatMap(
                part ->
                    attempt(
                        outer, effect, Claim.somewhere(at, Claim.equal(at, part)), afresh, random));
      }
      if (found.isPresent()
          && accepting.judge(found.get()) == Judge.Verdict.ACCEPTS
          && refusing.judge(found.get()) == Judge.Verdict.REFUSES) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The operators that the rules call and the build does not have. */
  Set<String> missingOperators() {
    Set<String> missing = new TreeSet<>(old.foreignOperators());
    missing.addAll(current.foreignOperators());
    missing.removeAll(options.context().environment().operators().keySet());
    return missing;
  }

  /** The same for formats. */
  Set<String> missingFormats() {
    Set<String> missing = new TreeSet<>();
    for (Version version : List.of(old, current)) {
      version.model.root().reachable().forEach(node -> missing.addAll(Nodes.ownFormats(node)));
    }
    missing.removeAll(options.context().environment().formats().keySet());
    return missing;
  }

  private Optional<JsonNode> attempt(
      Alignment alignment, Direction direction, Claim goal, boolean afresh, Random random) {
    Start start =
        starts.computeIfAbsent(
            List.of(alignment, direction), unused -> start(alignment, direction));
    return start.search.attempt(
        goal, afresh ? JsonNodeFactory.instance.objectNode() : start.sample, random);
  }

  private Start start(Alignment alignment, Direction direction) {
    Search search =
        new Search(
            alignment.premises(direction),
            node -> (old.unfolder.has(node) ? old : current).unfolder.alone(node),
            options);
    JsonNode empty = JsonNodeFactory.instance.objectNode();
    return new Start(search, search.attempt(Claim.TRUE, empty, new Random(0)).orElse(empty));
  }
}
