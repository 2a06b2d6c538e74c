package dev.formwright.runtime.internal.parsing;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Steps through the events of a YAML text, whichever library parses it. */
final class YamlEvents {
  /** A parser's time grows with the square of a line's length. */
  private static final int LINES_PER_SIZE_LIMIT = 128;

  private static final int LONG_LINE = 128 * 1024;

  private final YamlDisguise disguise;
  private final YamlParser parser;
  private YamlParser.Token event;
  int line = 1;
  int column = 1;

  YamlEvents(char[] text, Limits limits, Function<char[], YamlParser> library) {
    checkLines(text, Math.max(LONG_LINE, limits.get(Limit.SIZE) / LINES_PER_SIZE_LIMIT));
    this.disguise = new YamlDisguise(text);
    this.parser = library.apply(disguise.text);
    this.event = parser.next(); // The start of the stream.
  }

  /** Moves to the next event and gives its kind. */
  YamlParser.Kind next() {
    try {
      event = parser.next();
    } catch (ReadFailure malformed) {
      throw new ReadFailure(
          malformed.id, disguise.restore(malformed.reason), malformed.line, malformed.column);
    } catch (RuntimeException unexplained) {
      throw fault("syntax", "The YAML that follows is malformed.");
    }
    line = event.line() + 1;
    column = event.column() + 1;
    return kind();
  }

  YamlParser.Kind kind() {
    return event.kind();
  }

  /** The anchor that the current value has, or that the current alias names. */
  @Nullable String anchor() {
    String anchor = event.anchor();
    return anchor == null ? null : disguise.restore(anchor);
  }

  @Nullable String tag() {
    return event.tag();
  }

  /** The text of the current event, which is a scalar. */
  String scalar() {
    return disguise.restore(event.scalar());
  }

  /** Whether the current event is a scalar without quotes. */
  boolean isPlain() {
    return event.plain();
  }

  ReadFailure fault(String id, String reason) {
    return new ReadFailure(id, reason, line, column);
  }

  private static void checkLines(char[] text, int longest) {
    int start = 0;
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '\n' || text[i] == '\r') {
        start = i + 1;
      } else if (i - start >= longest) {
        String reason =
            "A line of YAML may have "
                + longest
                + " characters. Break it, use JSON, or raise the limit \"size\".";
        throw new Cursor(text).fault("limit-exceeded", reason, start);
      }
    }
  }
}
