package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordVisitor;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads one {@code if} into a proposition. */
final class ConditionReader {
  /** References can make a condition endless, or exponentially long. */
  private static final int MOST_NODES = 60;

  private static final int MOST_QUESTIONS = 60;

  private final Wording wording;
  private final Map<Condition, FieldRef> innerConditions = new HashMap<>();
  private final Map<Scope, FieldRef> innerScopes = new HashMap<>();
  private int nodesLeft = MOST_NODES;

  ConditionReader(Wording wording) {
    this.wording = wording;
  }

  Proposition holds(Condition condition) {
    FieldRef inner = innerConditions.get(condition);
    return passes(condition.test(), inner != null ? inner : wording.subjectOf(condition));
  }

  /** That the value, which is there, is valid against the node. */
  private Proposition passes(SchemaNode node, FieldRef value) {
    Keywords keywords = new Keywords(node, value);
    if (--nodesLeft < 0) {
      return keywords.fitsItsSchema();
    }
    node.conditions().forEach(condition -> innerConditions.put(condition, value));
    if (node.scope() != null) {
      innerScopes.put(node.scope(), value);
    }
    List<Proposition> parts = new ArrayList<>();
    for (Clause clause : node.clauses()) {
      Clause.Computed computed = clause.computed();
      for (Guarded<Operand> link :
          computed == null ? List.<Guarded<Operand>>of() : computed.results()) {
        Constraint constraint = Objects.requireNonNull(computed).constraint();
        parts.add(
            holds(link.guard())
                .not()
                .or(keywords.is(keywords.limits.of(constraint, link.value()))));
      }
      for (int i = 0; i < clause.chain().size(); i++) {
        parts.add(
            Wording.inForce(clause.chain(), i, this::holds)
                .not()
                .or(clause.chain().get(i).value().accept(keywords)));
      }
    }
    Proposition all = Proposition.all(parts);
    return all.questions().count() > MOST_QUESTIONS ? keywords.fitsItsSchema() : all;
  }

  private Proposition holds(Guard guard) {
    return Wording.holds(guard, this::holds);
  }

  private final class Keywords implements KeywordVisitor<Proposition> {
    private final SchemaNode node;
    private final FieldRef value;
    private final LimitWords limits;

    Keywords(SchemaNode node, FieldRef value) {
      this.node = node;
      this.value = value;
      this.limits =
          new LimitWords(
              new RuleWords(
                  scope ->
                      Objects.requireNonNullElseGet(
                          innerScopes.get(scope), () -> wording.subjectOf(scope))),
              value);
    }

    @Override
    public Proposition visit(Keyword.Anything anything) {
      return Proposition.always();
    }

    @Override
    public Proposition visit(Keyword.Forbidden forbidden) {
      return Proposition.never();
    }

    @Override
    public Proposition visit(Keyword.Type type) {
      if (type.types().equals(List.of(JsonType.NULL))) {
        return isAmong(List.of(NullNode.getInstance()));
      }
      // Beside other keywords a type only says what they are about.
      return node.clauses().size() == 1 && !value.isOfType(type)
          ? limit(type)
          : Proposition.always();
    }

    @Override
    public Proposition visit(Keyword.Required required) {
      return new Question.IsGiven(value.member(required.name())).holds();
    }

    @Override
    public Proposition visit(Keyword.OneWay oneWay) {
      return fitsItsSchema();
    }

    @Override
    public Proposition visit(Keyword.Const constant) {
      return isAmong(List.of(constant.value()));
    }

    @Override
    public Proposition visit(Keyword.Options options) {
      return Proposition.all(
          options.lists().stream()
              .map(
                  list ->
                      holds(list.guard())
                          .not()
                          .or(isAmong(list.value().stream().map(Option::value).toList())))
              .toList());
    }

    @Override
    public Proposition visit(Keyword.Bound bound) {
      return limit(bound);
    }

    @Override
    public Proposition visit(Keyword.Pattern pattern) {
      return limit(pattern);
    }

    @Override
    public Proposition visit(Keyword.Formatted formatted) {
      return limit(formatted);
    }

    @Override
    public Proposition visit(Keyword.UniqueItems unique) {
      return limit(unique);
    }

