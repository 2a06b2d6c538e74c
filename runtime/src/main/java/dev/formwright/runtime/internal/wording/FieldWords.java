package dev.formwright.runtime.internal.wording;

import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says when one field may and must be given, and what it may then be. */
public final class FieldWords {
  static final Phrase HOW_TO_FORCE = Phrase.code("withForcedValues()").between("", " sets it");

  private static final int MOST_NODES = 50;
  private static final int MOST_SENTENCES = 12;

  /** Past this many values for one limit, only their number is said. */
  private static final int MOST_CASES = 16;

  private final Wording wording;
  private final List<Guarded<SchemaNode>> schemas = new ArrayList<>();
  private final LimitWords limits;
  private final Proposition required;
  private final Proposition absent;
  private final Proposition shown;

  /** For a value that is there, such as an item. */
  public FieldWords(Wording wording, List<SchemaNode> schemas) {
    this(wording, schemas, List.of(), Proposition.never(), Proposition.always());
  }

  FieldWords(
      Wording wording,
      List<SchemaNode> firm,
      List<Guarded<SchemaNode>> conditional,
      Proposition required,
      Proposition absent) {
    this.absent = absent;
    this.wording = wording;
    firm.stream()
        .limit(MOST_NODES)
        .forEach(node -> schemas.add(new Guarded<>(Guard.ALWAYS, node, node.location())));
    schemas.addAll(conditional);
    this.limits = wording.limitsOn(firm);
    this.required = required;
    List<Proposition> hidden = new ArrayList<>();
    for (Guarded<SchemaNode> schema : schemas) {
      schema
          .value()
          .keywords(Keyword.Forbidden.class)
          .forEach(link -> hidden.add(wording.holds(schema.guard().and(link.guard()))));
    }
    this.shown = Proposition.any(hidden).not();
  }

  /** When the field may be given. */
  public Circumstance allowed() {
    return wording.when(shown, Proposition.always());
  }

  /** When it is missed if it is left out, as long as it may be given. */
  public Circumstance required() {
    return wording.when(required, shown.and(absent));
  }

  /** Sentences on when the field may and must be given; none if nothing depends on a condition. */
  public List<Phrase> presence() {
    Circumstance allowed = allowed();
    Circumstance needed = required();
    if (allowed.isNever()) {
      return List.of(Phrase.of("Never allowed."));
    }
    Phrase only =
        allowed
            .test()
            .between(
                allowed.affirmed() ? "only when " : "not allowed when ",
                needed.isAlways()
                    ? (allowed.affirmed() ? ", and then required" : ", and otherwise required")
                    : "");
    Phrase must =
        needed
            .phrase()
            .between(
                only.isEmpty()
                    ? "required "
                    : allowed.affirmed() ? "then required " : "otherwise required ",
                "");
    return Stream.of(only, must).filter(each -> !each.isEmpty()).map(Phrase::asSentence).toList();
  }

  /**
   * Sentences on the unit, limits and rules. The type and the full list of options are left out.
   */
  public List<Phrase> limits() {
    List<Phrase> said = new ArrayList<>();
    for (Guarded<SchemaNode> schema : schemas) {
      for (Clause clause : lowerBoundFirst(schema.value().clauses())) {
        if (said.size() < MOST_SENTENCES && !clause.endsChecks() && !isOfFormat(clause)) {
          said.addAll(about(clause, schema));
        }
      }
    }
    said.removeIf(Phrase::isEmpty);
    Phrase unit = Money.unit(Objects.requireNonNull(limits.field()));
    if (!unit.isEmpty()) {
      said.add(0, unit.then("; ", said.isEmpty() ? Phrase.NONE : said.remove(0)));
    }
    return said.stream().map(Phrase::asSentence).toList();
  }

  /** The bounds that {@code int32} stands for go without saying. */
  private static boolean isOfFormat(Clause clause) {
    return clause.fixed() instanceof Keyword.Bound
        && clause.chain().get(0).location().pointer().endsWith("/format");
  }

  /** The clauses are in the order of a form's messages, where the maximum comes first. */
  private static List<Clause> lowerBoundFirst(List<Clause> clauses) {
    return clauses.stream().sorted(Comparator.comparing(clause -> !isLowerBound(clause))).toList();
  }

  private static boolean isLowerBound(Clause clause) {
    Clause.Computed computed = clause.computed();
    Constraint constraint =
        computed != null
            ? computed.constraint()
            : clause.chain().get(0).value() instanceof Keyword.Bound bound
                ? bound.constraint()
                : null;
    return constraint == Constraint.MINIMUM
        || constraint == Constraint.EXCLUSIVE_MINIMUM
        || constraint == Constraint.MIN_ITEMS;
  }

