package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One demand on a value. A keyword about one JSON type lets values of the other types pass. */
public sealed interface Keyword {

  /** Every stage that acts on keywords does so through this, so that it can miss none. */
  <R> R accept(KeywordVisitor<R> visitor);

  default KeywordParts parts() {
    return KeywordParts.of(this);
  }

  /** The nodes that this keyword applies. */
  default List<SchemaNode> children() {
    return parts().schemas();
  }

  /** Asks nothing; a branch uses it to lift an earlier link of its chain. */
  record Anything() implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The schema {@code false}.
   *
   * @param hidden whether this is a form's hidden field, which an option may let pass
   */
  record Forbidden(boolean hidden) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A failure here, as with {@link Forbidden}, ends the checks of the value. */
  record Type(List<JsonType> types) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * One required property.
   *
   * @param emptiness which values count as missing
   * @param fault tells {@code required} from {@code dependentRequired}
   * @param wanted the steps on to a field inside the property, where it is for that field's sake
   *     that the property is required. The violation is then that field's.
   */
  record Required(String name, Emptiness emptiness, Fault fault, List<String> wanted)
      implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }

    public Required(String name, Emptiness emptiness, Fault fault) {
      this(name, emptiness, fault, List.of());
    }

    /** Whether only the form profile asks for this property, which is a fieldset. */
    public boolean isByProfile() {
      return emptiness == Emptiness.UNSET;
    }
  }

  /**
   * What {@code readOnly} or {@code writeOnly} asks of a property, where the caller names the
   * direction.
   *
   * @param present whether the property is then required, as opposed to refused
   */
  record OneWay(PayloadDirection direction, String name, boolean present) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }

    public Fault fault() {
      if (present) {
        return Fault.REQUIRED;
      }
      return direction == PayloadDirection.REQUEST ? Fault.READ_ONLY : Fault.WRITE_ONLY;
    }
  }

  record Const(JsonNode value, boolean checkbox) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * An {@code enum}, or a {@code oneOf} or {@code anyOf} made only of {@code const}s.
   *
   * @param lists not a chain: each list whose guard holds narrows those before it. One that would
   *     leave nothing takes their place.
   */
  record Options(Fault fault, List<Guarded<List<Option>>> lists) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }

    /** Whether a list might have to take the place of those before it. This takes a search. */
    public boolean mayLeaveNothing() {
      return OptionNarrowing.mayLeaveNothing(lists);
    }
  }

  /** A limit on a number, length, size, date or file list. */
  record Bound(Constraint constraint, JsonNode limit) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Pattern(EcmaPattern pattern) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Present only where formats are asserted. */
  record Formatted(Format format) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record UniqueItems() implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * {@code properties}, {@code patternProperties} and {@code additionalProperties}.
   *
   * @param additional a chain; a node that {@linkplain Nodes#allowsNothing allows nothing} closes
   *     the object
   * @param form whether an option may make {@code null} count as absent
   */
  record Members(
      List<Property> properties,
      List<PatternProperty> patterns,
      List<Guarded<SchemaNode>> additional,
      boolean form)
      implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A property, which is declared while any of the guards holds. */
  record Property(String name, List<Guard> declared, SchemaNode schema) {}

  /** Like {@link Property}, for every name that matches. */
  record PatternProperty(EcmaPattern pattern, List<Guard> declared, SchemaNode schema) {}

  record PropertyNames(SchemaNode schema) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A schema for each leading item, and one for the rest.
   *
   * @param form whether an option may make {@code null} count as absent
   */
  record Items(List<SchemaNode> prefix, @Nullable SchemaNode rest, boolean form)
      implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * How many items must match.
   *
   * @param most {@code Integer.MAX_VALUE} for no limit
   * @param evaluates whether matching items count as evaluated, as they do from 2020-12
   */
  record Contains(SchemaNode schema, int least, int most, boolean evaluates) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }

    public Fault tooFew() {
      return least == 1 ? Fault.CONTAINS : Fault.MIN_CONTAINS;
    }
  }

  /** Any kind of reference. The target never depends on the conditions of the nodes around it. */
  record Ref(SchemaNode target) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An {@code allOf} entry or, under a guard, a standard branch or dependent schema. */
  record Also(SchemaNode schema) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Not(SchemaNode schema) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * {@code anyOf} or {@code oneOf}.
   *
   * @param form whether a failure is worded, and at the root reported, as a form does
   */
  record Union(
      List<SchemaNode> cases,
      boolean exactlyOne,
      boolean form,
      @Nullable Discriminator discriminator)
      implements Keyword {
    public Union(List<SchemaNode> cases, boolean exactlyOne, boolean form) {
      this(cases, exactlyOne, form, null);
    }

    /** The cases as they are written, without the tests that a discriminator adds to them. */
    public List<SchemaNode> shapes() {
      return discriminator == null ? cases : discriminator.shapes();
    }

    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }

    public Fault fault() {
      if (form) {
        return exactlyOne ? Fault.ONE_OF : Fault.ANY_OF;
      }
      return exactlyOne ? Fault.NOT_EXACTLY_ONE : Fault.NO_ALTERNATIVE;
    }

    /** Whether a failure at the payload's root is told through the cases' own violations. */
    public boolean canReportCases() {
      return form && !exactlyOne && !cases.isEmpty();
    }
  }

  /**
   * {@code unevaluatedProperties} or {@code unevaluatedItems}.
   *
   * @param evaluated not a chain: each entry whose guard holds exempts members or items
   */
  record Unevaluated(boolean items, List<Guarded<Coverage>> evaluated, SchemaNode schema)
      implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The members or items that one applicator has evaluated.
   *
   * @param leading the number of leading items
   * @param matching items valid against any of these are covered
   */
  record Coverage(
      boolean all,
      List<String> names,
      List<EcmaPattern> patterns,
      int leading,
      List<SchemaNode> matching) {}

  /** {@code x-jsf-logic-validations}. */
  record Rules(List<Scope.Validation> validations) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** In an {@code if}: the rule's result must be strictly the expected value. */
  record RuleGives(ScopedRule rule, JsonNode expected) implements Keyword {
    @Override
    public <R> R accept(KeywordVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
