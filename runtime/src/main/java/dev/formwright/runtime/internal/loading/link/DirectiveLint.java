package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;

/** Checks the names and shapes of {@code __metadata} directives. */
final class DirectiveLint {
  private static final List<String> DIRECTIVES =
      List.of("__labels", "__isUpload", "__enumFrom", "__enumFor", "__validationApi");

  private DirectiveLint() {}

  /** Checks a member of a schema whose name starts with two underscores. */
  static void check(String name, Located value, Problems problems) {
    if (!name.equals("__metadata")) {
      problems.add(unknown(name, value).withHint("Directives go inside \"__metadata\"."));
    } else if (!value.value().isObject()) {
      problems.add(invalid(name, value, "an object of directives"));
    } else {
      for (Map.Entry<String, Located> directive : value.members().entrySet()) {
        checkDirective(directive.getKey(), directive.getValue(), problems);
      }
    }
  }

  private static void checkDirective(String name, Located written, Problems problems) {
    JsonNode value = written.value();
    String expected =
        switch (name) {
          case "__labels" -> Shape.TEXTS.fits(value) ? null : "an object of texts by language";
          case "__isUpload" -> value.isBoolean() ? null : "true or false";
          case "__enumFrom", "__enumFor" ->
              Shape.TYPES.fits(value) ? null : "a string, or a list of one or more";
          case "__validationApi" -> isWebAddress(value) ? null : "an absolute http or https URL";
          default -> {
            String hint = NearMiss.hint(name, DIRECTIVES);
            if (hint != null || name.startsWith("__")) {
              problems.add(unknown(name, written).withHint(hint));
            }
            yield null;
          }
        };
    if (expected != null) {
      problems.add(invalid(name, written, expected));
    } else if (name.equals("__labels")) {
      for (String language : List.of("ckb", "ar", "en")) {
        if (value.path(language).asText().isBlank()) {
          String message = "\"__labels\" has no text for \"" + language + "\".";
          problems.add(Problem.error("missing-label", written.location(), message));
        }
      }
    }
  }

  private static boolean isWebAddress(JsonNode value) {
    try {
      URI address = new URI(value.asText());
      return address.getHost() != null && String.valueOf(address.getScheme()).matches("(?i)https?");
    } catch (URISyntaxException malformed) {
      return false;
    }
  }

  private static Problem unknown(String name, Located written) {
    return Problem.warning(
        "unknown-directive",
        written.location(),
        "\"" + name + "\" is no directive here, so it would have no effect.");
  }

  private static Problem invalid(String name, Located written, String expected) {
    return Problem.error(
        "invalid-directive", written.location(), "\"" + name + "\" must be " + expected + ".");
  }
}
