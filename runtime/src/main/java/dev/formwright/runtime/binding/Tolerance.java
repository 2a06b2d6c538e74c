package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What one tolerant reading keeps track of, beside the decoder's position. */
final class Tolerance {
  /** The levels of the current path at which stands a property that cannot be set aside. */
  private final BitSet indispensable = new BitSet();

  /** Of those, the ones that are optional, in a record that was generated without tolerance. */
  private final BitSet optional = new BitSet();

  /** Without these, unions in unions would be tried an exponential number of times. */
  private final IdentityHashMap<JsonNode, Map<Object, Fit>> fits = new IdentityHashMap<>();

  private int unknownValues;

  /** A reader's result or misfit, and how many values in it are unknown to their types. */
  private record Fit(Object outcome, int unknownValues) {}

  void moveTo(int level) {
    indispensable.clear(level);
  }

  void insistOn(int level, boolean required) {
    indispensable.set(level);
    optional.set(level, !required);
  }

  /** The level of the innermost property around a value that cannot be set aside, or -1. */
  int owner(int depth) {
    return indispensable.previousSetBit(depth - 1);
  }

  boolean isOptional(int owner) {
    return owner >= 0 && optional.get(owner);
  }

  void countUnknownValue() {
    unknownValues++;
  }

  /** Reads a value with the case of a union that leaves least of it unknown. */
  @SuppressWarnings("unchecked") // The same readers gave the outcome.
  <T> T bestFit(Decoder input, List<Function<Decoder, ? extends T>> readers) {
    Map<Object, Fit> known = fits.computeIfAbsent(input.peek(), unused -> new HashMap<>());
    int before = unknownValues;
    Fit best = known.get(readers);
    if (best == null) {
      best = tryEach(input, readers);
      // Scalars are cheap to try, and one node may stand for them in many places.
      if (input.peek().isContainerNode()) {
        known.put(readers, best);
      }
    }
    unknownValues = before + best.unknownValues;
    if (best.outcome instanceof Misfit misfit) {
      throw misfit;
    }
    return (T) best.outcome;
  }

  private <T> Fit tryEach(Decoder input, List<Function<Decoder, ? extends T>> readers) {
    JsonNode value = input.peek();
    int depth = input.depth();
    Fit best = null;
    Misfit gravest = input.otherKind();
    for (Function<Decoder, ? extends T> reader : readers) {
      unknownValues = 0;
      try {
        T result = reader.apply(input);
        if (best == null || unknownValues < best.unknownValues) {
          best = new Fit(result, unknownValues);
        }
      } catch (Misfit misfit) {
        if (!misfit.otherKind) {
          throw misfit;
        }
        gravest = misfit.owner > gravest.owner ? misfit : gravest;
      }
      input.returnTo(depth, value);
    }
    return best == null ? new Fit(gravest, 0) : best;
  }
}
