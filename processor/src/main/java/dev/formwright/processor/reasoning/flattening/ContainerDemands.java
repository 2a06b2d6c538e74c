package dev.formwright.processor.reasoning.flattening;

import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the keywords about members and items ask, of each address that the tree has for them. */
record ContainerDemands(PlacedNode frame, Location location) {
  List<Demand> ofNames(Keyword.PropertyNames names) {
    return members().stream().map(member -> name(member, names.schema())).toList();
  }

  List<Demand> ofItems(Keyword.Items items) {
    List<Demand> demands = new ArrayList<>();
    for (Address item : items(items.prefix().size())) {
      boolean leading = item.firstIndex() < items.prefix().size();
      SchemaNode schema = leading ? items.prefix().get(item.firstIndex()) : items.rest();
      if (schema != null) {
        demands.addAll(inside(item, schema, Claim.TRUE, Guard.ALWAYS));
      }
    }
    return demands;
  }

  List<Demand> ofUnevaluated(Keyword.Unevaluated rest) {
    int leading =
        rest.evaluated().stream().mapToInt(each -> each.value().leading()).max().orElse(0);
    List<Demand> demands = new ArrayList<>();
    for (Address child : rest.items() ? items(leading) : members()) {
      demands.addAll(leftover(child, rest.schema(), evaluated(rest, child).not(), Guard.ALWAYS));
    }
    return demands;
  }

  Demand required(Keyword.Required required) {
    Address member = frame.at.member(required.name());
    frame.unfolding.declarations.declare(member);
    Claim test = notEmpty(member, required.emptiness());
    return Demand.of(
            member, wording("required", "", "is required"), Claim.present(member).and(test))
        .onlyIf(is(JsonType.OBJECT), Guard.ALWAYS);
  }

  private static Claim notEmpty(Address member, Emptiness emptiness) {
    List<Claim> tests = new ArrayList<>();
    if (emptiness.includes(Emptiness.BLANK)) {
      tests.add(Claim.has(member, new Trait.Within(Constraint.MIN_ITEMS, IntNode.valueOf(1))));
      tests.add(Claim.has(member, new Trait.Within(Constraint.MIN_PROPERTIES, IntNode.valueOf(1))));
    }
    if (emptiness.includes(Emptiness.NULL)) {
      tests.add(Claim.has(member, new Trait.OfType(JsonType.NULL)).not());
    }
    if (emptiness.includes(Emptiness.WHITE_SPACE)) {
      tests.add(
          Claim.has(member, new Trait.Within(Constraint.MIN_TRIMMED_LENGTH, IntNode.valueOf(1))));
    }
    if (emptiness.includes(Emptiness.UNTICKED)) {
      tests.add(Claim.equal(member, BooleanNode.FALSE).not());
    }
    return Claim.all(tests);
  }

  List<Demand> ofMembers(Keyword.Members members) {
    List<Demand> demands = new ArrayList<>();
    Map<Address, Claim> named = new HashMap<>();
    for (Keyword.Property property : members.properties()) {
      Address member = frame.at.member(property.name());
      Claim declared = frame.anyHolds(property.declared());
      named.put(member, declared);
      frame.unfolding.declarations.declare(member);
      Guard written = property.declared().size() == 1 ? property.declared().get(0) : Guard.ALWAYS;
      demands.addAll(inside(member, property.schema(), declared, written));
    }
    if (members.patterns().isEmpty() && members.additional().isEmpty()) {
      return demands;
    }
    for (Address member : members()) {
      Claim covered = named.getOrDefault(member, Claim.FALSE);
      for (Keyword.PatternProperty each : members.patterns()) {
        Claim applies = frame.anyHolds(each.declared()).and(matches(member, each.pattern()));
        covered = covered.or(applies);
        if (!applies.equals(Claim.FALSE)) {
          frame.unfolding.declarations.declare(member);
          demands.addAll(inside(member, each.schema(), applies, Guard.ALWAYS));
        }
      }
      for (int i = 0; i < members.additional().size(); i++) {
        Guarded<SchemaNode> link = members.additional().get(i);
        Claim premise = covered.not().and(frame.inForce(members.additional(), i, Object::equals));
        demands.addAll(leftover(member, link.value(), premise, link.guard()));
      }
    }
    return demands;
  }

