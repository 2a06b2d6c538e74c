package dev.formwright.processor.codegen.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;

/** String literals and Javadoc text from whatever a schema contains. */
public final class JavaText {
  /** A constant holds 65,535 bytes, and a char takes up to three. */
  public static final int LONGEST_CONSTANT = 20_000;

  private JavaText() {}

  /** An expression for the text: one literal, or several joined at run time if it is long. */
  public static CodeBlock literal(String text) {
    if (isConstant(text)) {
      return CodeBlock.of("$L", quote(text));
    }
    List<CodeBlock> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
      pieces.add(literal(text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT))));
    }
    return CodeBlock.of("$T.join(\"\",$W$L)", String.class, CodeBlock.join(pieces, ",$W"));
  }

  /** Whether {@link #literal} gives a constant, as a {@code case} label or an annotation needs. */
  public static boolean isConstant(String text) {
    return text.length() <= LONGEST_CONSTANT;
  }

  /** The text on one line, safe inside Javadoc or a comment. Pass it as {@code $L}. */
  public static String javadoc(String text) {
    String stripped = text.strip();
    StringBuilder safe = new StringBuilder(stripped.length());
    char previous = '*';
    for (int i = 0; i < stripped.length(); ) {
      int codePoint = stripped.codePointAt(i);
      i += Character.charCount(codePoint);
      if (codePoint >= 'a' && codePoint <= 'z') {
        safe.append((char) codePoint);
      } else if (!isBlank(codePoint)) {
        safe.append(javadoc(codePoint, previous));
      } else if (!isBlank(stripped.charAt(i))) {
        safe.append(' ');
      }
      previous = safe.isEmpty() ? previous : safe.charAt(safe.length() - 1);
    }
    return safe.toString();
  }

  private static boolean isBlank(int codePoint) {
    return codePoint == ' ' || (codePoint >= '\t' && codePoint <= '\r');
  }

  private static String javadoc(int codePoint, char previous) {
    return switch (codePoint) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '@', '\\', '{', '}' -> "&#" + codePoint + ";";
      case '/' -> previous == '*' ? "&#47;" : "/";
      case '*' -> previous == '/' ? "&#42;" : "*";
      case 0x2018, 0x2019 -> "'";
      case 0x201c, 0x201d -> "\"";
      case 0x2013, 0x2014 -> "-";
      default -> {
        if (codePoint >= ' ' && codePoint <= '~') {
          yield Character.toString(codePoint);
        }
        int type = Character.getType(codePoint);
        boolean printable =
            type != Character.CONTROL
                && type != Character.SURROGATE
                && type != Character.UNASSIGNED;
        yield printable ? "&#" + codePoint + ";" : " ";
      }
    };
  }

  /** Escapes what is not ASCII, so that a source file compiles the same under any encoding. */
  public static String toAscii(String source) {
    return escaped(source, next -> true);
  }

  /**
   * Puts a Unicode escape, which Java and JSON spell alike, for the chosen characters past ASCII.
   */
  public static String escaped(String source, IntPredicate chosen) {
    StringBuilder text = new StringBuilder();
    char[] chars = source.toCharArray();
    int copied = 0;
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > '~' && chosen.test(chars[i])) {
        text.append(source.substring(copied, i))
            .append("\\u")
            .append(HexFormat.of().toHexDigits(chars[i]));
        copied = i + 1;
      }
    }
    return copied == 0 ? source : text.append(source.substring(copied)).toString();
  }

  // JavaPoet's own $S breaks literals at line feeds, which a case label cannot take.
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      switch (next) {
        case '"', '\\' -> quoted.append('\\').append(next);
        case '\n' -> quoted.append("\\n");
        case '\r' -> quoted.append("\\r");
        case '\t' -> quoted.append("\\t");
        default -> {
          if (next < ' ') {
            quoted.append('\\').append(Integer.toOctalString(0x200 + next), 1, 4);
          } else {
            quoted.append(next);
          }
        }
      }
    }
    return toAscii(quoted.append('"').toString());
  }
}
