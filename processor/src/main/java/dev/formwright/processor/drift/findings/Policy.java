package dev.formwright.processor.drift.findings;

import dev.formwright.processor.input.settings.ConfigurationException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Which findings fail the build.
 *
 * @param failOn the impacts that do
 * @param accepted the reason for each finding that does not, by id
 */
public record Policy(Set<Direction> directions, Set<Impact> failOn, Map<String, String> accepted) {
  private static final String NEVER = "never";

  public Policy {
    accepted.forEach(
        (id, reason) -> {
          if (id.isBlank() || reason.isBlank()) {
            throw new ConfigurationException(
                "An accepted finding needs an id and a reason, but \""
                    + id
                    + "\" lacks one. In a property, write ID=REASON, with commas only between entries.");
          }
        });
  }

  /**
   * Reads the parameters as users write them.
   *
   * @param directions when empty, all
   * @param failOn the mildest impact that fails, or {@code never}
   */
  public static Policy parse(List<String> directions, String failOn, Map<String, String> accepted) {
    List<String> names = List.of("send", "receive", "source");
    Set<Direction> chosen = EnumSet.of(Direction.NONE);
    for (String name : directions.isEmpty() ? names : directions) {
      chosen.add(Direction.valueOf(oneOf("directions", name, names)));
    }
    String mildest = oneOf("failOn", failOn, List.of("breaking", "review", "info", NEVER));
    Set<Impact> failing =
        mildest.equalsIgnoreCase(NEVER)
            ? Set.of()
            : EnumSet.range(Impact.BREAKING, Impact.valueOf(mildest));
    return new Policy(chosen, failing, accepted);
  }

  private static String oneOf(String parameter, String value, List<String> allowed) {
    if (!allowed.contains(value.strip().toLowerCase(Locale.ROOT))) {
      throw ConfigurationException.notOneOf(parameter, value, allowed);
    }
    return value.strip().toUpperCase(Locale.ROOT);
  }

  public boolean fails(Finding finding) {
    return directions.contains(finding.direction())
        && failOn.contains(finding.impact())
        && reasonFor(finding) == null;
  }

  public @Nullable String reasonFor(Finding finding) {
    return accepted.get(finding.id());
  }

  /** The accepted ids that none of the findings has. */
  public Set<String> unused(List<Finding> findings) {
    Set<String> ids = new TreeSet<>(accepted.keySet());
    findings.forEach(finding -> ids.remove(finding.id()));
    return ids;
  }
}
