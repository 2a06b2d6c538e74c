package dev.formwright.runtime.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.problem.FormatException;
import dev.formwright.runtime.problem.RuleException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a validation stands, and where its failures go.
 *
 * <p>A <em>quiet</em> context only wants the verdict: it stops at the first failure, tracks no path
 * and is shared between threads. A <em>reporting</em> context records each failure and goes on.
 */
public final class Context {
  private static final int MOST_REMEMBERED = 200_000;

  private final Settings settings;
  private final int depth;
  private final @Nullable Map<Visit, Boolean> verdicts;
  private final @Nullable Report report;
  private final @Nullable Context parent;
  private final @Nullable Object step;
  private final Context quiet;
  private final @Nullable String reason;
  private final @Nullable List<Failure> causes;
  // A race only makes a second, equal context.
  private @Nullable Context deeper;

  private Context(Settings settings, int depth, @Nullable Map<Visit, Boolean> verdicts) {
    this.settings = settings;
    this.depth = depth;
    this.verdicts = verdicts;
    this.report = null;
    this.parent = null;
    this.step = null;
    this.quiet = this;
    this.reason = null;
    this.causes = null;
  }

  private Context(Context quiet, Report report, @Nullable Context parent, @Nullable Object step) {
    this(quiet, report, parent, step, null, null);
  }

  private Context(
      Context quiet,
      Report report,
      @Nullable Context parent,
      @Nullable Object step,
      @Nullable String reason,
      @Nullable List<Failure> causes) {
    this.reason = reason;
    this.causes = causes;
    this.settings = quiet.settings;
    this.depth = quiet.depth;
    this.verdicts = quiet.verdicts;
    this.report = report;
    this.parent = parent;
    this.step = step;
    this.quiet = quiet;
  }

  /** A quiet context at the root of a payload. */
  public static Context of(Settings settings) {
    return new Context(settings, 0, null);
  }

  /** A context at the root of a payload that records failures in the report. */
  public Context reportingTo(Report target) {
    return new Context(quiet, target, null, null);
  }

  /** Names the root's file, for checks that several roots share and that so name every file. */
  public void setRootFile(String file) {
    if (report != null) {
      report.relateTo(file);
    }
  }

  /** The context for trying a value against a condition or an alternative. */
  public Context quiet() {
    return quiet;
  }

  public Context at(String name) {
    return report == null ? this : new Context(quiet, report, this, name);
  }

  public Context at(int index) {
    return report == null ? this : new Context(quiet, report, this, index);
  }

  /** The context for a value of a recursive schema, which counts how deep the nesting has gone. */
  public Context inside(JsonNode value) {
    if (!value.isContainerNode()) {
      return this;
    }
    Context next = quiet.deeper;
    if (next == null) {
      limits().check(Limit.NESTING, depth + 1L);
      next = new Context(settings, depth + 1, verdicts);
      quiet.deeper = next;
    }
    return continuingWith(next);
  }

  /** Runs a check that several paths may reach with the same value, but only once per value. */
  public boolean once(int checkId, JsonNode value, Check check) {
    if (verdicts == null) {
      return continuingWith(new Context(settings, depth, new HashMap<>()))
          .once(checkId, value, check);
    }
    Visit visit = new Visit(checkId, value);
    Boolean valid = verdicts.get(visit);
    if (valid == null) {
      valid = check.test(value, quiet);
      if (verdicts.size() == MOST_REMEMBERED) {
        verdicts.clear();
      }
      verdicts.put(visit, valid);
    }
    return valid || (report != null && check.test(value, this));
  }

  private Context continuingWith(Context nextQuiet) {
    return report == null ? nextQuiet : new Context(nextQuiet, report, parent, step);
  }

  public Environment environment() {
    return settings.environment();
  }

  /** Whether the text has a format of the application. */
  public boolean hasFormat(String name, String text) {
    Predicate<String> format = environment().formats().get(name);
    if (format == null) {
      throw new FormatException(
          name,
          "is not known. Supply it with withFormat(\""
              + name
              + "\", ...), or register a dev.formwright.runtime.NamedFormat for ServiceLoader.",
          null);
    }
    try {
      return format.test(text);
    } catch (RuntimeException failure) {
      throw new FormatException(name, "failed: " + failure, failure);
    }
  }

