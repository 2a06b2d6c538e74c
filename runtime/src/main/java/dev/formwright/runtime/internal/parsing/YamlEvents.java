package dev.formwright.runtime.internal.parsing;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.io.CharArrayReader;
import java.io.Reader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The events of the parser that Jackson YAML brings, reached by reflection as YAML is optional.
 * Jackson's own tokens will not do: they hide whether a scalar was quoted, and a scalar's anchor.
 */
final class YamlEvents {
  private static final String PACKAGE = "org.yaml.snakeyaml.";

  /** The parser's time grows with the square of a line's length. */
  private static final int LINES_PER_SIZE_LIMIT = 128;

  private static final int LONG_LINE = 128 * 1024;

  private final Map<Class<?>, Map<String, Method>> getters = new HashMap<>();
  private final Object parser;
  private Object event = "";

  /** The current event's kind, such as {@code Scalar} or {@code MappingStart}. */
  String kind = "";

  int line = 1;
  int column = 1;
  private final char[] text;

  YamlEvents(char[] text, Limits limits) {
    this.text = text;
    checkLines(Math.max(LONG_LINE, limits.get(Limit.SIZE) / LINES_PER_SIZE_LIMIT));
    try {
      Class<?> optionsType = Class.forName(PACKAGE + "LoaderOptions");
      Object options = optionsType.getConstructor().newInstance();
      optionsType.getMethod("setCodePointLimit", int.class).invoke(options, Integer.MAX_VALUE);
      Class<?> readerType = Class.forName(PACKAGE + "reader.StreamReader");
      Object reader =
          readerType.getConstructor(Reader.class).newInstance(new CharArrayReader(text));
      parser =
          Class.forName(PACKAGE + "parser.ParserImpl")
              .getConstructor(readerType, optionsType)
              .newInstance(reader, options);
    } catch (ReflectiveOperationException absent) {
      throw unavailable();
    }
  }

  /** Moves to the next event and gives its kind. */
  String next() {
    event = require(parser, "getEvent");
    kind = require(event, "getEventId").toString();
    moveTo(require(event, "getStartMark"));
    return kind;
  }

  /** A property of the current event as text, or null where it has none. */
  @Nullable String get(String getter) {
    return Objects.toString(call(event, getter), null);
  }

  ReadFailure fault(String id, String reason) {
    return new ReadFailure(id, reason, line, column);
  }

  private void moveTo(Object mark) {
    line = (Integer) require(mark, "getLine") + 1;
    column = (Integer) require(mark, "getColumn") + 1;
  }

  private Object require(Object target, String getter) {
    return Objects.requireNonNull(call(target, getter));
  }

  private @Nullable Object call(Object target, String getter) {
    try {
      Map<String, Method> known =
          getters.computeIfAbsent(target.getClass(), type -> new HashMap<>());
      Method method = known.get(getter);
      if (method == null) {
        method = target.getClass().getMethod(getter);
        known.put(getter, method);
      }
      return method.invoke(target);
    } catch (InvocationTargetException failure) {
      throw explain(failure.getTargetException());
    } catch (ReflectiveOperationException tooOld) {
      throw unavailable();
    }
  }

  private ReadFailure explain(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    String type = failure.getClass().getSimpleName();
    if (type.equals("ReaderException")) {
      int forbidden = (Integer) require(failure, "getCodePoint");
      String reason =
          "YAML does not allow this control character. Remove it, or escape it inside double quotes.";
      return new Cursor(text).fault("syntax", reason, new String(text).indexOf(forbidden));
    }
    if (!type.equals("ScannerException") && !type.equals("ParserException")) {
      return fault("syntax", "The YAML that follows is malformed.");
    }
    String problem = String.valueOf(call(failure, "getProblem"));
    Object context = call(failure, "getContextMark");
    String start = "";
    if (context != null) {
      moveTo(context);
      start = " The part being read starts on line " + line + ".";
    }
    moveTo(require(failure, "getProblemMark"));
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

  private static ReadFailure unavailable() {
    return new ReadFailure(
        "yaml-unavailable",
        "Reading YAML needs the dependency com.fasterxml.jackson.dataformat:jackson-dataformat-yaml. Add it, or convert the file to JSON.",
        1,
        1);
  }
}