    @Override
    public Proposition visit(Keyword.Members members) {
      List<Proposition> parts = new ArrayList<>();
      for (Keyword.Property property : members.properties()) {
        FieldRef member = value.member(property.name());
        Proposition declared =
            Proposition.any(property.declared().stream().map(ConditionReader.this::holds).toList());
        parts.add(
            declared
                .and(new Question.IsGiven(member).holds())
                .not()
                .or(passes(property.schema(), member)));
      }
      boolean namedOnly = members.patterns().isEmpty() && members.additional().isEmpty();
      return Proposition.all(parts).and(namedOnly ? Proposition.always() : fitsItsSchema());
    }

    @Override
    public Proposition visit(Keyword.PropertyNames names) {
      return fitsItsSchema();
    }

    @Override
    public Proposition visit(Keyword.Items items) {
      SchemaNode rest = items.rest();
      return rest == null || !items.prefix().isEmpty()
          ? fitsItsSchema()
          : hasItems("only items", rest);
    }

    @Override
    public Proposition visit(Keyword.Contains contains) {
      String count =
          contains.least()
              + (contains.most() < Integer.MAX_VALUE ? " to " + contains.most() : " or more");
      return hasItems(count.equals("1 or more") ? "an item" : count + " items", contains.schema());
    }

    @Override
    public Proposition visit(Keyword.Ref ref) {
      return passes(ref.target(), value);
    }

    @Override
    public Proposition visit(Keyword.Also also) {
      return passes(also.schema(), value);
    }

    @Override
    public Proposition visit(Keyword.Not not) {
      return passes(not.schema(), value).not();
    }

    @Override
    public Proposition visit(Keyword.Union union) {
      List<Proposition> cases = union.cases().stream().map(each -> passes(each, value)).toList();
      Proposition result = Proposition.any(cases);
      for (int i = 1; union.exactlyOne() && i < cases.size(); i++) {
        result = result.and(cases.get(i).and(Proposition.any(cases.subList(0, i))).not());
      }
      return result;
    }

    @Override
    public Proposition visit(Keyword.Unevaluated rest) {
      return fitsItsSchema();
    }

    @Override
    public Proposition visit(Keyword.Rules rules) {
      return Proposition.all(
          rules.validations().stream().map(each -> gives(each.rule(), BooleanNode.TRUE)).toList());
    }

    @Override
    public Proposition visit(Keyword.RuleGives question) {
      return gives(question.rule(), question.expected());
    }

    private Proposition gives(ScopedRule rule, JsonNode expected) {
      Phrase formula = limits.rules().of(rule);
      FieldRef scope = limits.rules().subjects().apply(rule.scope());
      if (expected.isBoolean()) {
        Proposition holds =
            new Question.Is(
                    scope,
                    false,
                    formula.between("", " holds"),
                    formula.between("", " does not hold"))
                .holds();
        return expected.booleanValue() ? holds : holds.not();
      }
      Phrase result = Phrase.value(null, expected);
      return new Question.Is(
              scope, false, formula.then(" is ", result), formula.then(" is not ", result))
          .holds();
    }

    private Proposition hasItems(String which, SchemaNode schema) {
      // Each list within a list would multiply the words.
      if (value.toString().contains(FieldRef.ITEM)) {
        return fitsItsSchema();
      }
      Phrase where = Simplifier.describe(passes(schema, value.member(FieldRef.ITEM)));
      return is(new Assertion(Assertion.Verb.HAVE, Phrase.of(which).then(" where ", where)));
    }

    private Proposition isAmong(List<JsonNode> values) {
      Map<String, JsonNode> byKey = new LinkedHashMap<>();
      values.forEach(each -> byKey.put(JsonValues.canonical(each), each));
      return new Question.IsAmong(value, byKey).holds();
    }

    private Proposition limit(Keyword keyword) {
      return is(limits.of(keyword).orElseThrow());
    }

    private Proposition fitsItsSchema() {
      Location at = node.location();
      return is(
          new Assertion(
              Assertion.Verb.FIT,
              Phrase.code(at.file() + "#" + at.pointer()).between("the schema at ", "")));
    }

    private Proposition is(Assertion assertion) {
      return new Question.Is(value, true, assertion.stated(), assertion.denied()).holds();
    }
  }
}
