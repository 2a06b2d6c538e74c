package dev.formwright.processor.typemodel.outline;

import static dev.formwright.runtime.internal.model.Guarded.guards;

import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordVisitor;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Outlines one node from its clauses. The nodes that apply in its place are outlined already. */
final class NodeOutline {
  private static final int LONGEST_UUID_PATTERN = 200;
  private static final Pattern LOWER_CASE_HEX =
      Pattern.compile("\\^(?:\\[(?:0-9|a-f|1-5|1-8|[0-9a-f])++]|[0-9{}(),-])++\\$");
  private static final Set<Constraint> FILE_CHECKS =
      EnumSet.of(Constraint.FILE_STRUCTURE, Constraint.MAX_FILE_SIZE, Constraint.ACCEPT);
  private static final Set<Constraint> COMPUTED_VALUES =
      EnumSet.of(Constraint.CONST, Constraint.ENUM, Constraint.FORMAT, Constraint.PATTERN);

  private final Outlines outlines;
  private final SchemaNode node;
  private final List<Guard> known;

  NodeOutline(Outlines outlines, SchemaNode node) {
    this.outlines = outlines;
    this.node = node;
    this.known = outlines.knownAt(node);
  }

  Outline outline() {
    Outline outline =
        node.annotations().isInt32()
            ? Outline.speakingOf(Kinds.NUMBER, Values.INT_32)
            : Outline.ANYTHING;
    Set<String> required = new LinkedHashSet<>();
    for (Clause clause : withBranchesPaired()) {
      if (!clause.chain().isEmpty()
          && clause.chain().get(0).value() instanceof Keyword.Required first) {
        outline = outline.and(Outline.speakingOf(Kinds.OBJECT));
        // Types are the same under every profile, so that choosing one breaks no code.
        if (!first.isByProfile() && cover(guards(clause.chain()))) {
          required.add(first.name());
        }
      } else {
        outline = outline.and(of(clause));
      }
    }
    if (!required.isEmpty()) {
      outline =
          outline.with(
              outline
                  .object()
                  .and(new ObjectOutline(Map.of(), required, Map.of(), SchemaSet.ANYTHING)));
    }
    for (Guarded<Keyword.Unevaluated> link : node.keywords(Keyword.Unevaluated.class)) {
      outline = withUnevaluated(outline, link);
    }
    return outline;
  }

