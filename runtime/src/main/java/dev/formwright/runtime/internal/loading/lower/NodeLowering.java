package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.loading.link.Subschema;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds the content of one node from its layers. The calls in {@link #lower} fix the message
 * order.
 */
final class NodeLowering {
  static final Operand DEFAULT_MESSAGE = new Operand.Constant(TextNode.valueOf(""));

  final Lowering lowering;
  final List<Layer> layers;
  final Place place;
  final boolean form;

  /** Whether branches are laid over the base, as in forms and in field maps. */
  final boolean overlaid;

  final Annotations annotations;
  final List<Condition> conditions;

  /** The scope around this node, where it opens its own. */
  final @Nullable Scope outerScope;

  private final List<Clause> clauses = new ArrayList<>();

  /** Reads a keyword's value in one layer; null if it says nothing there. */
  interface Reader<T> {
    @Nullable T read(Layer layer, Located written);
  }

  private NodeLowering(
      Lowering lowering, Overlay overlay, Place place, @Nullable Scope outerScope) {
    this.lowering = lowering;
    this.layers = overlay.layers;
    this.conditions = overlay.conditions;
    this.place = place;
    this.outerScope = outerScope;
    this.form = layers.get(0).schema().form();
    this.overlaid = form || lowering.resolver.isInFieldMap(layers.get(0).json());
    lowering.enumFrom.note(layers);
    this.annotations = new AnnotationLowering(lowering, place.scope(), outerScope).lower(layers);
  }

  static SchemaNode.Body lower(Lowering lowering, List<Layer> given, Place around) {
    Clause choice =
        given.size() == 1
            ? lowering.discriminators.choiceOfChild(given.get(0), around.inPlace())
            : null;
    if (choice != null) {
      return new SchemaNode.Body(
          null,
          List.of(),
          List.of(choice),
          new AnnotationLowering(lowering, around.scope(), null).lowerForAbsentValue(given),
          null);
    }
    Overlay overlay = new Overlay(lowering, around);
    boolean form = given.get(0).schema().form();
    List<Layer> plain = form && Overlay.needsMerging(given) ? overlay.merged(given) : given;
    Subschema refined = overlay.firstTarget;
    Scope own = lowering.logic.scopeOf(plain, around.scope());
    Place place = own != null ? around.under(own) : around;
    if (form || lowering.resolver.isInFieldMap(given.get(0).json())) {
      overlay.add(plain, place);
      place = place.merging(overlay.layers);
    } else {
      overlay.layers.addAll(plain);
    }

    NodeLowering node =
        new NodeLowering(lowering, overlay, place, own != null ? around.scope() : null);
    ValueClauses values = new ValueClauses(node);
    ObjectClauses objects = new ObjectClauses(node);
    CompositionClauses composition = new CompositionClauses(node);
    values.addForbidden();
    values.addType();
    composition.addReferences();
    objects.addRequired();
    values.addConst();
    composition.addEnum();
    objects.addMembers();
    new ArrayClauses(node).addAll();
    values.addStringKeywords();
    values.addNumberKeywords();
    values.addFileKeywords();
    composition.addNot();
    composition.addAllOf(overlay.conjuncts);
    composition.addAlternatives("anyOf");
    composition.addAlternatives("oneOf");
    composition.addStandardConditional();
    objects.addDependentSchemas();
    composition.addUnevaluated();
    values.addDateKeywords();
    new RuleClauses(node).addAll();

    return new SchemaNode.Body(
        own,
        List.copyOf(node.conditions),
        List.copyOf(node.clauses),
        node.annotations,
        refined == null ? null : lowering.target(refined, around));
  }

  /** Whether Remote's apps check this node, and do so with version 0 of the library. */
  boolean isVersion0() {
    return form && place.profile() == AppRules.VERSION_0;
  }

  /** A link for each layer that has the keyword, unless the function gives null. */
  <T> List<Guarded<T>> chain(String keyword, Reader<T> reader) {
    List<Guarded<T>> chain = new ArrayList<>();
    for (Layer layer : layers) {
      Located written = layer.get(keyword);
      T value = written == null ? null : reader.read(layer, written);
      if (written != null && value != null) {
        chain.add(layer.link(value, written));
      }
    }
    return chain;
  }

  /** The subschemas that the layers have under a keyword. */
  List<Layer> subschemas(String keyword) {
    List<Layer> subschemas = new ArrayList<>();
    for (Guarded<Layer> link : this.<Layer>chain(keyword, lowering::within)) {
      subschemas.add(link.value());
    }
    return subschemas;
  }

  /** One node for the subschemas, as a chain that is in force wherever one of them is. */
  List<Guarded<SchemaNode>> merge(List<Layer> subschemas, Place childPlace) {
    if (subschemas.isEmpty()) {
      return List.of();
    }
    List<Guarded<Layer>> links =
        Guarded.withoutOverridden(
            subschemas.stream().map(layer -> layer.link(layer, layer.json())).toList());
    List<Guarded<Layer>> widest = new ArrayList<>();
    for (Guarded<Layer> link : links) {
      if (!liesWithinAnother(link.guard(), links)) {
        widest.add(link);
      }
    }
    // What the caller tests anyway need not be tested again inside.
    Guard known = widest.size() == 1 ? widest.get(0).guard() : Guard.ALWAYS;
    SchemaNode merged =
        lowering.node(
            subschemas.stream().map(layer -> layer.withGuard(layer.guard().given(known))).toList(),
            childPlace);
    return widest.stream().map(link -> link.withValue(merged)).toList();
  }

  private static boolean liesWithinAnother(Guard guard, List<Guarded<Layer>> links) {
    for (Guarded<Layer> other : links) {
      if (!other.guard().equals(guard) && guard.implies(other.guard())) {
        return true;
      }
    }
    return false;
  }

  void add(String messageKey, List<Guarded<Keyword>> chain) {
    if (!chain.isEmpty()) {
      add(chain, null, messages(annotations, messageKey));
    }
  }

  /** Adds a keyword that a form may compute, at the given path of its annotations. */
  void add(Constraint constraint, List<Guarded<Keyword>> chain, String... path) {
    List<Guarded<Operand>> computed = annotations.computed().get(List.of(path));
    if (computed != null || !chain.isEmpty()) {
      add(
          chain,
          computed == null ? null : new Clause.Computed(constraint, computed),
          messages(annotations, constraint.keyword()));
    }
  }

  void add(
      List<Guarded<Keyword>> chain,
      Clause.@Nullable Computed computed,
      List<Guarded<Operand>> message) {
    List<Guarded<Keyword>> links = Guarded.withoutOverridden(chain);
    while (!links.isEmpty() && links.get(0).value() instanceof Keyword.Anything) {
      links = links.subList(1, links.size());
    }
    if (computed != null || !links.isEmpty()) {
      clauses.add(new Clause(links, computed, message));
    }
  }

  void add(Guard guard, Keyword keyword, Located written) {
    clauses.add(Clause.of(guard, keyword, written.location()));
  }

  /** The chain of a form's own messages for a keyword: the written ones, then the computed. */
  List<Guarded<Operand>> messages(Annotations of, String keyword) {
    if (!form) {
      return List.of();
    }
    List<Guarded<Operand>> chain = new ArrayList<>();
    for (Guarded<JsonNode> link : of.chain("x-jsf-errorMessage", keyword)) {
      chain.add(link.withValue(new Operand.Constant(TextNode.valueOf(link.value().asText("")))));
    }
    List<Guarded<Operand>> written = List.copyOf(chain);
    for (Guarded<Operand> link :
        of.computed().getOrDefault(List.of("x-jsf-errorMessage", keyword), List.of())) {
      chain.addAll(link.value() instanceof Operand.None ? restored(written, link) : List.of(link));
    }
    return List.copyOf(chain);
  }

  /** Links that bring earlier messages, or else the default one, back into force in a branch. */
  static List<Guarded<Operand>> restored(List<Guarded<Operand>> messages, Guarded<?> branch) {
    List<Guarded<Operand>> links = new ArrayList<>(List.of(branch.withValue(DEFAULT_MESSAGE)));
    for (Guarded<Operand> message : messages) {
      if (!message.guard().excludes(branch.guard())) {
        links.add(message.withGuard(branch.guard().and(message.guard())));
      }
    }
    return Guarded.withoutOverridden(links);
  }

  /** The chain, with its keywords changed wherever a form's input is of the given type. */
  List<Guarded<Keyword>> whereInputIs(
      String inputType,
      Annotations of,
      List<Guarded<Keyword>> chain,
      UnaryOperator<Keyword> change) {
    List<Guarded<Keyword>> result = new ArrayList<>(chain);
    boolean seen = false;
    for (Guarded<JsonNode> input :
        form ? of.chain("x-jsf-presentation", "inputType") : List.<Guarded<JsonNode>>of()) {
      boolean matches = inputType.equals(input.value().asText());
      seen |= matches;
      for (Guarded<Keyword> link : chain) {
        if (seen && !link.guard().excludes(input.guard())) {
          result.add(
              link.withGuard(link.guard().and(input.guard()))
                  .withValue(matches ? change.apply(link.value()) : link.value()));
        }
      }
    }
    return result;
  }

  static <T> List<Guarded<Keyword>> map(List<Guarded<T>> chain, Function<T, Keyword> toKeyword) {
    List<Guarded<Keyword>> keywords = new ArrayList<>();
    for (Guarded<T> link : chain) {
      keywords.add(link.withValue(toKeyword.apply(link.value())));
    }
    return keywords;
  }
}
