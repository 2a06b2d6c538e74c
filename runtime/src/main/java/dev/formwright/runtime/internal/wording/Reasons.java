package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Why a keyword applies, where its message does not tell: the condition that puts it in force, the
 * rule behind it, and what an id stands for. Thread-safe.
 */
public final class Reasons {
  private static final int MOST_LISTS = 4;
  private static final int UUID_LENGTH = 36;
  private static final Diction WITH_TITLES =
      new Diction() {
        @Override
        public String value(@Nullable FieldRef field, JsonNode value) {
          String title =
              field != null && Format.UUID.matches(value.asText("")) ? titleOf(field, value) : "";
          return JsonValues.display(value) + (title.isEmpty() ? "" : " (" + title + ")");
        }
      };

  private final Wording wording;
  private final Map<Key, List<Supplier<Phrase>>> sources = new HashMap<>();
  private final Map<Key, String> known = new ConcurrentHashMap<>();

  /** A fieldset that is left out is missed at the place where its field is required. */
  private record Key(Location location, boolean byProfile) {
    static Key of(Location location, @Nullable Keyword keyword) {
      return new Key(
          location, keyword instanceof Keyword.Required required && required.isByProfile());
    }
  }

  /**
   * A node, and how it is reached.
   *
   * @param branch the standard branches around it
   * @param ids what the ids in its path stand for
   */
  private record Visit(SchemaNode node, Guard branch, Phrase ids) {}

