package dev.formwright.processor.reasoning.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.problem.FormatException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A statement about a payload: an atom, its negation, or that at least so many parts hold. Claims
 * that differ only in the order of their parts are equal.
 */
public final class Claim {
  public static final Claim TRUE = new Claim(0, List.of());
  public static final Claim FALSE = new Claim(1, List.of());

  private final @Nullable Atom atom;
  private final boolean affirmed;
  private final int least;
  private final List<Claim> parts;
  private final long id;
  private final long regions;
  private @Nullable Claim negation;

  private Claim(Atom atom, boolean affirmed, long id) {
    this.atom = atom;
    this.affirmed = affirmed;
    this.least = 0;
    this.parts = List.of();
    this.id = id;
    boolean typeOfRoot =
        atom instanceof Atom.Has has && has.at().isRoot() && has.trait() instanceof Trait.OfType;
    long inside = atom instanceof Atom.Some some ? some.body().regions : 0;
    this.regions =
        typeOfRoot
            ? 0
            : atom.reads().stream()
                .mapToLong(Address::region)
                .reduce(inside, (one, other) -> one | other);
  }

  private Claim(int least, List<Claim> parts) {
    this.atom = null;
    this.affirmed = true;
    this.least = least;
    this.parts = parts;
    long sum = Digests.mix(least + 1L);
    long read = 0;
    for (Claim part : parts) {
      sum += Digests.mix(part.id);
      read |= part.regions;
    }
    this.regions = read;
    this.id = Digests.mix(sum);
  }

  public static Claim of(Atom atom) {
    return new Claim(atom, true, Digests.of(atom.key()));
  }

  public static Claim has(Address at, Trait trait) {
    if (at.step() == Address.Step.NAME && at.parent().step() == Address.Step.MEMBER) {
      Context context = ValidationOptions.defaults().context();
      try {
        return when(trait.test(TextNode.valueOf(at.parent().name()), context));
      } catch (FormatException notAtHand) {
        return of(new Atom.Has(at, trait));
      }
    }
    return at.isRoot() && trait instanceof Trait.Any ? TRUE : of(new Atom.Has(at, trait));
  }

  public static Claim present(Address at) {
    return has(at, new Trait.Any());
  }

  public static Claim equal(Address at, JsonNode value) {
    return has(at, Trait.Among.of(List.of(value)));
  }

  public static Claim when(boolean known) {
    return known ? TRUE : FALSE;
  }

  public static Claim some(int least, Address wildcard, Claim body) {
    if (least <= 0 || body.equals(FALSE)) {
      return when(least <= 0);
    }
    return of(new Atom.Some(least, wildcard, present(wildcard).and(body)));
  }

  /** That the body holds at some place that the address, with all its wildcards, stands for. */
  public static Claim somewhere(Address at, Claim body) {
    return at.isRoot() ? body : somewhere(at.parent(), at.isWildcard() ? some(1, at, body) : body);
  }

  public static Claim all(List<Claim> claims) {
    return join(claims, true);
  }

  public static Claim any(List<Claim> claims) {
    return join(claims, false);
  }

  public static Claim atLeast(int least, List<Claim> claims) {
    List<Claim> open =
        claims.stream().filter(each -> !each.equals(TRUE) && !each.equals(FALSE)).toList();
    int needed = least - Collections.frequency(claims, TRUE);
    if (needed <= 0 || needed > open.size()) {
      return when(needed <= 0);
    }
    return needed == 1 || needed == open.size() ? join(open, needed > 1) : new Claim(needed, open);
  }

  private static Claim join(List<Claim> claims, boolean all) {
    Set<Claim> flat = new LinkedHashSet<>();
    for (Claim claim : claims) {
      if (claim.atom == null && claim.least == (all ? claim.parts.size() : 1)) {
        flat.addAll(claim.parts);
      } else {
        flat.add(claim);
      }
    }
    if (flat.contains(when(!all))) {
      return when(!all);
    }
    if (flat.size() <= 1) {
      return flat.isEmpty() ? when(all) : flat.iterator().next();
    }
    return new Claim(all ? flat.size() : 1, List.copyOf(flat));
  }

  public Claim and(Claim other) {
    return all(List.of(this, other));
  }

  public Claim or(Claim other) {
    return any(List.of(this, other));
  }

  public Claim not() {
    if (atom == null && parts.isEmpty()) {
      return when(least > 0);
    }
    Claim opposite = negation;
    if (opposite == null) {
      opposite =
          atom != null
              ? new Claim(atom, !affirmed, ~id)
              : new Claim(parts.size() - least + 1, parts.stream().map(Claim::not).toList());
      opposite.negation = this;
      negation = opposite;
    }
    return opposite;
  }

  /** Null for a claim that has parts. */
  public @Nullable Atom atom() {
    return atom;
  }

  public boolean isAffirmed() {
    return affirmed;
  }

  public int least() {
    return least;
  }

  public List<Claim> parts() {
    return parts;
  }

  /** The atoms in this claim, those under wildcards too, each once. */
  public List<Atom> atoms() {
    return atomsOf(List.of(this));
  }

  public static List<Atom> atomsOf(List<Claim> claims) {
    Map<Long, Atom> found = new LinkedHashMap<>();
    Set<Claim> seen = new HashSet<>();
    claims.forEach(claim -> claim.collect(seen, found));
    return List.copyOf(found.values());
  }

  private void collect(Set<Claim> seen, Map<Long, Atom> found) {
    if (!seen.add(this)) {
      return;
    }
    if (atom != null) {
      found.putIfAbsent(affirmed ? id : ~id, atom);
    }
    if (atom instanceof Atom.Some some) {
      some.body().collect(seen, found);
    }
    parts.forEach(part -> part.collect(seen, found));
  }

  /**
   * The {@linkplain Address#region regions} in which an edit to an object can change the verdict.
   */
  public long regions() {
    return regions;
  }

  /** A digest of the meaning, which is the same from run to run. */
  public long id() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Claim claim && id == claim.id;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(id);
  }
}
