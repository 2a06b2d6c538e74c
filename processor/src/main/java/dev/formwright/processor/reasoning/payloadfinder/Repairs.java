package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Proposes edits that bring a payload nearer to a claim that it does not bear out. */
final class Repairs {
  private static final int MOST_ATOMS = 8;
  private static final int PER_ADDRESS = 8;
  private static final int MOST_VARIABLES = 3;

  private final Gauge gauge;
  private final Candidates candidates;
  private final Containers containers;
  private final Random random;
  private final Function<SchemaNode, Optional<JsonNode>> samples;

  /** The payload after one value was set or removed. */
  record Edit(Address at, JsonNode value, JsonNode payload) {}

  private record Fault(Claim claim, View view) {}

  Repairs(
      Gauge gauge,
      Candidates candidates,
      Random random,
      Function<SchemaNode, Optional<JsonNode>> samples) {
    this.gauge = gauge;
    this.candidates = candidates;
    this.containers = new Containers(candidates);
    this.random = random;
    this.samples = samples;
  }

  List<Edit> of(Claim claim, View view) {
    List<Fault> faults = new ArrayList<>();
    collect(claim, view, faults);
    Collections.shuffle(faults, random);
    List<Edit> edits = new ArrayList<>();
    faults.stream().limit(MOST_ATOMS).forEach(fault -> addEdits(fault.claim, fault.view, edits));
    return edits;
  }

  private void collect(Claim claim, View view, List<Fault> faults) {
    if (faults.size() > MOST_ATOMS * 4 || gauge.distance(claim, view) == 0) {
      return;
    }
    if (claim.atom() instanceof Atom.Some some) {
      List<Object> keys = view.keys(some.wildcard());
      if (claim.isAffirmed()) {
        keys.addAll(freshKeys(some.wildcard(), view));
      }
      Collections.shuffle(keys, random);
      Claim body = claim.isAffirmed() ? some.body() : some.body().not();
      keys.forEach(key -> collect(body, view.choose(some.wildcard(), key), faults));
    } else if (claim.atom() != null) {
      faults.add(new Fault(claim, view));
    } else {
      List<Claim> parts = new ArrayList<>(claim.parts());
      Collections.shuffle(parts, random);
      parts.forEach(part -> collect(part, view, faults));
    }
  }

  private List<Object> freshKeys(Address wildcard, View view) {
    List<Object> keys = new ArrayList<>(List.of(view.freshKey(wildcard)));
    if (wildcard.has(Address.Step.NAME)) {
      candidates.at(wildcard.child(Address.Step.NAME), null, view).stream()
          .filter(name -> name.isTextual() && !wildcard.parent().knows(name.textValue()))
          .limit(MOST_ATOMS)
          .forEach(name -> keys.add(name.textValue()));
    }
    return keys;
  }

  private void addEdits(Claim claim, View view, List<Edit> edits) {
    Atom atom = Objects.requireNonNull(claim.atom());
    if (atom instanceof Atom.Fits fits && claim.isAffirmed()) {
      samples.apply(fits.schema()).ifPresent(value -> edits.add(edit(fits.at(), value, view)));
      return;
    }
    List<Address> reads = new ArrayList<>(new LinkedHashSet<>(atom.reads()));
    Collections.shuffle(reads.subList(atom instanceof Atom.Keeps ? 1 : 0, reads.size()), random);
    for (Address at : reads.subList(0, Math.min(MOST_VARIABLES, reads.size()))) {
      if (at.step() == Address.Step.NAME) {
        continue;
      }
      Predicate<JsonNode> mends =
          value -> gauge.distance(claim, view.after(at, view.with(at, value))) == 0;
      List<JsonNode> values = new ArrayList<>(candidates.at(at, atom, view));
      values.addAll(0, containers.at(at, atom, view));
      boolean rule = atom instanceof Atom.OfRule;
      if (rule) {
        values.addAll(0, Scale.turningPoints(values, mends));
      }
      List<JsonNode> useful = values.stream().filter(mends).limit(PER_ADDRESS).toList();
      // A rule may need several of its variables changed before its result does.
      (useful.isEmpty() && rule ? values.subList(0, 3) : useful)
          .forEach(value -> edits.add(edit(at, value, view)));
      if (!view.get(at).isMissingNode() && !at.isRoot()) {
        edits.add(edit(at, MissingNode.getInstance(), view));
      }
      if (atom instanceof Atom.Has has) {
        addEditsInside(has, view, edits);
      }
    }
  }

  /** For the number of members, and for items that have to differ. */
  private void addEditsInside(Atom.Has has, View view, List<Edit> edits) {
    if (has.trait().subject() == JsonType.OBJECT) {
      vary(has.at(), view, edits);
    } else if (has.trait() instanceof Trait.Distinct && !view.get(has.at()).isEmpty()) {
      Address item = has.at().child(Address.Step.ANY_ITEM);
      View one = view.choose(item, random.nextInt(view.get(has.at()).size()));
      edits.add(edit(item, MissingNode.getInstance(), one));
      candidates.at(item, null, one).stream()
          .limit(PER_ADDRESS)
          .forEach(value -> edits.add(edit(item, value, one)));
      Address other = has.at().child(Address.Step.OTHER_ITEM);
      view.keys(other).stream()
          .limit(3)
          .forEach(key -> vary(other, view.choose(other, key), edits));
    }
  }

  private void vary(Address object, View view, List<Edit> edits) {
    List<Address> members = new ArrayList<>(object.members());
    Collections.shuffle(members, random);
    if (object.has(Address.Step.OTHER_MEMBER)) {
      members.add(0, object.child(Address.Step.OTHER_MEMBER));
    }
    for (Address member : members.subList(0, Math.min(MOST_ATOMS, members.size()))) {
      List<View> views =
          member.isWildcard()
              ? Stream.concat(view.keys(member).stream().limit(1), freshKeys(member, view).stream())
                  .map(key -> view.choose(member, key))
                  .toList()
              : List.of(view);
      for (View each : views) {
        edits.add(edit(member, MissingNode.getInstance(), each));
        candidates.at(member, null, each).stream()
            .limit(3)
            .forEach(value -> edits.add(edit(member, value, each)));
      }
    }
  }

  private static Edit edit(Address at, JsonNode value, View view) {
    return new Edit(at, value, view.with(at, value));
  }
}
