package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;

/** Says what is wrong with a JSON text in plain words that repeat none of its values. */
final class JsonSyntax {
  private static final String WORD =
      "A value was expected. Text needs double quotes; the only bare words are true, false and null.";

  private static final int LONGEST_NAME_SHOWN = 80;

  /** Pairs of a phrase of Jackson's, which has no error codes, and our account of the cause. */
  private static final String[] CAUSES = {
    "Unrecognized token",
    WORD,
    "expected a valid value",
    WORD,
    "expected a value",
    WORD,
    "surrogate",
    "A name holds half of a surrogate pair.",
    "Non-standard token",
    "JSON has no NaN or infinite numbers.",
    "in a comment",
    "The text ends inside a comment.",
    "closing quote",
    "The text ends inside a string.",
    "end-of-input",
    "The text ends too early: a value, closing quote or bracket is missing.",
    "close marker",
    "This closing bracket matches no opening one.",
    "comment",
    "This comment, or stray slash, is not allowed.",
    "numeric value",
    "The number is malformed. JSON numbers look like 12, -0.5 or 1e3.",
    "Illegal unquoted",
    "A string holds a line break or control character. Close the string, or escape the character.",
    "escape",
    "The backslash starts no valid escape. Write \\\\ for a backslash itself.",
    "Illegal character",
    "A control character stands outside a string.",
    "comma to separate",
    "A comma or closing bracket is missing.",
    "colon",
    "A colon must follow the name.",
    "double-quote",
    "A name in double quotes was expected.",
    "root-level",
    "More content follows the end of the document.",
  };

  private JsonSyntax() {}

  static ReadFailure explain(IOException failure, JsonParser parser, char[] text) {
    JsonLocation location = parser.currentLocation();
    String message = "";
    if (failure instanceof JsonProcessingException known && known.getLocation() != null) {
      location = known.getLocation();
      message = String.valueOf(known.getOriginalMessage());
    }
    String reason = "JSON does not allow this here.";
    for (int i = CAUSES.length - 2; i >= 0; i -= 2) {
      reason = message.contains(CAUSES[i]) ? CAUSES[i + 1] : reason;
    }
    int offset = (int) Math.max(0, Math.min(location.getCharOffset(), text.length));
    if (message.startsWith("Unrecognized token") || message.startsWith("Non-standard token")) {
      // Some versions of Jackson point past the word.
      while (offset > 0 && Character.isJavaIdentifierPart(text[offset - 1])) {
        offset--;
      }
    } else if (message.startsWith("Unexpected character") && offset < text.length) {
      reason = lookalike(text, offset, reason);
    }
    return new Cursor(text).fault("syntax", reason, offset);
  }

  /** Names the slips that are hard to see in an editor. */
  private static String lookalike(char[] text, int offset, String otherwise) {
    char found = text[offset];
    int before = offset - 1;
    while (before > 0 && text[before] <= ' ') {
      before--;
    }
    if ((found == '}' || found == ']') && before >= 0 && text[before] == ',') {
      return "A comma stands before this closing bracket. Remove it.";
    }
    if (found == '\'' || (found >= 0x2018 && found <= 0x201E)) {
      return "JSON needs straight double quotes here.";
    }
    if (found == '#') {
      return "JSON has no # comments.";
    }
    boolean invisible =
        Character.isSpaceChar(found) || Character.getType(found) == Character.FORMAT;
    return invisible && found != ' '
        ? "An invisible character, such as a no-break space, stands here. Remove it."
        : otherwise;
  }

  /** Throws unless the parser, having read one value, has nothing left. */
  static void requireEnd(JsonParser parser, char[] text) {
    long offset = parser.currentLocation().getCharOffset();
    try {
      if (parser.nextToken() == null) {
        return;
      }
      offset = parser.currentTokenLocation().getCharOffset();
    } catch (IOException noToken) {
      while (offset < text.length
          && text[(int) offset] <= ' '
          && Character.isWhitespace(text[(int) offset])) {
        offset++;
      }
    }
    throw new Cursor(text)
        .fault("trailing-content", "More content follows the end of the document.", offset);
  }

  static String duplicate(String name) {
    String shown =
        name.length() > LONGEST_NAME_SHOWN ? name.substring(0, LONGEST_NAME_SHOWN) + "..." : name;
    return "Duplicate key " + JsonWriter.write(TextNode.valueOf(shown)) + ".";
  }
}
