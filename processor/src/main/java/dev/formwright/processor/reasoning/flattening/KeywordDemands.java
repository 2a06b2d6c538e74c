package dev.formwright.processor.reasoning.flattening;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.processor.reasoning.claims.Formula;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordVisitor;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What each keyword asks, as claims. This has to agree with the evaluator. */
record KeywordDemands(PlacedNode frame, Location location) implements KeywordVisitor<List<Demand>> {
  @Override
  public List<Demand> visit(Keyword.Anything anything) {
    return List.of();
  }

  @Override
  public List<Demand> visit(Keyword.Forbidden forbidden) {
    return List.of(
        demand("forbidden", "", forbidden.hidden() ? "is hidden" : "is not allowed", Claim.FALSE));
  }

  @Override
  public List<Demand> visit(Keyword.Type type) {
    List<String> names = type.types().stream().map(JsonType::keyword).sorted().toList();
    Claim test = Claim.any(type.types().stream().map(each -> has(new Trait.OfType(each))).toList());
    return List.of(demand("type", String.join("+", names), Phrases.of(type), test));
  }

  @Override
  public List<Demand> visit(Keyword.Required required) {
    return inside(containers -> List.of(containers.required(required)));
  }

  @Override
  public List<Demand> visit(Keyword.OneWay oneWay) {
    // Payloads are compared and sampled with no direction named.
    return List.of();
  }

  @Override
  public List<Demand> visit(Keyword.Const constant) {
    return List.of(bound(Constraint.CONST, constant.value()));
  }

  @Override
  public List<Demand> visit(Keyword.Bound bound) {
    return List.of(bound(bound.constraint(), bound.limit()));
  }

  @Override
  public List<Demand> visit(Keyword.Pattern pattern) {
    String source = pattern.pattern().source();
    return List.of(
        demand("pattern", source, Phrases.of(pattern), has(new Trait.Matches(pattern.pattern()))));
  }

  @Override
  public List<Demand> visit(Keyword.Formatted formatted) {
    String name = formatted.format().keyword();
    return List.of(
        demand(
            "format", name, Phrases.of(formatted), has(new Trait.Formatted(formatted.format()))));
  }

  @Override
  public List<Demand> visit(Keyword.UniqueItems unique) {
    return List.of(demand("uniqueItems", "", Phrases.of(unique), has(new Trait.Distinct())));
  }

  @Override
  public List<Demand> visit(Keyword.Members members) {
    return inside(containers -> containers.ofMembers(members));
  }

  @Override
  public List<Demand> visit(Keyword.PropertyNames names) {
    return inside(containers -> containers.ofNames(names));
  }

  @Override
  public List<Demand> visit(Keyword.Items items) {
    return inside(containers -> containers.ofItems(items));
  }

  @Override
  public List<Demand> visit(Keyword.Contains contains) {
    return inside(containers -> List.of(containers.contains(contains)));
  }

  @Override
  public List<Demand> visit(Keyword.Ref ref) {
    return inPlace(ref.target());
  }

  @Override
  public List<Demand> visit(Keyword.Also also) {
    return inPlace(also.schema());
  }

  @Override
  public List<Demand> visit(Keyword.Not not) {
    Claim test = frame.valid(not.schema(), frame.at, PlacedNode.Role.ASKS).not();
    return List.of(
        demand("not", Digests.brief(test), "must not fit the schema under \"not\"", test));
  }

  @Override
  public List<Demand> visit(Keyword.Union union) {
    return List.of(union(union));
  }

  @Override
  public List<Demand> visit(Keyword.Unevaluated rest) {
    return inside(containers -> containers.ofUnevaluated(rest));
  }

  @Override
  public List<Demand> visit(Keyword.Rules rules) {
    return rules.validations().stream()
        .map(
            each ->
                Demand.of(
                    frame.at,
                    Phrases.rule(each.rule()),
                    gives(each.rule(), BooleanNode.FALSE).not()))
        .toList();
  }

  @Override
  public List<Demand> visit(Keyword.RuleGives question) {
    return List.of(
        Demand.of(
            frame.at, Phrases.rule(question.rule()), gives(question.rule(), question.expected())));
  }

