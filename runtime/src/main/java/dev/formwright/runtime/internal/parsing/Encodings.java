package dev.formwright.runtime.internal.parsing;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes the Unicode encodings, and refuses to guess at any other. */
final class Encodings {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Encodings() {}

  /** The characters after any byte-order mark. */
  static char[] decode(byte[] content) {
    Charset charset = detect(content);
    ByteBuffer bytes = ByteBuffer.wrap(content);
    CharBuffer chars = CharBuffer.allocate(content.length);
    boolean malformed = charset.newDecoder().decode(bytes, chars, true).isError();
    int start = 0;
    while (start < chars.position() && chars.get(start) == BYTE_ORDER_MARK) {
      start++;
    }
    char[] text = chars.array();
    if (start > 0 || chars.hasRemaining()) {
      text = Arrays.copyOfRange(text, start, chars.position());
    }
    if (malformed) {
      String cause =
          charset.equals(StandardCharsets.UTF_8)
              ? "It may be in a legacy code page such as Windows-1252."
              : "It may be cut off or damaged.";
      String reason = "The text is not valid " + charset + ". " + cause + " Save it as UTF-8.";
      throw new Cursor(text).fault("encoding", reason, text.length);
    }
    return text;
  }

  /** The characters after any byte-order mark. */
  static char[] decode(String content) {
    int start = 0;
    while (start < content.length() && content.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    char[] text = new char[content.length() - start];
    content.getChars(start, content.length(), text, 0);
    return text;
  }

  /** Without a mark, the zero bytes of the first character tell, as it is nearly always ASCII. */
  private static Charset detect(byte[] content) {
    if (content.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = ((content[0] & 0xFF) << 8) | (content[1] & 0xFF);
    boolean littleEndian = first == 0xFFFE || content[1] == 0;
    if (first == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (littleEndian) {
      boolean wide = content.length >= 4 && content[2] == 0 && content[3] == 0;
      return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    return first == 0xFEFF || content[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
