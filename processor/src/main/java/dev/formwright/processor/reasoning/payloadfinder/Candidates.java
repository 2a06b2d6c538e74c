package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Formula;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.RuleException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values to try at each address, from all that the claims of one search say about it. */
final class Candidates {
  private static final int MOST_PATTERNS = 4;

  private static final List<Integer> SPANS = List.of(0, 7, 31, 366, 36_500);

  private final Map<Address, List<Atom>> atoms;
  private final Map<Address, List<JsonNode>> fixed = new HashMap<>();
  private final Gauge gauge;
  private final Texts texts;
  private final Random random;

  Candidates(Map<Address, List<Atom>> atoms, Gauge gauge, Texts texts, Random random) {
    this.gauge = gauge;
    this.texts = texts;
    this.random = random;
    this.atoms = atoms;
  }

  static Map<Address, List<Atom>> byAddress(List<Atom> all) {
    Map<Address, List<Atom>> atoms = new HashMap<>();
    for (Atom atom : all) {
      for (Address at : atom.reads()) {
        atoms.computeIfAbsent(at, unused -> new ArrayList<>()).add(atom);
      }
    }
    return atoms;
  }

  /** The likeliest first. Of hundreds of patterns, only some and that of the focus are used. */
  List<JsonNode> at(Address at, @Nullable Atom focus, View view) {
    boolean plainFocus =
        focus == null || (focus instanceof Atom.Has has && !(has.trait() instanceof Trait.Matches));
    boolean computed =
        atoms.getOrDefault(at, List.of()).stream()
            .anyMatch(atom -> atom instanceof Atom.Keeps keeps && keeps.at().equals(at));
    // Gathering anew now and then brings other options of a long list to the front.
    if (!plainFocus || computed || !fixed.containsKey(at) || random.nextInt(4) == 0) {
      fixed.put(at, gather(at, focus, view));
    }
    return Objects.requireNonNull(fixed.get(at));
  }

  private List<JsonNode> gather(Address at, @Nullable Atom focus, View view) {
    List<Atom> about = new ArrayList<>(atoms.getOrDefault(at, List.of()));
    if (at.step() == Address.Step.ANY_ITEM) {
      about.addAll(atoms.getOrDefault(at.parent().child(Address.Step.OTHER_ITEM), List.of()));
    }
    Collections.shuffle(about, random);
    if (focus != null) {
      about.add(0, focus);
    }
    Palette palette = new Palette();
    Set<String> patterns = new HashSet<>();
    Function<String, List<String>> matches =
        pattern ->
            patterns.size() < MOST_PATTERNS && patterns.add(pattern)
                ? texts.matching(pattern, random)
                : List.of();
    for (Atom atom : about) {
      if (atom instanceof Atom.Has has) {
        palette.add(has.trait(), matches);
      } else if (atom instanceof Atom.Keeps keeps && keeps.at().equals(at)) {
        result(() -> keeps.constraint().usable(gauge.result(keeps.formula(), view)))
            .ifPresent(limit -> palette.add(new Trait.Within(keeps.constraint(), limit), matches));
      } else if (atom.equals(focus) && atom instanceof Atom.OfRule rule) {
        addOperands(rule.formula(), view, palette);
      }
    }
    return palette.values(random);
  }

  private void addOperands(Formula formula, View view, Palette palette) {
    palette.addAround(IntNode.valueOf(1_000_000_000));
    for (Rule operand : formula.operands()) {
      JsonNode value =
          result(
                  () ->
                      operand.applyToForm(view.get(formula.scope()), gauge.context().environment()))
              .orElse(MissingNode.getInstance());
      palette.addAround(value);
      BigDecimal day = Scale.isDate(value) ? Scale.position(value) : null;
      for (int i = 0; day != null && i < SPANS.size(); i++) {
        palette.addAround(Scale.date(day.add(BigDecimal.valueOf(SPANS.get(i)))));
        palette.addAround(Scale.date(day.subtract(BigDecimal.valueOf(SPANS.get(i)))));
      }
    }
  }

  private static Optional<JsonNode> result(Supplier<@Nullable JsonNode> rule) {
    try {
      return Optional.ofNullable(rule.get());
    } catch (RuleException | LimitExceededException noHint) {
      return Optional.empty();
    }
  }
}