  private List<Phrase> about(Clause clause, Guarded<SchemaNode> schema) {
    Proposition applies = wording.holds(schema.guard());
    Clause.Computed computed = clause.computed();
    int links = clause.chain().size() + (computed == null ? 0 : computed.chain().size());
    if (links > MOST_CASES) {
      Phrase first =
          clause.chain().stream()
              .flatMap(link -> limits.of(link.value()).stream())
              .findFirst()
              .map(Assertion::brief)
              .orElse(Phrase.NONE);
      return List.of(first.between("", ", or otherwise in " + (links - 1) + " branches"));
    }
    List<Phrase> said = new ArrayList<>();
    Variants variants = new Variants();
    Proposition written = applies;
    for (int i = 0; computed != null && i < computed.chain().size(); i++) {
      Guarded<Operand> link = computed.chain().get(i);
      if (!(link.value() instanceof Operand.None)) {
        Proposition inForce = wording.inForce(computed.chain(), i);
        variants.add(
            limits.of(computed.constraint(), link.value()),
            applies.and(inForce),
            schema.guard().and(link.guard()).isAlways());
        written = written.and(inForce.not());
      }
    }
    Assertion fallback = null;
    for (int i = 0; i < clause.chain().size(); i++) {
      Guarded<Keyword> link = clause.chain().get(i);
      if (link.value() instanceof Keyword.Options options) {
        said.add(narrowing(options, schema.guard()));
      } else {
        boolean base = schema.guard().and(link.guard()).isAlways();
        Assertion assertion = limits.of(link.value()).orElse(null);
        variants.add(assertion, written.and(wording.inForce(clause.chain(), i)), base);
        fallback =
            base
                    && computed != null
                    && computed.constraint() != Constraint.CONST
                    && written.equals(Proposition.never())
                ? assertion
                : fallback;
      }
    }
    Phrase all =
        variants
            .describe()
            .then(
                ", or ",
                fallback == null
                    ? Phrase.NONE
                    : fallback.object().between("", " where that has no value"));
    said.add(isForced(clause, schema.value()) ? all.then("; ", HOW_TO_FORCE) : all);
    return said;
  }

  private Phrase narrowing(Keyword.Options options, Guard around) {
    Guarded<List<Option>> first = options.lists().get(0);
    Set<String> all =
        around.and(first.guard()).isAlways() ? Option.keysOf(first.value()) : Set.of();
    List<Guarded<List<Option>>> guarded =
        options.lists().stream().filter(list -> !Option.keysOf(list.value()).equals(all)).toList();
    if (guarded.size() > MOST_CASES) {
      return Phrase.of("its options depend on " + guarded.size() + " conditions");
    }
    Variants variants = new Variants();
    for (Guarded<List<Option>> list : guarded) {
      variants.add(
          limits.among(list.value().stream().map(Option::value).toList()),
          wording.holds(around.and(list.guard())),
          false);
    }
    return variants.describe();
  }

  /** Whether the clause computes the one possible value. A checkbox is a person's to tick. */
  static boolean isForced(Clause clause, SchemaNode node) {
    Annotations about = node.annotations();
    Clause.Computed computed = clause.computed();
    return computed != null
        && computed.constraint() == Constraint.CONST
        && !about.base("x-jsf-presentation", "inputType").asText().equals("checkbox");
  }

  /** The values that one limit takes, and when. */
  private final class Variants {
    private final Map<String, Variant> byWords = new LinkedHashMap<>();

    /** A branch that lifts the limit has no assertion. */
    private record Variant(@Nullable Assertion assertion, Proposition when, boolean base) {}

    void add(@Nullable Assertion assertion, Proposition when, boolean base) {
      byWords.merge(
          assertion == null ? "" : assertion.demanded().toString(),
          new Variant(assertion, when, base),
          (one, other) -> new Variant(assertion, one.when.or(when), one.base || base));
    }

    /** The base comes first and needs no condition, as the others say where it gives way. */
    Phrase describe() {
      List<Phrase> said = new ArrayList<>();
      boolean hasBase = false;
      for (Variant variant :
          byWords.values().stream().sorted(Comparator.comparing(each -> !each.base)).toList()) {
        Assertion assertion = variant.assertion;
        if (assertion == null && !hasBase) {
          continue;
        }
        Circumstance when = wording.when(variant.when, shown);
        if (when.isNever()) {
          continue;
        }
        Phrase what =
            assertion == null
                ? Phrase.of("anything")
                : said.isEmpty() ? assertion.brief() : assertion.object();
        boolean first = variant.base && said.isEmpty();
        hasBase |= first;
        said.add(first ? what : what.then(" ", when.phrase()));
      }
      return Phrase.join(hasBase && said.size() == 2 ? ", or " : "; ", said);
    }
  }
}