  /** Makes one chain of a standard {@code then} and its {@code else}, since one of them holds. */
  private List<Clause> withBranchesPaired() {
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : node.clauses()) {
      Clause last = clauses.isEmpty() ? null : clauses.get(clauses.size() - 1);
      if (last != null
          && isBranch(last)
          && isBranch(clause)
          && last.chain().get(0).guard().excludes(clause.chain().get(0).guard())) {
        clauses.set(
            clauses.size() - 1,
            new Clause(List.of(last.chain().get(0), clause.chain().get(0)), null, List.of()));
      } else {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  private static boolean isBranch(Clause clause) {
    return clause.chain().size() == 1 && clause.chain().get(0).value() instanceof Keyword.Also;
  }

  private Outline of(Clause clause) {
    List<Guarded<Keyword>> chain = clause.chain();
    Outline outline = chain.isEmpty() ? Outline.ANYTHING : of(chain.get(0));
    for (int i = 1; i < chain.size(); i++) {
      outline = outline.or(of(chain.get(i)));
    }
    boolean computed =
        clause.computed() != null && COMPUTED_VALUES.contains(clause.computed().constraint());
    return cover(guards(chain)) && !computed ? outline : outline.or(Outline.ANYTHING);
  }

  private Outline of(Guarded<Keyword> link) {
    return link.value().accept(new OfKeyword(link.location()));
  }

  /** What each keyword alone says of the valid values. */
  private final class OfKeyword implements KeywordVisitor<Outline> {
    private final Location location;

    OfKeyword(Location location) {
      this.location = location;
    }

    @Override
    public Outline visit(Keyword.Anything anything) {
      return Outline.speakingOf(Kinds.NONE);
    }

    @Override
    public Outline visit(Keyword.Forbidden forbidden) {
      return Outline.NOTHING;
    }

    @Override
    public Outline visit(Keyword.Type type) {
      return Outline.ofKinds(type.types().stream().map(Kinds::of).reduce(Kinds.NONE, Kinds::or));
    }

    @Override
    public Outline visit(Keyword.Required required) {
      return Outline.speakingOf(Kinds.OBJECT);
    }

    @Override
    public Outline visit(Keyword.OneWay oneWay) {
      return Outline.speakingOf(Kinds.NONE);
    }

    @Override
    public Outline visit(Keyword.Const constant) {
      return Outline.of(
          Values.of(List.of(new Option(constant.value(), Annotations.NONE, location)), true));
    }

    @Override
    public Outline visit(Keyword.Options options) {
      return of(options);
    }

    @Override
    public Outline visit(Keyword.Bound bound) {
      return of(bound);
    }

    @Override
    public Outline visit(Keyword.Pattern pattern) {
      String source = pattern.pattern().source();
      boolean lowerCase =
          source.length() < LONGEST_UUID_PATTERN && LOWER_CASE_HEX.matcher(source).matches();
      return Outline.speakingOf(Kinds.STRING, Values.ofStrings(null, lowerCase));
    }

    @Override
    public Outline visit(Keyword.Formatted formatted) {
      return Outline.speakingOf(Kinds.STRING, Values.ofStrings(formatted.format(), false));
    }

    @Override
    public Outline visit(Keyword.UniqueItems unique) {
      return Outline.speakingOf(Kinds.ARRAY);
    }

    @Override
    public Outline visit(Keyword.Members members) {
      return Outline.ANYTHING.with(of(members));
    }

    @Override
    public Outline visit(Keyword.PropertyNames names) {
      return Outline.speakingOf(Kinds.OBJECT);
    }

    @Override
    public Outline visit(Keyword.Items items) {
      List<SchemaSet> prefix = items.prefix().stream().map(NodeOutline.this::demand).toList();
      SchemaSet rest = items.rest() == null ? SchemaSet.ANYTHING : demand(items.rest());
      return Outline.ANYTHING.with(new ArrayOutline(prefix, rest, 0, Integer.MAX_VALUE));
    }

    @Override
    public Outline visit(Keyword.Contains contains) {
      return Outline.speakingOf(Kinds.ARRAY);
    }

    @Override
    public Outline visit(Keyword.Ref ref) {
      return outlines.of(ref.target());
    }

    @Override
    public Outline visit(Keyword.Also also) {
      return outlines.of(also.schema());
    }

    @Override
    public Outline visit(Keyword.Not not) {
      return Outline.speakingOf(Kinds.NONE);
    }

    @Override
    public Outline visit(Keyword.Union union) {
      Outline merged =
          union.shapes().stream().map(outlines::of).reduce(Outline.NOTHING, Outline::or);
      return merged.isBlank() ? merged : Outline.of(new Alternatives(union, merged.flat()));
    }

    @Override
    public Outline visit(
        Keyword.Unevaluated rest) { // It depends on all the others, so it is added last.
      return Outline.speakingOf(Kinds.NONE);
    }

    @Override
    public Outline visit(Keyword.Rules rules) {
      return Outline.speakingOf(Kinds.NONE);
    }

    @Override
    public Outline visit(Keyword.RuleGives question) {
      return Outline.speakingOf(Kinds.NONE);
    }
  }

  private Outline of(Keyword.Options options) {
    List<Guarded<List<Option>>> lists = options.lists();
    boolean replaceable = options.mayLeaveNothing();
    // Every value is on some list, but the released type for such a oneOf takes others too.
    boolean closed = cover(guards(lists)) && !(replaceable && options.fault() == Fault.ONE_OF);
    // Where lists only narrow, one that always holds has every value that can be valid.
    List<Option> values =
        lists.stream()
            .filter(list -> closed && !replaceable && list.guard().isAlways())
            .findFirst()
            .map(Guarded::value)
            .orElseGet(() -> lists.stream().flatMap(list -> list.value().stream()).toList());
    return Outline.of(Values.of(values, closed));
  }

  private static Outline of(Keyword.Bound bound) {
    Constraint constraint = bound.constraint();
    JsonType subject = constraint.subject();
    if (subject == null || FILE_CHECKS.contains(constraint)) {
      return Outline.ANYTHING;
    }
    if (constraint == Constraint.MIN_ITEMS || constraint == Constraint.MAX_ITEMS) {
      int count = constraint.count(bound.limit());
      boolean lower = constraint == Constraint.MIN_ITEMS;
      return Outline.ANYTHING.with(
          new ArrayOutline(
              List.of(), SchemaSet.ANYTHING, lower ? count : 0, lower ? Integer.MAX_VALUE : count));
    }
    return Outline.speakingOf(
        Kinds.of(subject),
        subject == JsonType.NUMBER ? Values.boundedBy(bound.limit()) : Values.ANY);
  }

  private ObjectOutline of(Keyword.Members members) {
    SchemaSet additional =
        members.additional().stream()
            .map(link -> demand(link.value()))
            .reduce(
                cover(guards(members.additional())) ? SchemaSet.NOTHING : SchemaSet.ANYTHING,
                SchemaSet::or);
    Map<EcmaPattern, SchemaSet> patterns = new LinkedHashMap<>();
    for (Keyword.PatternProperty each : members.patterns()) {
      patterns.put(each.pattern(), declared(each.schema(), each.declared(), additional));
    }
    ObjectOutline undeclared = new ObjectOutline(Map.of(), Set.of(), patterns, additional);
    Map<String, SchemaSet> properties = new LinkedHashMap<>();
    for (Keyword.Property each : members.properties()) {
      properties.put(
          each.name(), declared(each.schema(), each.declared(), undeclared.member(each.name())));
    }
    return new ObjectOutline(properties, Set.of(), patterns, additional);
  }

  private SchemaSet declared(SchemaNode schema, List<Guard> guards, SchemaSet otherwise) {
    outlines.know(schema, guards.size() > 1 ? guards : known);
    // A hidden field keeps its node, so that its being hidden is not forgotten.
    return cover(guards) ? SchemaSet.of(schema) : SchemaSet.of(schema).or(otherwise);
  }

  private SchemaSet demand(SchemaNode child) {
    outlines.know(child, known);
    return Nodes.allowsNothing(child) ? SchemaSet.NOTHING : SchemaSet.of(child);
  }

  private Outline withUnevaluated(Outline outline, Guarded<Keyword.Unevaluated> link) {
    List<Guarded<Keyword.Coverage>> evaluated = link.value().evaluated();
    boolean sure =
        link.guard().isAlways()
            && node.keywords(Keyword.Unevaluated.class).stream()
                .allMatch(each -> each.guard().isAlways())
            && outline.alternatives.isEmpty()
            && evaluated.stream()
                .allMatch(
                    each ->
                        each.guard().isAlways()
                            && !each.value().all()
                            && each.value().matching().isEmpty());
    SchemaSet demand =
        demand(link.value().schema()).or(sure ? SchemaSet.NOTHING : SchemaSet.ANYTHING);
    return link.value().items()
        ? outline.with(outline.array().withOthers(outline.array().others().and(demand)))
        : outline.with(outline.object().withAdditional(outline.object().additional().and(demand)));
  }

  /** Where the value is forbidden, nothing else needs to hold. */
  private boolean cover(List<Guard> guards) {
    for (Guard guard : guards) {
      if (guard.isAlways()) {
        return true;
      }
    }
    List<Guard> forbidden = guards(node.keywords(Keyword.Forbidden.class));
    return !guards.isEmpty()
        && Guards.cover(Stream.concat(guards.stream(), forbidden.stream()).toList(), known);
  }
}