  private List<Demand> leftover(Address child, SchemaNode schema, Claim premise, Guard written) {
    if (premise.equals(Claim.FALSE) || Nodes.allowsAnything(schema)) {
      return List.of();
    }
    if (Nodes.allowsNothing(schema)) {
      Demand closed = Demand.of(child, Phrases.undeclared(schema.location()), Claim.FALSE);
      return List.of(closed.onlyIf(premise, written).wherever(child));
    }
    frame.unfolding.declarations.declare(child);
    return inside(child, schema, premise, written);
  }

  private Claim evaluated(Keyword.Unevaluated rest, Address child) {
    List<Claim> ways = new ArrayList<>();
    for (Guarded<Keyword.Coverage> entry : rest.evaluated()) {
      Keyword.Coverage coverage = entry.value();
      List<Claim> covers = new ArrayList<>(List.of(Claim.when(coverage.all())));
      if (rest.items()) {
        covers.add(Claim.when(child.firstIndex() < coverage.leading()));
        coverage
            .matching()
            .forEach(test -> covers.add(frame.valid(test, child, PlacedNode.Role.ASKS)));
      } else {
        covers.add(Claim.when(!child.isWildcard() && coverage.names().contains(child.name())));
        coverage.patterns().forEach(pattern -> covers.add(matches(child, pattern)));
      }
      ways.add(frame.holds(entry.guard()).and(Claim.any(covers)));
    }
    return Claim.any(ways);
  }

  private Demand name(Address member, SchemaNode schema) {
    if (member.isWildcard() || !Nodes.allowsAnything(schema)) {
      frame.unfolding.declarations.declare(member);
    }
    Claim test = frame.valid(schema, member.child(Address.Step.NAME), PlacedNode.Role.ASKS);
    Demand.Label wording =
        wording(
            "propertyNames", Digests.brief(test), "must have a name that fits \"propertyNames\"");
    return Demand.of(member, wording, test).wherever(member);
  }

  Demand contains(Keyword.Contains contains) {
    Address item = frame.at.child(Address.Step.ANY_ITEM);
    if (!contains.schema().children().isEmpty()) {
      frame.unfolding.declarations.declareAllWithin(frame.at);
    }
    Claim fits = frame.valid(contains.schema(), item, PlacedNode.Role.ASKS);
    boolean capped = contains.most() < Integer.MAX_VALUE;
    Claim test =
        Claim.some(contains.least(), item, fits)
            .and(capped ? Claim.some(contains.most() + 1, item, fits).not() : Claim.TRUE);
    String count = contains.least() + (capped ? " to " + contains.most() : " or more");
    String phrase = "must have " + count + " items that fit \"contains\"";
    return Demand.of(frame.at, wording("contains", Digests.brief(test), phrase), test)
        .onlyIf(is(JsonType.ARRAY), Guard.ALWAYS);
  }

  private List<Demand> inside(Address child, SchemaNode schema, Claim premise, Guard written) {
    return frame.unfolding.demands(frame.enter(schema, child, frame.role)).stream()
        .map(demand -> demand.onlyIf(premise, written).wherever(child))
        .toList();
  }

  private List<Address> members() {
    Address rest = frame.at.child(Address.Step.OTHER_MEMBER);
    return Stream.concat(frame.at.members().stream(), Stream.of(rest)).toList();
  }

  private List<Address> items(int leading) {
    if (leading > 0) {
      frame.at.item(leading - 1);
    }
    Address rest = frame.at.child(Address.Step.OTHER_ITEM);
    return Stream.concat(frame.at.items().stream(), Stream.of(rest)).toList();
  }

  private static Claim matches(Address member, EcmaPattern pattern) {
    return Claim.has(member.child(Address.Step.NAME), new Trait.Matches(pattern));
  }

  private Claim is(JsonType type) {
    return Claim.has(frame.at, new Trait.OfType(type));
  }

  private Demand.Label wording(String keyword, String detail, String phrase) {
    return new Demand.Label(keyword, detail, phrase, location, Guard.ALWAYS);
  }
}
