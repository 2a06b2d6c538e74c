package dev.formwright.runtime.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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

  private final byte[] spelling;
  private final String name;

  private KnownName(byte[] spelling) {
    this.spelling = spelling;
    this.name = new String(spelling, StandardCharsets.US_ASCII).intern();
  }

  static String of(byte[] ascii, int start, int end, long hash) {
    int slot = (int) ((hash * SCATTERING) >>> (Long.SIZE - SLOT_BITS));
    KnownName first = SLOTS[slot];
    return first != null && first.isSpelt(ascii, start, end)
        ? first.name
        : missed(ascii, start, end, slot);
  }

  /** Two names that fall on one slot would otherwise drive each other out in every payload. */
  private static String missed(byte[] ascii, int start, int end, int slot) {
    KnownName second = SLOTS[slot ^ 1];
    if (second != null && second.isSpelt(ascii, start, end)) {
      return second.name;
    }
    if (end - start > LONGEST) {
      return new String(ascii, start, end - start, StandardCharsets.US_ASCII);
    }
    KnownName added = new KnownName(Arrays.copyOfRange(ascii, start, end));
    KnownName displaced = SLOTS[slot];
    if (displaced != null) {
      SLOTS[slot ^ 1] = displaced;
    }
    SLOTS[slot] = added;
    return added.name;
  }

  private boolean isSpelt(byte[] ascii, int start, int end) {
    return Arrays.equals(spelling, 0, spelling.length, ascii, start, end);
  }
}
