package dev.formwright.runtime.internal.parsing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is needed of a YAML library. Each is optional, so only its adapter names its classes. */
interface YamlParser {
  /** The next event. Throws {@link ReadFailure} where the text is malformed. */
  Token next();

  enum Kind {
    DOCUMENT_START,
    MAPPING_START,
    MAPPING_END,
    SEQUENCE_START,
    SEQUENCE_END,
    SCALAR,
    ALIAS,
    OTHER;

    /** By the name of an event's id, on which the two libraries agree. */
    static Kind of(Enum<?> id) {
      return switch (id.name()) {
        case "DocumentStart" -> DOCUMENT_START;
        case "MappingStart" -> MAPPING_START;
        case "MappingEnd" -> MAPPING_END;
        case "SequenceStart" -> SEQUENCE_START;
        case "SequenceEnd" -> SEQUENCE_END;
        case "Scalar" -> SCALAR;
        case "Alias" -> ALIAS;
        default -> OTHER;
      };
    }
  }

  /**
   * One event. Its line and column count from 0, as the libraries do.
   *
   * @param anchor the anchor that a value has, or that an alias names
   * @param plain whether this is a scalar without quotes
   */
  record Token(
      Kind kind,
      @Nullable String anchor,
      @Nullable String tag,
      String scalar,
      boolean plain,
      int line,
      int column) {}

  static ReadFailure controlCharacter(char[] text, int codePoint) {
    String reason =
        "YAML does not allow this control character. Remove it, or escape it inside double quotes.";
    return new Cursor(text).fault("syntax", reason, new String(text).indexOf(codePoint));
  }

  /** Words a library's complaint. Positions count from 0, and the start is -1 if it is unknown. */
  static ReadFailure malformed(char[] text, String problem, int line, int column, int startLine) {
    List<String> lines = new String(text).lines().limit(line + 1L).toList();
    for (int suspect : new int[] {line - 1, line}) {
      int space =
          suspect >= 0 && suspect < lines.size() ? lines.get(suspect).indexOf(":\u00A0") : -1;
      if (space >= 0) {
        return new ReadFailure(
            "syntax",
            "A no-break space follows this colon. Use an ordinary space.",
            suspect + 1,
            space + 1);
      }
    }
    String reason;
    if (problem.contains("(TAB)")) {
      reason = "YAML does not allow a tab here. Use spaces.";
    } else if (problem.contains("character '`'")) {
      reason = "A value cannot start with a backtick. Quote it, or remove the Markdown fence.";
    } else if (problem.contains("<block end>") || problem.contains("not allowed here")) {
      reason =
          "This does not fit with what stands before it. Check the indentation, and quote text that holds \": \".";
    } else {
      reason =
          "The YAML is malformed: "
              + problem.strip().replaceAll("\\s+", " ")
              + "."
              + (startLine < 0
                  ? ""
                  : " The part being read starts on line " + (startLine + 1) + ".");
    }
    return new ReadFailure("syntax", reason, line + 1, column + 1);
  }
}