  /** Whether the application changes how built-in operators run, so that rules are interpreted. */
  public boolean altersRules() {
    return settings.altersRules();
  }

  public Limits limits() {
    return settings.environment().limits();
  }

  /** Whether a member or item of a form counts as not being there. */
  public boolean isAbsent(JsonNode member) {
    return member instanceof MissingNode
        || (member instanceof NullNode && settings.treatNullAsUndefined());
  }

  /** Whether a member of a form fails {@code required}. */
  public boolean isBlank(JsonNode member) {
    return isAbsent(member)
        || (member instanceof ContainerNode<?> container && container.size() == 0);
  }

  public boolean allowsHiddenValues() {
    return settings.allowForbiddenValues();
  }

  /** Whether the caller has named this direction for the payload. */
  public boolean isFor(PayloadDirection direction) {
    return settings.direction() == direction;
  }

  /** The same context for a payload that travels this way. */
  public Context directed(PayloadDirection direction) {
    return continuingWith(new Context(settings.withDirection(direction), depth, verdicts));
  }

  /** The context for noting one failure with its reason. */
  public Context because(@Nullable String why) {
    return report == null || why == null || why.isEmpty()
        ? this
        : new Context(quiet, report, parent, step, why, causes);
  }

  /**
   * The context for noting a union's failure, with the failures of its closest case as causes.
   *
   * @param unionId tells this union from the others of one validation
   * @param tag the property whose value tells the cases apart, or empty if there is none
   */
  public Context closest(int unionId, JsonNode value, String tag, UnionCase... cases) {
    Report around = report;
    if (around == null) {
      return this;
    }
    List<Object> path = path();
    List<Object> key = List.of(unionId, path);
    List<Failure> found = around.explained().get(key);
    if (found == null) {
      found =
          new ClosestCase(value, path, tag)
              .causes(List.of(cases), check -> trial(check, value, around));
      around.explained().put(key, found);
    }
    return new Context(quiet, around, parent, step, reason, found);
  }

  private List<Failure> trial(Check check, JsonNode value, Report around) {
    Report trial = new Report(around);
    try {
      check.test(value, new Context(quiet, trial, parent, step));
    } catch (LimitExceededException
        | RuleException
        | FormatException
        | StackOverflowError pastTheVerdict) {
      // The verdict was reached without going this far, and explaining it must not change it.
    }
    return List.copyOf(trial.failures());
  }

  /** Notes a failure here. Returns true if validation is to stop. */
  public boolean reject(Fault fault, String schemaLocation) {
    return reject(fault, schemaLocation, "", null);
  }

  /** Notes a failure whose message quotes a limit (a String) or the value (a JsonNode). */
  public boolean reject(Fault fault, String schemaLocation, Object argument) {
    return reject(fault, schemaLocation, argument, null);
  }

  /** Notes a failure for which the schema may have a message of its own. */
  public boolean reject(
      Fault fault, String schemaLocation, Object argument, @Nullable String message) {
    if (report == null) {
      return true;
    }
    String text =
        argument instanceof JsonNode value ? JsonValues.displayBare(value) : argument.toString();
    report.add(
        new Failure(
            path(),
            fault,
            report.related(schemaLocation),
            text,
            message,
            reason,
            causes == null ? List.of() : causes));
    return false;
  }

  public boolean isReporting() {
    return report != null;
  }

  /** Whether a form's failed {@code anyOf} is to be told through its branches here. */
  public boolean isReportingRoot() {
    return report != null && parent == null && !report.isTrial();
  }

  /** Marks the failures so far, for {@link #reverseSince}. */
  public int mark() {
    return report == null ? 0 : report.failures().size();
  }

  /** Turns later failures around, so that the first branch's message is the one a form shows. */
  public void reverseSince(int mark) {
    if (report != null) {
      Collections.reverse(report.failures().subList(mark, report.failures().size()));
    }
  }

  private List<Object> path() {
    List<Object> path = new ArrayList<>(4);
    for (Context at = this; at != null && at.step != null; at = at.parent) {
      path.add(at.step);
    }
    Collections.reverse(path);
    return path;
  }

  private record Visit(int checkId, JsonNode value) {
    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing content would cost what this is to save.
    public boolean equals(@Nullable Object other) {
      return other instanceof Visit visit && checkId == visit.checkId && value == visit.value;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value) * 31 + checkId;
    }
  }
}
