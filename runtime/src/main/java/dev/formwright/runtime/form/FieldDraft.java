package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.interpreter.Frame;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers all that applies to one value, through references and {@code allOf}, into a field. */
final class FieldDraft {
  final String name;
  final String pointer;
  final JsonNode value;
  JsonNode attributes = Attributes.EMPTY;
  @Nullable List<FieldOption> options;
  boolean visible;

  /** Whether a {@code depends_on} hides this field, which still leaves its value to be checked. */
  boolean tuckedAway;

  boolean required;
  boolean computedConst;
  List<Field> fields = List.of();
  List<Field> items = List.of();
  @Nullable Field blankItem;

  private final Resolution resolution;
  private final int depth;

  // Most fields have a single node, which spares them the set.
  private @Nullable SchemaNode first;
  private @Nullable Set<SchemaNode> applied;

  /** The keywords about members and items, each with the frame in which it stands. */
  private final List<Map.Entry<Keyword, Frame>> below = new ArrayList<>();

  /** Whether this field is recursive and has no value, so that only we can end its unfolding. */
  private boolean endless;

  /** How far such fields around this one have been unfolded. */
  private final int unfolded;

  FieldDraft(Resolution resolution, JsonNode values) {
    this.resolution = resolution;
    this.name = "";
    this.pointer = "";
    this.value = values;
    this.depth = 0;
    this.visible = true;
    this.required = true;
    this.unfolded = 0;
  }

  private FieldDraft(FieldDraft parent, String name, JsonNode value) {
    this.resolution = parent.resolution;
    this.name = name;
    this.pointer = Pointers.append(parent.pointer, name);
    this.value = resolution.context.isAbsent(value) ? MissingNode.getInstance() : value;
    this.depth = parent.depth + 1;
    this.visible = parent.visible;
    this.tuckedAway = parent.tuckedAway;
    // A list counts half, so that its blank item still shows its fields.
    this.unfolded =
        parent.unfolded + (!parent.endless ? 0 : parent.has(Keyword.Members.class) ? 2 : 1);
    resolution.countField(depth);
  }

  void apply(SchemaNode node, Frame outer) {
    if (!isNew(node)) {
      return;
    }
    endless |= value.isMissingNode() && resolution.evaluator.isRecursive(node);
    // Conditions see a fieldset that is not filled in yet as an empty one.
    JsonNode subject = value.isMissingNode() ? Attributes.EMPTY : value;
    Frame frame = resolution.evaluator.enter(node, subject, resolution.context, outer);
    List<SchemaNode> branches = takeKeywords(node, frame);
    // The node's own words count over those of its parts, and a branch's over both.
    JsonNode own = resolution.attributes(node.annotations(), frame);
    attributes = Attributes.merge(attributes, own, true);
    tuckedAway |= !own.path(FieldMap.VISIBLE).asBoolean(true);
    takeComputed(node, frame);
    for (SchemaNode branch : branches) {
      apply(branch, frame);
    }
    if (own.has("enum") && node.annotations().computed().containsKey(List.of("enum"))) {
      offer(FieldOption.ofValues(own.path("enum"), false));
    }
  }

  /** Gives the standard branches that are in force, which are still to be applied. */
  private List<SchemaNode> takeKeywords(SchemaNode node, Frame frame) {
    List<SchemaNode> branches = new ArrayList<>();
    Keyword.Options plainValues = null;
    for (Clause clause : node.clauses()) {
      Guarded<Keyword> link = resolution.inForce(clause.chain(), frame);
      if (link == null) {
        continue;
      }
      if (link.value() instanceof Keyword.Also also && !link.guard().isAlways()) {
        branches.add(also.schema());
      } else if (link.value() instanceof Keyword.Options lists && lists.fault() == Fault.ENUM) {
        plainValues = lists;
      } else {
        take(link.value(), frame);
      }
    }
    if (plainValues != null) {
      // A browser form shows a oneOf whole beside an enum. Only a branch's enum narrows it.
      boolean besideAnother = options != null && node.keywords(Keyword.Options.class).size() > 1;
      takeOptions(plainValues, frame, besideAnother);
    }
    return branches;
  }

