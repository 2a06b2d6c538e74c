package dev.formwright.runtime.check;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The failures of one validation, in the order that forms report them. */
public final class Report {
  private final List<Failure> failures = new ArrayList<>();
  private final int capacity;
  private final @Nullable Report whole;
  private @Nullable String rootFile;
  private @Nullable Map<List<Object>, List<Failure>> explained;

  public Report(Limits limits) {
    this.capacity = limits.get(Limit.VIOLATIONS);
    this.whole = null;
  }

  /** A report for trying one case of a union within the given validation. */
  Report(Report around) {
    this.capacity = around.capacity;
    this.rootFile = around.rootFile;
    this.whole = around.whole == null ? around : around.whole;
  }

  boolean isTrial() {
    return whole != null;
  }

  /** The causes found so far, by union and path. Without them nested unions would multiply. */
  Map<List<Object>, List<Failure>> explained() {
    if (whole != null) {
      return whole.explained();
    }
    if (explained == null) {
      explained = new HashMap<>();
    }
    return explained;
  }

  public List<Failure> failures() {
    return failures;
  }

  /** Records the reason why validation ended early, whatever the capacity. */
  public void abort(Fault fault, String cause) {
    failures.add(new Failure(List.of(), fault, "#", cause, null));
  }

  void relateTo(String file) {
    rootFile = file;
  }

  /** A place in the root's own file is named without the file. */
  String related(String schemaLocation) {
    return rootFile != null && schemaLocation.startsWith(rootFile + "#")
        ? schemaLocation.substring(rootFile.length())
        : schemaLocation;
  }

  void add(Failure failure) {
    if (failures.size() == capacity) {
      throw new LimitExceededException(Limit.VIOLATIONS, capacity);
    }
    int position = failures.size();
    if (failure.fault() == Fault.ADDITIONAL_PROPERTIES) {
      // Validators meet these in their one pass over the members, but forms list them first.
      while (position > 0 && belongsAfter(failures.get(position - 1), failure.path())) {
        position--;
      }
    }
    failures.add(position, failure);
  }

  private static boolean belongsAfter(Failure earlier, List<Object> additional) {
    int depth = additional.size() - 1;
    List<Object> path = earlier.path();
    if (path.size() < depth || !path.subList(0, depth).equals(additional.subList(0, depth))) {
      return false;
    }
    String keyword = earlier.fault().keyword();
    if (path.size() == depth) {
      return keyword.equals("const") || keyword.equals("enum");
    }
    boolean listedFirst = keyword.equals("required") || keyword.equals("additionalProperties");
    return !path.get(depth).equals(additional.get(depth))
        && !(listedFirst && path.size() == additional.size());
  }
}