  public Reasons(Collection<SchemaNode> roots) {
    this.wording = new Wording(roots);
    Set<SchemaNode> seen = new HashSet<>();
    Deque<Visit> waiting = new ArrayDeque<>();
    roots.forEach(root -> waiting.add(new Visit(root, Guard.ALWAYS, Phrase.NONE)));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.remove();
      if (seen.add(visit.node)) {
        visit.node.clauses().forEach(clause -> note(clause, visit));
        visit.node.keywords(Keyword.class).forEach(link -> waiting.addAll(below(link, visit)));
      }
    }
  }

  /**
   * The reason for a failure at a place in the schema, or null if there is nothing to add.
   *
   * @param keyword the one that failed, unless it is computed
   */
  public @Nullable String at(Location location, @Nullable Keyword keyword) {
    String reason = known.computeIfAbsent(Key.of(location, keyword), this::word);
    return reason.isEmpty() ? null : reason;
  }

  /** One place that is used in ways which read differently has no one reason. */
  private synchronized String word(Key key) {
    List<String> texts =
        sources.getOrDefault(key, List.of()).stream()
            .map(source -> source.get().in(WITH_TITLES))
            .distinct()
            .limit(2)
            .toList();
    return texts.size() == 1 ? texts.get(0) : "";
  }

  private static List<Visit> below(Guarded<Keyword> link, Visit visit) {
    Keyword keyword = link.value();
    List<Visit> visits = new ArrayList<>();
    if (keyword instanceof Keyword.Members members) {
      members
          .properties()
          .forEach(
              each ->
                  visits.add(
                      new Visit(
                          each.schema(), visit.branch, visit.ids.then(" ", meaningOf(each)))));
    }
    for (SchemaNode child :
        keyword instanceof Keyword.Not ? List.<SchemaNode>of() : keyword.children()) {
      // A reference's target must read the same from wherever it is used.
      visits.add(
          keyword instanceof Keyword.Ref
              ? new Visit(child, Guard.ALWAYS, Phrase.NONE)
              : new Visit(child, visit.branch.and(link.guard()), visit.ids));
    }
    return visits;
  }

  private void note(Clause clause, Visit visit) {
    Map<Key, List<Guarded<Keyword>>> byPlace = new LinkedHashMap<>();
    clause
        .chain()
        .forEach(
            link ->
                byPlace
                    .computeIfAbsent(
                        Key.of(link.location(), link.value()), unused -> new ArrayList<>())
                    .add(link));
    // Of several links for one written keyword, the first has its own guard alone.
    byPlace.forEach((key, links) -> note(key, visit, () -> written(links.get(0), clause, visit)));
    for (Guarded<Keyword> link : clause.chain()) {
      for (Scope.Validation each :
          link.value() instanceof Keyword.Rules rules
              ? rules.validations()
              : List.<Scope.Validation>of()) {
        if (each.message() == null) {
          note(
              Key.of(each.rule().location(), null),
              visit,
              () -> limits(visit).passing(each.rule()).demanded().asSentence());
        }
      }
    }
    Clause.Computed computed = clause.computed();
    if (computed != null) {
      computed
          .results()
          .forEach(
              link ->
                  note(
                      Key.of(link.location(), null),
                      visit,
                      () -> computed(computed.constraint(), link, clause, visit)));
    }
  }

  private void note(Key key, Visit visit, Supplier<Phrase> reason) {
    sources
        .computeIfAbsent(key, unused -> new ArrayList<>())
        .add(() -> reason.get().then(" ", visit.ids));
  }

  private Phrase written(Guarded<Keyword> link, Clause clause, Visit visit) {
    Guard guard = visit.branch.and(link.guard());
    if (link.value() instanceof Keyword.Forbidden) {
      Circumstance allowed = wording.when(wording.holds(guard).not(), Proposition.always());
      return allowed
          .test()
          .between(allowed.affirmed() ? "only allowed when " : "not allowed when ", "")
          .asSentence();
    }
    if (link.value() instanceof Keyword.Required required) {
      return required(required, guard, visit);
    }
    if (link.value() instanceof Keyword.Options options) {
      return isMasked(clause) ? Phrase.NONE : options(options, visit);
    }
    return when(guard).between("this applies ", "").asSentence();
  }

  private Phrase required(Keyword.Required required, Guard guard, Visit visit) {
    List<Phrase> said = new ArrayList<>(List.of(when(guard).between("required ", "").asSentence()));
    if (required.isByProfile()) {
      said.add(
          Phrase.text(required.name())
              .between("Remote's apps take ", " for empty when it is left out."));
    }
    for (Keyword.Property property : Nodes.properties(visit.node)) {
      if (property.name().equals(required.name())) {
        said.add(forced(property.schema(), guard));
        said.add(meaningOf(property));
      }
    }
    return Phrase.join(" ", said);
  }

  private Phrase forced(SchemaNode field, Guard required) {
    for (Clause clause : field.clauses()) {
      if (FieldWords.isForced(clause, field)) {
        List<Guarded<Operand>> results = Objects.requireNonNull(clause.computed()).results();
        Circumstance when =
            wording.when(
                Proposition.any(results.stream().map(link -> wording.holds(link.guard())).toList()),
                wording.holds(required));
        return when.isNever()
            ? Phrase.NONE
            : Phrase.of("it is computed")
                .then(" ", when.phrase())
                .then("; ", FieldWords.HOW_TO_FORCE)
                .asSentence();
      }
    }
    return Phrase.NONE;
  }

  private Phrase computed(
      Constraint constraint, Guarded<Operand> link, Clause clause, Visit visit) {
    Phrase limit =
        limits(visit)
            .of(constraint, link.value())
            .demanded()
            .then(" ", when(visit.branch.and(link.guard())));
    Phrase said = isMasked(clause) ? Phrase.of("it is computed") : limit;
    return said.then(
            "; ", FieldWords.isForced(clause, visit.node) ? FieldWords.HOW_TO_FORCE : Phrase.NONE)
        .asSentence();
  }

  /** The lists that a branch puts in force and, where the values are ids, the full one. */
  private Phrase options(Keyword.Options options, Visit visit) {
    List<Phrase> said = new ArrayList<>();
    for (Guarded<List<Option>> list :
        options.lists().size() > MOST_LISTS ? List.<Guarded<List<Option>>>of() : options.lists()) {
      List<JsonNode> values = list.value().stream().map(Option::value).toList();
      Phrase when = when(visit.branch.and(list.guard()));
      if (!when.isEmpty()
          || values.stream().anyMatch(value -> Format.UUID.matches(value.asText("")))) {
        said.add(limits(visit).among(values).demanded().then(" ", when).asSentence());
      }
    }
    return Phrase.join(" ", said);
  }

  private Phrase when(Guard guard) {
    return guard.isAlways() ? Phrase.NONE : wording.when(guard).phrase();
  }

  private LimitWords limits(Visit visit) {
    return wording.limitsOn(List.of(visit.node));
  }

  private static boolean isMasked(Clause clause) {
    return clause.message().stream()
        .anyMatch(
            link ->
                link.value() instanceof Operand.Constant text
                    && text.value().asText().equals(Failure.MASK));
  }

  /** For a property with a UUID in its name. */
  private static Phrase meaningOf(Keyword.Property property) {
    String name = property.name();
    boolean isId = Format.UUID.matches(name.substring(Math.max(0, name.length() - UUID_LENGTH)));
    JsonNode title =
        isId ? property.schema().annotations().base("title") : MissingNode.getInstance();
    return title.isTextual()
        ? Phrase.text(name + " is " + JsonValues.display(title) + ".")
        : Phrase.NONE;
  }

  private static String titleOf(FieldRef field, JsonNode value) {
    return field.schemas().stream()
        .flatMap(node -> node.keywords(Keyword.Options.class).stream())
        .flatMap(link -> link.value().lists().stream())
        .flatMap(list -> list.value().stream())
        .filter(option -> option.value().equals(value))
        .map(option -> option.annotations().base("title").asText(""))
        .filter(title -> !title.isEmpty())
        .findFirst()
        .orElse("");
  }
}