  /** A computed {@code const}, and the {@code enum} that stands for an {@code __enumFrom}. */
  private void takeComputed(SchemaNode node, Frame frame) {
    for (Clause clause : node.clauses()) {
      Clause.Computed computed = clause.computed();
      Guarded<Operand> link = computed == null ? null : resolution.inForce(computed.chain(), frame);
      if (computed == null || link == null || link.value() instanceof Operand.None) {
        continue;
      }
      computedConst |= computed.constraint() == Constraint.CONST;
      if (computed.constraint() == Constraint.ENUM
          && !computed.chain().equals(node.annotations().computed().get(List.of("enum")))) {
        offerOnce(frame.valueOf(link.value(), resolution.context));
      }
    }
  }

  @Nullable Location declaration() {
    return first == null ? null : first.location();
  }

  private boolean isNew(SchemaNode node) {
    if (first == null) {
      first = node;
      return true;
    }
    if (applied == null) {
      applied = new HashSet<>(List.of(first));
    }
    return applied.add(node);
  }

  private void take(Keyword keyword, Frame frame) {
    switch (FieldRole.of(keyword)) {
      case HIDES -> visible = false;
      case INCLUDES -> apply(keyword.children().get(0), frame);
      case OFFERS_OPTIONS -> takeOptions((Keyword.Options) keyword, frame, false);
      case OFFERS_CASES -> takeCases(keyword.children(), frame);
      case SHAPES -> below.add(Map.entry(keyword, frame));
      case CHECKS -> {}
    }
  }

  private void takeOptions(Keyword.Options keyword, Frame frame, boolean branchesOnly) {
    List<FieldOption> left = null;
    for (Guarded<List<Option>> list : keyword.lists()) {
      if (resolution.holds(list, frame) && !(branchesOnly && list.guard().isAlways())) {
        List<FieldOption> offered = new ArrayList<>(list.value().size());
        for (Option option : list.value()) {
          offered.add(
              new FieldOption(option.value(), resolution.attributes(option.annotations(), frame)));
        }
        left = left == null ? offered : FieldOption.override(left, offered);
      }
    }
    if (left != null) {
      offer(left);
    }
  }

  /**
   * Cases with a {@code const} are options. Of the others, the one that the value takes applies.
   */
  private void takeCases(List<SchemaNode> cases, Frame frame) {
    List<FieldOption> offered = new ArrayList<>();
    List<SchemaNode> others = new ArrayList<>();
    for (SchemaNode each : cases) {
      JsonNode said = saidBy(each, frame);
      JsonNode constant = said.has("const") ? said.get("const") : said.get("value");
      if (constant != null) {
        offered.add(new FieldOption(constant, said));
      } else if (!said.path("type").asText().equals("null")) {
        others.add(each);
      }
    }
    if (!FieldOption.selectable(offered).isEmpty()) {
      offer(offered);
      return;
    }
    for (SchemaNode each : others) {
      if (others.size() == 1
          || (!value.isMissingNode()
              && resolution.evaluator.accepts(each, value, resolution.context, frame))) {
        boolean ownFields = has(Keyword.Members.class);
        int before = below.size();
        apply(each, frame);
        for (int i = below.size() - 1; ownFields && i >= before; i--) {
          // Where a form asks for this field or that one, neither is required.
          if (below.get(i).getKey() instanceof Keyword.Required) {
            below.remove(i);
          }
        }
        return;
      }
    }
  }

  private JsonNode saidBy(SchemaNode node, Frame outer) {
    Frame frame = resolution.evaluator.enter(node, Attributes.EMPTY, resolution.context, outer);
    JsonNode said = resolution.attributes(node.annotations(), frame);
    Guarded<Keyword.Ref> reference = resolution.inForce(node.keywords(Keyword.Ref.class), frame);
    return reference == null
        ? said
        : Attributes.merge(saidBy(reference.value().target(), frame), said, true);
  }

  /** The values behind an {@code __enumFrom}, which may have been entered several times. */
  private void offerOnce(JsonNode values) {
    Map<String, FieldOption> distinct = new LinkedHashMap<>();
    for (JsonNode each : values) {
      resolution.countField(depth);
      distinct.putIfAbsent(JsonValues.canonical(each), new FieldOption(each, Attributes.EMPTY));
    }
    offer(new ArrayList<>(distinct.values()));
  }

