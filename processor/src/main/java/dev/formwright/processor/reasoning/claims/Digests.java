package dev.formwright.processor.reasoning.claims;

import java.util.HexFormat;

/** Digests that are the same from run to run. Ids of findings and lock files hold them. */
public final class Digests {
  private static final int BRIEF_LENGTH = 6;

  private Digests() {}

  /** A few characters that change with the meaning of a claim. */
  public static String brief(Claim claim) {
    return HexFormat.of().toHexDigits(claim.id(), BRIEF_LENGTH);
  }

  public static String brief(String text) {
    return HexFormat.of().toHexDigits(of(text), BRIEF_LENGTH);
  }

  static long of(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash + text.charAt(i));
    }
    return hash;
  }

  /** The output function of SplitMix64. */
  static long mix(long seed) {
    long bits = seed + 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
