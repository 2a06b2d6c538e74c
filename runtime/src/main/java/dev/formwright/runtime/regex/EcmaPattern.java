package dev.formwright.runtime.regex;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression as JSON Schema means it: ECMA-262 with the {@code u} flag or, where only
 * that is legal, with no flag. Immutable and thread-safe.
 */
public final class EcmaPattern {
  private final String source;
  private final Program program;

  private EcmaPattern(String source, Program program) {
    this.source = source;
    this.program = program;
  }

  /**
   * Parses a pattern.
   *
   * @throws PatternSyntaxException with the cause as its description
   */
  public static EcmaPattern compile(String source) {
    return new EcmaPattern(source, parse(source, Syntax.LEGACY));
  }

  /**
   * Whether the text compiles, and also has no escape such as {@code \a} or {@code \Z} that means
   * something in other dialects and only its letter here.
   */
  public static boolean isWellFormed(String source) {
    try {
      parse(source, Syntax.LEGACY_WITHOUT_UNKNOWN_LETTERS);
      return true;
    } catch (PatternSyntaxException malformed) {
      return false;
    }
  }

  private static Program parse(String source, Syntax fallback) {
    try {
      return PatternParser.parse(source, Syntax.UNICODE);
    } catch (PatternSyntaxException notUnicode) {
      return PatternParser.parse(source, fallback);
    }
  }

  public String source() {
    return source;
  }

  /**
   * Whether the pattern matches anywhere in the text.
   *
   * @throws LimitExceededException past {@link Limit#PATTERN_STEPS}
   */
  public boolean find(String text, Limits limits) {
    int budget = limits.get(Limit.PATTERN_STEPS);
    Outcome outcome = new Backtracker(program, text, budget).find();
    if (outcome == Outcome.UNDECIDED) {
      throw new LimitExceededException(Limit.PATTERN_STEPS, budget);
    }
    return outcome == Outcome.FOUND;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EcmaPattern pattern && source.equals(pattern.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return source;
  }
}
