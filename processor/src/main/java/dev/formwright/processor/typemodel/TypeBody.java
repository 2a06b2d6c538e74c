package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.logic.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a generated type consists of. */
public sealed interface TypeBody {
  /** The same body with each component changed. */
  default TypeBody withComponents(UnaryOperator<Component> change) {
    if (this instanceof Fields fields) {
      return new Fields(
          fields.properties.stream().map(change).toList(),
          fields.rest == null ? null : change.apply(fields.rest),
          fields.others == null ? null : change.apply(fields.others),
          fields.hidden,
          fields.computedValues,
          fields.stagedBuilder,
          fields.tolerant);
    } else if (this instanceof Tuple tuple) {
      return new Tuple(
          tuple.items.stream().map(change).toList(),
          tuple.rest == null ? null : change.apply(tuple.rest));
    }
    return this instanceof Wrapper wrapper ? new Wrapper(change.apply(wrapper.value)) : this;
  }

  /** All components, in the order of the constructor. */
  default List<Component> components() {
    return List.of();
  }

  /**
   * A JSON object.
   *
   * @param rest the undeclared members, unless there can be none
   * @param others the members that fit no other component, where there can be such
   * @param hidden the fields that a form may hide, some of which may have no component
   * @param tolerant whether a tolerant reading can set aside any optional member
   */
  record Fields(
      List<Component> properties,
      @Nullable Component rest,
      @Nullable Component others,
      List<String> hidden,
      List<ComputedValue> computedValues,
      boolean stagedBuilder,
      boolean tolerant)
      implements TypeBody {

    @Override
    public List<Component> components() {
      return Stream.of(properties.stream(), Stream.ofNullable(rest), Stream.ofNullable(others))
          .flatMap(Function.identity())
          .toList();
    }
  }

  /**
   * The result of a rule of the record's own scope.
   *
   * @param secret whether the rule reads a secret, which its result may give away
   */
  record ComputedValue(String key, String name, Rule rule, JavaType.Plain type, boolean secret) {}

  /** A JSON array whose leading items each have a type of their own. */
  record Tuple(List<Component> items, @Nullable Component rest) implements TypeBody {
    @Override
    public List<Component> components() {
      return Stream.concat(items.stream(), Stream.ofNullable(rest)).toList();
    }
  }

  /** A record whose JSON is that of its one component. */
  record Wrapper(Component value) implements TypeBody {
    @Override
    public List<Component> components() {
      return List.of(value);
    }
  }

  /**
   * A list of values.
   *
   * @param open whether other values are valid too, which makes it a record instead of an enum
   * @param growing whether it is only open because configuration expects values to be added
   * @param tolerant whether it holds unknown values for a tolerant reading, and mirrors an enum
   */
  record Options(
      JavaType.Plain valueType,
      List<Constant> constants,
      boolean open,
      boolean growing,
      boolean tolerant,
      boolean secret)
      implements TypeBody {
    public boolean isTitled() {
      return constants.stream().anyMatch(each -> !each.notes().title().isEmpty());
    }

    public boolean isEnum() {
      return !open && !tolerant;
    }
  }

  record Constant(String key, String name, JsonNode value, Notes notes) {}

  /**
   * A sealed interface.
   *
   * @param tag a member whose value tells the cases that are objects apart
   * @param unrecognized which of the cases a tolerant reading gives for an unknown tag
   */
  record Union(List<Case> cases, @Nullable String tag, @Nullable Unrecognized unrecognized)
      implements TypeBody {
    public boolean isUnrecognized(String type) {
      return unrecognized != null && unrecognized.type().equals(type);
    }
  }

  /**
   * The case for an unknown tag.
   *
   * @param required the properties that it requires, as the other cases all inherit them
   */
  record Unrecognized(String type, Set<String> required) {}

  /**
   * One implementation of a union.
   *
   * @param kinds the JSON values that it is for; none for the case that takes what is left
   * @param decidedByKind whether no other case could take a value of these kinds
   * @param schemas a value belongs here if it is valid against one of these
   */
  record Case(
      String type,
      Kinds kinds,
      boolean decidedByKind,
      List<JsonNode> tags,
      List<SchemaNode> schemas) {
    Case withType(String other) {
      return new Case(other, kinds, decidedByKind, tags, schemas);
    }
  }

  /**
   * An interface over the roots of several files, or over the records that those have for one
   * property.
   *
   * @param members the keys of the types that implement it
   * @param sealed whether Java lets it be, which takes one package for all
   * @param buildable whether all members are objects, and so have builders
   * @param form whether all members are the roots of forms
   */
  record Family(List<String> members, boolean sealed, boolean buildable, boolean form)
      implements TypeBody {}

  /** No type of its own, only a home for nested ones. */
  record Namespace() implements TypeBody {}
}
