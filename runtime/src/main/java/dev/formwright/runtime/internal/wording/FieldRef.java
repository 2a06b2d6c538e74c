package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value that a condition or rule speaks of: the one that it stands at, or a field within that.
 */
public final class FieldRef {
  /** The step from a list to any of its items. */
  static final String ITEM = "[]";

  private final @Nullable SchemaNode home;
  private final @Nullable FieldRef parent;
  private final List<String> steps;
  private final List<SchemaNode> schemas;
  private final List<SchemaNode> firm;

  private FieldRef(
      @Nullable SchemaNode home,
      @Nullable FieldRef parent,
      List<String> steps,
      List<SchemaNode> schemas,
      List<SchemaNode> firm) {
    this.home = home;
    this.parent = parent;
    this.steps = steps;
    this.schemas = Graphs.closure(schemas, node -> partsOf(node, false));
    this.firm = Graphs.closure(firm, node -> partsOf(node, true));
  }

  /** The value that all these nodes apply to. The last is the outermost. */
  static FieldRef at(List<SchemaNode> nodes) {
    return new FieldRef(
        nodes.isEmpty() ? null : nodes.get(nodes.size() - 1), null, List.of(), nodes, nodes);
  }

  FieldRef member(String name) {
    List<String> longer = Stream.concat(steps.stream(), Stream.of(name)).toList();
    return new FieldRef(
        home, this, longer, declared(schemas, name, false), declared(firm, name, true));
  }

  FieldRef below(List<String> path) {
    FieldRef field = this;
    for (String step : path) {
      field = field.member(step);
    }
    return field;
  }

  /** The schema of the value that the path starts at, if that is known. */
  public @Nullable SchemaNode home() {
    return home;
  }

  /** The value that holds this one, or null where the path starts. */
  public @Nullable FieldRef parent() {
    return parent;
  }

  /** The property's name; empty where the path starts. */
  public String name() {
    return steps.isEmpty() ? "" : steps.get(steps.size() - 1);
  }

  /** Whether this is any item of a list. */
  public boolean isItem() {
    return name().equals(ITEM);
  }

  /** The schemas that describe this value, in any branch. */
  public List<SchemaNode> schemas() {
    return schemas;
  }

  /**
   * Such as {@code address.city} or {@code lines[].sku}, with each step as the function calls it.
   */
  public String path(Function<FieldRef, String> naming) {
    String before = parent == null ? "" : parent.path(naming);
    if (parent == null || isItem()) {
      return before + name();
    }
    return before.isEmpty() ? naming.apply(this) : before + "." + naming.apply(this);
  }

  /** Whether every valid payload has this value. */
  boolean isAlwaysGiven() {
    return parent == null
        || (parent.isAlwaysGiven()
            && (isItem()
                || parent.firm.stream()
                    .flatMap(node -> node.clauses().stream())
                    .anyMatch(
                        clause ->
                            clause.fixed() instanceof Keyword.Required required
                                && required.name().equals(name()))));
  }

  /** Whether a valid payload can have nothing of another type here. */
  boolean isOfType(Keyword.Type wanted) {
    return types().anyMatch(own -> wanted.types().containsAll(own.types()));
  }

  boolean admitsTypeOf(JsonNode value) {
    return types().allMatch(own -> own.types().stream().anyMatch(type -> type.matches(value)));
  }

  private Stream<Keyword.Type> types() {
    return firm.stream()
        .flatMap(node -> node.clauses().stream())
        .map(Clause::fixed)
        .filter(Keyword.Type.class::isInstance)
        .map(Keyword.Type.class::cast);
  }

  /** All that a valid payload can have here, or null if the schema lists no values. */
  @Nullable List<JsonNode> possibleValues() {
    for (SchemaNode node : firm) {
      for (Clause clause : node.clauses()) {
        if (clause.fixed() instanceof Keyword.Type type
            && type.types().equals(List.of(JsonType.BOOLEAN))) {
          return List.of(BooleanNode.TRUE, BooleanNode.FALSE);
        }
        if (clause.fixed() instanceof Keyword.Options options
            && options.lists().get(0).guard().isAlways()
            && !options.mayLeaveNothing()) {
          return options.lists().get(0).value().stream().map(Option::value).toList();
        }
      }
    }
    return null;
  }

  boolean isWithin(FieldRef other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  private static List<SchemaNode> declared(List<SchemaNode> owners, String name, boolean always) {
    List<SchemaNode> found = new ArrayList<>();
    for (SchemaNode owner : owners) {
      for (Keyword.Property property : Nodes.properties(owner)) {
        if (property.name().equals(name)
            && (!always || property.declared().contains(Guard.ALWAYS))) {
          found.add(property.schema());
        }
      }
    }
    return found;
  }

  private static List<SchemaNode> partsOf(SchemaNode node, boolean always) {
    return Nodes.included(node).stream()
        .filter(link -> !always || link.guard().isAlways())
        .map(Guarded::value)
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldRef field
        && Objects.equals(home, field.home)
        && steps.equals(field.steps);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  @Override
  public String toString() {
    return path(FieldRef::name);
  }
}
