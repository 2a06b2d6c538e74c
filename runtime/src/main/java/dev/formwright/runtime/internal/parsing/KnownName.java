package dev.formwright.runtime.internal.parsing;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A recent member name, as the very string that compiled code holds. Looking such a name up needs
 * no hashing and no comparing of characters.
 */
final class KnownName {
  private static final int LONGEST = 128;
  private static final int SLOT_BITS = 12;
  private static final long SCATTERING = 0x9E3779B97F4A7C15L;

  // Shared without a lock: entries are immutable, and a lost one is only made again.
  private static final @Nullable KnownName[] SLOTS = new KnownName[1 << SLOT_BITS];

  /** The whole groups of eight bytes, and what is left after them. */
  private final long[] words;

  private final long tail;
  private final String name;

  private KnownName(byte[] ascii, int start, int end, long tail) {
    this.words = new long[(end - start) / Long.BYTES];
    for (int i = 0; i < words.length; i++) {
      words[i] = QuickTokens.wordAt(ascii, start + i * Long.BYTES);
    }
    this.tail = tail;
    this.name = new String(ascii, start, end - start, StandardCharsets.US_ASCII).intern();
  }

  static String of(byte[] ascii, int start, int end, long tail, long hash) {
    int slot = (int) ((hash * SCATTERING) >>> (Long.SIZE - SLOT_BITS));
    KnownName first = SLOTS[slot];
    return first != null && first.isSpelt(ascii, start, end, tail)
        ? first.name
        : missed(ascii, start, end, tail, slot);
  }

  /** Two names that fall on one slot would otherwise drive each other out in every payload. */
  private static String missed(byte[] ascii, int start, int end, long tail, int slot) {
    KnownName second = SLOTS[slot ^ 1];
    if (second != null && second.isSpelt(ascii, start, end, tail)) {
      return second.name;
    }
    if (end - start > LONGEST) {
      return new String(ascii, start, end - start, StandardCharsets.US_ASCII);
    }
    KnownName added = new KnownName(ascii, start, end, tail);
    KnownName displaced = SLOTS[slot];
    if (displaced != null) {
      SLOTS[slot ^ 1] = displaced;
    }
    SLOTS[slot] = added;
    return added.name;
  }

  private boolean isSpelt(byte[] ascii, int start, int end, long otherTail) {
    if (tail != otherTail || words.length != (end - start) >>> 3) {
      return false;
    }
    long differences = 0;
    for (int i = 0; i < words.length; i++) {
      differences |= words[i] ^ QuickTokens.wordAt(ascii, start + i * Long.BYTES);
    }
    return differences == 0;
  }
}
