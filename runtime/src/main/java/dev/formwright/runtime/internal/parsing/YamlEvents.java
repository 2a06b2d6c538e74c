package dev.formwright.runtime.internal.parsing;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.io.CharArrayReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * The events of SnakeYAML, the parser that Jackson YAML brings. Jackson's own tokens will not do:
 * they hide whether a scalar was quoted, and a scalar's anchor.
 */
final class YamlEvents {

  /** The parser's time grows with the square of a line's length. */
  private static final int LINES_PER_SIZE_LIMIT = 128;

  private static final int LONG_LINE = 128 * 1024;

  private final Parser parser;
  private Event event;

  int line = 1;
  int column = 1;
  private final char[] text;

  YamlEvents(char[] text, Limits limits) {
    this.text = text;
    checkLines(Math.max(LONG_LINE, limits.get(Limit.SIZE) / LINES_PER_SIZE_LIMIT));
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    parser = new ParserImpl(new StreamReader(new CharArrayReader(text)), options);
    event = parser.getEvent(); // The start of the stream.
  }

  /** Moves to the next event and gives its kind. */
  Event.ID next() {
    try {
      event = parser.getEvent();
    } catch (ReaderException forbidden) {
      String reason =
          "YAML does not allow this control character. Remove it, or escape it inside double quotes.";
      throw new Cursor(text)
          .fault("syntax", reason, new String(text).indexOf(forbidden.getCodePoint()));
    } catch (MarkedYAMLException malformed) {
      throw explain(malformed);
    } catch (RuntimeException unexplained) {
      throw fault("syntax", "The YAML that follows is malformed.");
    }
    moveTo(event.getStartMark());
    return kind();
  }

  Event.ID kind() {
    return event.getEventId();
  }

  /** The anchor that the current value has, or that the current alias names. */
  @Nullable String anchor() {
    return event instanceof NodeEvent node ? node.getAnchor() : null;
  }

  @Nullable String tag() {
    if (event instanceof CollectionStartEvent collection) {
      return collection.getTag();
    }
    return event instanceof ScalarEvent scalar ? scalar.getTag() : null;
  }

  /** The text of the current event, which is a scalar. */
  String scalar() {
    return ((ScalarEvent) event).getValue();
  }

  /** Whether the current event is a scalar without quotes. */
  boolean isPlain() {
    return event instanceof ScalarEvent scalar && scalar.isPlain();
  }

  ReadFailure fault(String id, String reason) {
    return new ReadFailure(id, reason, line, column);
  }

  private void moveTo(Mark mark) {
    line = mark.getLine() + 1;
    column = mark.getColumn() + 1;
  }

  private ReadFailure explain(MarkedYAMLException failure) {
    String problem = String.valueOf(failure.getProblem());
    Mark context = failure.getContextMark();
    String start =
        context == null
            ? ""
            : " The part being read starts on line " + (context.getLine() + 1) + ".";
    moveTo(failure.getProblemMark());
    if (problem.contains("(TAB)")) {
      return fault("syntax", "YAML does not allow a tab here. Use spaces.");
    }
    if (problem.contains("<block end>") || problem.contains("not allowed here")) {
      return fault(
          "syntax",
          "This does not fit with what stands before it. Check the indentation, and quote text that holds \": \".");
    }
    return fault(
        "syntax",
        "The YAML is malformed: " + problem.strip().replaceAll("\\s+", " ") + "." + start);
  }

  private void checkLines(int longest) {
    int start = 0;
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '\n' || text[i] == '\r') {
        start = i + 1;
      } else if (text[i] == 0x85 || text[i] == 0x2028 || text[i] == 0x2029) {
        // The parser would take these for line ends, as YAML 1.1 did, and fold them away.
        String reason =
            "An invisible Unicode line separator stands here. Remove it, or escape it inside double quotes.";
        throw new Cursor(text).fault("syntax", reason, i);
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