  private void offer(List<FieldOption> offered) {
    options = options == null ? offered : FieldOption.narrow(options, offered);
  }

  Field finish() {
    if (!below.isEmpty() && !(endless && unfolded >= 2)) {
      fields = members();
      blankItem = item(-1);
      if (value.isArray()) {
        items = new ArrayList<>();
        for (int i = 0; i < value.size(); i++) {
          Field item = item(i);
          if (item != null) {
            items.add(item);
          }
        }
      }
    }
    return new Field(this);
  }

  boolean has(Class<? extends Keyword> kind) {
    for (Map.Entry<Keyword, Frame> each : below) {
      if (kind.isInstance(each.getKey())) {
        return true;
      }
    }
    return false;
  }

  private List<Field> members() {
    Map<String, FieldDraft> drafts = new LinkedHashMap<>();
    // The second round adds, as hidden, what only branches that are not in force declare.
    for (int round = 0; round < 2; round++) {
      for (Map.Entry<Keyword, Frame> each : below) {
        if (each.getKey() instanceof Keyword.Members members) {
          addMembers(members, each.getValue(), round == 1, drafts);
        }
      }
    }
    for (Map.Entry<Keyword, Frame> each : below) {
      FieldDraft member =
          each.getKey() instanceof Keyword.Required demand ? drafts.get(demand.name()) : null;
      if (member != null) {
        member.required = true;
      }
    }
    List<Field> ordered = new ArrayList<>(drafts.size());
    for (JsonNode listed : attributes.path("x-jsf-order")) {
      FieldDraft member = drafts.remove(listed.asText());
      if (member != null) {
        ordered.add(member.finish());
      }
    }
    for (FieldDraft member : drafts.values()) {
      ordered.add(member.finish());
    }
    return ordered;
  }

  private void addMembers(
      Keyword.Members members, Frame frame, boolean dormant, Map<String, FieldDraft> drafts) {
    for (Keyword.Property property : members.properties()) {
      if (dormant
          ? !drafts.containsKey(property.name()) && !Nodes.allowsNothing(property.schema())
          : resolution.anyHolds(property.declared(), frame)) {
        FieldDraft member = member(property.name(), drafts);
        member.visible &= !dormant;
        member.apply(property.schema(), frame);
      }
    }
    if (!dormant) {
      addEntries(members, frame, drafts);
    }
  }

  /** The entries of a map are fields for as long as the values have them. */
  private void addEntries(Keyword.Members members, Frame frame, Map<String, FieldDraft> drafts) {
    Guarded<SchemaNode> rest = resolution.inForce(members.additional(), frame);
    boolean typed =
        rest != null && !Nodes.allowsNothing(rest.value()) && !Nodes.allowsAnything(rest.value());
    if (!typed && members.patterns().isEmpty()) {
      return;
    }
    for (Map.Entry<String, JsonNode> entry : value.properties()) {
      String key = entry.getKey();
      for (Keyword.PatternProperty pattern : members.patterns()) {
        if (resolution.anyHolds(pattern.declared(), frame)
            && pattern.pattern().find(key, resolution.context.limits())) {
          member(key, drafts).apply(pattern.schema(), frame);
        }
      }
      if (rest != null && typed && !drafts.containsKey(key)) {
        member(key, drafts).apply(rest.value(), frame);
      }
    }
  }

  private FieldDraft member(String key, Map<String, FieldDraft> drafts) {
    FieldDraft member = drafts.get(key);
    if (member == null) {
      member = new FieldDraft(this, key, value.path(key));
      drafts.put(key, member);
    }
    return member;
  }

  /** The item at an index or, at -1, one that is yet to be added. Null where no schema has one. */
  private @Nullable Field item(int index) {
    FieldDraft item = null;
    for (Map.Entry<Keyword, Frame> each : below) {
      if (each.getKey() instanceof Keyword.Items list) {
        SchemaNode schema =
            index >= 0 && index < list.prefix().size() ? list.prefix().get(index) : list.rest();
        if (schema != null) {
          if (item == null) {
            item =
                new FieldDraft(this, index < 0 ? "-" : Integer.toString(index), value.path(index));
          }
          item.apply(schema, each.getValue());
        }
      }
    }
    return item == null ? null : item.finish();
  }
}