  Demand bound(Constraint constraint, JsonNode limit) {
    Claim test;
    if (constraint == Constraint.CONST || constraint == Constraint.ENUM) {
      List<JsonNode> values = new ArrayList<>();
      (constraint == Constraint.CONST ? List.of(limit) : limit).forEach(values::add);
      test = among(values);
    } else {
      test = has(new Trait.Within(constraint, limit));
    }
    if (constraint == Constraint.FILE_STRUCTURE) {
      frame.unfolding.declarations.declareAllWithin(frame.at);
    } else if (constraint == Constraint.MIN_PROPERTIES && frame.at.members().isEmpty()) {
      frame.unfolding.declarations.declare(frame.at.child(Address.Step.OTHER_MEMBER));
    }

    return demand(
        constraint.keyword(), JsonValues.displayBare(limit), Phrases.of(constraint, limit), test);
  }

  @Override
  public List<Demand> visit(Keyword.Options options) {
    List<Guarded<List<Option>>> lists = options.lists();
    List<Claim> replacing = options.mayLeaveNothing() ? replacing(lists) : List.of();
    Deque<Demand> demands = new ArrayDeque<>();
    Claim replaced = Claim.FALSE;
    for (int i = lists.size() - 1; i >= 0; i--) {
      Guarded<List<Option>> list = lists.get(i);
      List<JsonNode> values = list.value().stream().map(Option::value).toList();
      demands.addFirst(
          Demand.of(frame.at, Phrases.options(values, list.location()), among(values))
              .onlyIf(replaced.not().and(frame.holds(list.guard())), list.guard()));
      replaced = replacing.isEmpty() ? replaced : replaced.or(replacing.get(i));
    }
    return List.copyOf(demands);
  }

  /** For each list, that it is in force and has none of the values that are left before it. */
  private List<Claim> replacing(List<Guarded<List<Option>>> lists) {
    Map<String, Claim> left = new HashMap<>();
    lists.forEach(list -> Option.keysOf(list.value()).forEach(key -> left.put(key, Claim.TRUE)));
    List<Claim> replacing = new ArrayList<>();
    for (Guarded<List<Option>> list : lists) {
      Set<String> own = Option.keysOf(list.value());
      Claim holds = frame.holds(list.guard());
      Claim replaces = holds.and(Claim.any(own.stream().map(left::get).toList()).not());
      replacing.add(replaces);
      left.replaceAll(
          (key, before) -> own.contains(key) ? before.or(replaces) : before.and(holds.not()));
    }
    return replacing;
  }

  private Demand union(Keyword.Union union) {
    PlacedNode.Role role =
        union.exactlyOne() ? PlacedNode.Role.COMPETES : PlacedNode.Role.DESCRIBES;
    List<Claim> cases =
        union.cases().stream().map(each -> frame.valid(each, frame.at, role)).toList();
    Claim test =
        Claim.any(cases).and(union.exactlyOne() ? Claim.atLeast(2, cases).not() : Claim.TRUE);
    return demand(
        union.exactlyOne() ? "oneOf" : "anyOf",
        Digests.brief(test),
        "must fit %s of %s alternatives"
            .formatted(union.exactlyOne() ? "exactly one" : "one", cases.size()),
        test);
  }

  private Claim among(List<JsonNode> values) {
    if (values.stream().anyMatch(JsonNode::isContainerNode)) {
      frame.unfolding.declarations.declareAllWithin(frame.at);
    }
    return has(Trait.Among.of(values));
  }

  private Claim gives(ScopedRule rule, JsonNode expected) {
    return Formula.gives(frame.addressOf(rule.scope()), rule.rule().json(), expected);
  }

  private Claim has(Trait trait) {
    return Claim.has(frame.at, trait);
  }

  private Demand demand(String keyword, String detail, String phrase, Claim test) {
    return Demand.of(
        frame.at, new Demand.Label(keyword, detail, phrase, location, Guard.ALWAYS), test);
  }

  private List<Demand> inPlace(SchemaNode schema) {
    return frame.unfolding.demands(frame.enter(schema, frame.at, frame.role));
  }

  /** A name is text, so it has no members or items, however far a recursive schema goes on. */
  private List<Demand> inside(Function<ContainerDemands, List<Demand>> demands) {
    return frame.at.step() == Address.Step.NAME
        ? List.of()
        : demands.apply(new ContainerDemands(frame, location));
  }
}
