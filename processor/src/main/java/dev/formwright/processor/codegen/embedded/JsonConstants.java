package dev.formwright.processor.codegen.embedded;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.processor.compiler.legend.Legend;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Spells JSON of any length as string constants. */
final class JsonConstants {
  private static final String LINE_BREAKS = "\u0085\u2028\u2029";
  private static final int ROW = 160;

  private JsonConstants() {}

  /** The constants whose values, joined, are the JSON. */
  static List<FieldSpec> of(String name, String json) {
    String text = encodable(json);
    List<FieldSpec> constants = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = endOfPiece(text, start);
      constants.add(
          FieldSpec.builder(
                  String.class,
                  Legend.pieceOf(name, constants.size()),
                  Modifier.STATIC,
                  Modifier.FINAL)
              .initializer(literal(text.substring(start, end)))
              .build());
      start = end;
    }
    return constants;
  }

  private static int endOfPiece(String text, int start) {
    int limit = start + JavaText.LONGEST_CONSTANT;
    if (limit >= text.length()) {
      return text.length();
    }
    int quote = text.lastIndexOf('"', limit);
    return quote > start ? quote : limit;
  }

  /**
   * A text block, which needs no escape for quotes. Each row starts with a quote or a brace, so
   * that no pass over the finished source takes a schema's words for code.
   */
  private static CodeBlock literal(String piece) {
    if (piece.charAt(0) != '"' && piece.charAt(0) != '{') {
      return JavaText.literal(piece);
    }
    StringBuilder rows = new StringBuilder();
    for (int start = 0; start < piece.length(); ) {
      int comma = piece.indexOf(",", start + ROW);
      int quote = comma < 0 ? -1 : piece.indexOf('"', comma);
      int end = quote < 0 ? piece.length() : quote;
      rows.append(piece.substring(start, end).replace("\\", "\\\\")).append("\\\n");
      start = end;
    }
    return CodeBlock.of("\"\"\"\n$>$L\"\"\"$<", rows);
  }

  /** UTF-8 has no room for half a surrogate pair, and javac takes the others for line breaks. */
  private static String encodable(String json) {
    return JavaText.escaped(
        json, next -> Character.isSurrogate((char) next) || LINE_BREAKS.indexOf(next) >= 0);
  }
}
