package dev.formwright.processor.typemodel.naming;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Shares out the names of one scope. The outcome does not depend on the order of the claims, and a
 * claim that no other contests always gets its first choice.
 */
public final class NameScope {
  /**
   * A wish for a name.
   *
   * @param key what is being named; the same from build to build
   * @param rank the lowest wins a contested name
   * @param choices legal names, best first
   */
  public record Claim(String key, int rank, List<String> choices) {
    /** After the choices come marked names. These ignore the key's file, which may be moved. */
    private String choice(int round) {
      return round < choices.size()
          ? choices.get(round)
          : JavaNames.marked(
              choices.get(0), key.substring(key.indexOf('#') + 1) + (round - choices.size()));
    }
  }

  private final Set<String> reserved;
  private final UnaryOperator<String> folding;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> names = new HashMap<>();

  private NameScope(Set<String> reserved, UnaryOperator<String> folding) {
    this.reserved = reserved;
    this.folding = folding;
  }

  public static NameScope ofMembers(Set<String> reserved) {
    return new NameScope(reserved, UnaryOperator.identity());
  }

  /** Types become files, so their names must differ by more than case. */
  public static NameScope ofTypes(Set<String> reserved) {
    return new NameScope(reserved, name -> name.toLowerCase(Locale.ROOT));
  }

  /** Gives a key this very name, unless the key has one or the name is not to be had. */
  public boolean take(String key, String name) {
    boolean free =
        !names.containsKey(key)
            && JavaNames.isLegal(name)
            && !reserved.contains(name)
            && taken.add(folding.apply(name));
    if (free) {
      names.put(key, name);
    }
    return free;
  }

  /** Names every claim. All first choices are settled before any second one. */
  public Map<String, String> settle(Collection<Claim> claims) {
    List<Claim> waiting = new ArrayList<>(claims);
    waiting.sort(Comparator.comparingInt(Claim::rank).thenComparing(Claim::key));
    for (int round = 0; !waiting.isEmpty(); round++) {
      for (Claim claim : waiting) {
        take(claim.key(), claim.choice(round));
      }
      waiting.removeIf(claim -> names.containsKey(claim.key()));
    }
    return names;
  }
}
