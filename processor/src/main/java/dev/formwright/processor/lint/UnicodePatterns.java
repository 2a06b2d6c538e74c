package dev.formwright.processor.lint;

import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.regex.EcmaPattern;
import org.jspecify.annotations.Nullable;

/** Finds patterns that need the {@code u} flag, which a browser form does not set. */
final class UnicodePatterns {
  private UnicodePatterns() {}

  static void check(SchemaNode node, Problems problems) {
    node.keywords(Keyword.Pattern.class)
        .forEach(link -> check(link.value().pattern(), link.location(), problems));
    for (Guarded<Keyword.Members> link : node.keywords(Keyword.Members.class)) {
      link.value()
          .patterns()
          .forEach(each -> check(each.pattern(), each.schema().location(), problems));
    }
  }

  private static void check(EcmaPattern pattern, Location location, Problems problems) {
    String part = pattern.isUnicode() ? unicodePart(pattern.source()) : null;
    if (part != null) {
      String message =
          "A browser form runs patterns without the u flag, where %s means something else."
              .formatted(part);
      problems.add(
          Problem.warning("unicode-pattern", location, message)
              .withHint(
                  "The form may refuse what is valid here. Spell out ranges, such as [A-Za-z\\u00C0-\\u024F]."));
    }
  }

  /** The first piece of a well-formed pattern that only the flag gives its meaning. */
  private static @Nullable String unicodePart(String source) {
    boolean inClass = false;
    int next;
    for (int at = 0; at < source.length(); at = next) {
      int character = source.codePointAt(at);
      next = at + Character.charCount(character);
      if (character == '\\') {
        if ("pPu".indexOf(source.charAt(next)) >= 0 && source.startsWith("{", next + 1)) {
          return source.substring(at, source.indexOf('}', at) + 1);
        }
        next++;
      } else if (character == '[' || character == ']') {
        inClass = character == '[';
      } else if (Character.isSupplementaryCodePoint(character)
          && (inClass || (next < source.length() && "*+?{".indexOf(source.charAt(next)) >= 0))) {
        return source.substring(at, next);
      }
    }
    return null;
  }
}
