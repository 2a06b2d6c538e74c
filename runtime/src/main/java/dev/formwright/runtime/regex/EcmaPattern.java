package dev.formwright.runtime.regex;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression as JSON Schema means it: ECMA-262 with the {@code u} flag or, where only
 * that is legal, with no flag. Immutable and thread-safe.
 */
public final class EcmaPattern {
  /** A few short searches are cheaper by backtracking than an automaton is to set up. */
  private static final int SEARCHES_BEFORE_DFA = 4;

  private static final int SHORT_TEXT = 256;

  /** The steps that backtracking may take for each character while it still counts as linear. */
  private static final int LINEAR_STEPS = 32;

  private final String source;
  private volatile @Nullable Program parsed;
  private volatile @Nullable Dfa dfa;

  // Unguarded: a lost update only puts off the automaton.
  private int searches;

  private EcmaPattern(String source, @Nullable Program parsed) {
    this.source = source;
    this.parsed = parsed;
  }

  /**
   * Parses a pattern.
   *
   * @throws PatternSyntaxException with the cause as its description
   */
  public static EcmaPattern compile(String source) {
    return new EcmaPattern(source, parse(source, PatternSyntax.LEGACY));
  }

  /**
   * For a source that is known to compile, as in generated code: parses it on first use, so that a
   * validator with hundreds of patterns pays only for those that a payload meets.
   */
  public static EcmaPattern deferred(String source) {
    return new EcmaPattern(source, null);
  }

  /**
   * Whether the text compiles, and also has no escape such as {@code \a} or {@code \Z} that means
   * something in other dialects and only its letter here.
   */
  public static boolean isWellFormed(String source) {
    try {
      parse(source, PatternSyntax.LEGACY_WITHOUT_UNKNOWN_LETTERS);
      return true;
    } catch (PatternSyntaxException malformed) {
      return false;
    }
  }

  /** One pattern that finds what any of these does, or null if they cannot simply be joined. */
  public static @Nullable EcmaPattern anyOf(List<EcmaPattern> patterns) {
    StringJoiner joined = new StringJoiner("|");
    for (EcmaPattern pattern : patterns) {
      if (!pattern.program().regular() || !pattern.program().unicode()) {
        return null;
      }
      joined.add(pattern.source);
    }
    try {
      return new EcmaPattern(
          joined.toString(), PatternParser.parse(joined.toString(), PatternSyntax.UNICODE));
    } catch (PatternSyntaxException tooLongOrNamesRepeat) {
      return null;
    }
  }

  private static Program parse(String source, PatternSyntax fallback) {
    try {
      return PatternParser.parse(source, PatternSyntax.UNICODE);
    } catch (PatternSyntaxException notUnicode) {
      return PatternParser.parse(source, fallback);
    }
  }

  public String source() {
    return source;
  }

  /** Whether the source is read as with the {@code u} flag. */
  public boolean isUnicode() {
    return program().unicode();
  }

  /**
   * Whether the pattern matches anywhere in the text.
   *
   * @throws LimitExceededException past {@link Limit#PATTERN_STEPS}
   */
  public boolean find(String text, Limits limits) {
    int budget = limits.get(Limit.PATTERN_STEPS);
    Dfa automaton = dfa;
    Outcome outcome =
        automaton != null ? automaton.find(text, budget) : findWithoutDfa(text, budget);
    if (outcome == Outcome.UNDECIDED && program().regular()) {
      outcome = findPastTheTable(text, budget);
    }
    if (outcome == Outcome.UNDECIDED) {
      throw new LimitExceededException(Limit.PATTERN_STEPS, budget);
    }
    return outcome == Outcome.FOUND;
  }

  private Program program() {
    Program program = parsed;
    if (program == null) {
      program = parse(source, PatternSyntax.LEGACY);
      parsed = program;
    }
    return program;
  }

  private Outcome findWithoutDfa(String text, int budget) {
    if (!program().regular()) {
      return backtrack(text, budget);
    }
    if (text.length() <= SHORT_TEXT && searches++ < SEARCHES_BEFORE_DFA) {
      Outcome outcome = backtrackLinearly(text, budget);
      if (outcome != Outcome.UNDECIDED) {
        return outcome;
      }
    }
    Dfa automaton = Dfa.shared(program());
    dfa = automaton;
    return automaton.find(text, budget);
  }

  /**
   * For a search with more states than are worth keeping. Large counts suit backtracking and
   * ambiguity suits an automaton, so the budget is split between the two.
   */
  private Outcome findPastTheTable(String text, int budget) {
    if (text.length() < program().shortest()) {
      return Outcome.ABSENT;
    }
    Outcome outcome = backtrackLinearly(text, budget);
    if (outcome == Outcome.UNDECIDED) {
      outcome = Dfa.disposable(program(), budget / 2).find(text, budget);
    }
    return outcome != Outcome.UNDECIDED ? outcome : backtrack(text, budget / 4);
  }

  private Outcome backtrackLinearly(String text, int budget) {
    return backtrack(text, (int) Math.min(budget / 4, (text.length() + 32L) * LINEAR_STEPS));
  }

  private Outcome backtrack(String text, int budget) {
    return new Backtracker(program(), text, budget).find();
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
