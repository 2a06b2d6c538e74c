package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The names, scalars and punctuation in UTF-8. A method gives null for what is not well-formed. */
final class QuickTokens {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private final byte[] bytes;

  private int at;

  QuickTokens(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Moves past blanks, and tells the byte after them. */
  int next() {
    int next = peek();
    while (next <= ' ' && (next == ' ' || next == '\n' || next == '\r' || next == '\t')) {
      at++;
      next = peek();
    }
    return next;
  }

  boolean skip(char expected) {
    if (peek() != expected && next() != expected) {
      return false;
    }
    at++;
    return true;
  }

  boolean isAtEnd() {
    return next() == 0 && at == bytes.length;
  }

  @Nullable JsonNode literal(String spelling, JsonNode value) {
    for (int i = 0; i < spelling.length(); i++, at++) {
      if (peek() != spelling.charAt(i)) {
        return null;
      }
    }
    return value;
  }

  @Nullable JsonNode number(Limits limits) {
    int start = at;
    at += peek() == '-' ? 1 : 0;
    int firstDigit = at;
    long magnitude = 0;
    for (int digit = peek(); digit >= '0' && digit <= '9'; digit = peek()) {
      magnitude = magnitude * 10 + (digit - '0');
      at++;
    }
    int point = at;
    if (point == firstDigit
        || (bytes[firstDigit] == '0' && point > firstDigit + 1)
        || !skipFractionAndExponent()) {
      return null;
    }
    int length = at - start;
    limits.check(Limit.NUMBER_LENGTH, length);
    if (at == point && length <= JsonTokens.DIGITS_OF_ANY_LONG) {
      return JsonTokens.integer(firstDigit == start ? magnitude : -magnitude);
    }
    String text = ascii(start, at);
    return at == point
        ? JsonTokens.integer(new BigInteger(text))
        : JsonTokens.decimal(text.toCharArray(), 0, length, limits);
  }

  private boolean skipFractionAndExponent() {
    if (peek() == '.') {
      at++;
      if (!skipDigits()) {
        return false;
      }
    }
    if (peek() != 'e' && peek() != 'E') {
      return true;
    }
    at++;
    at += peek() == '-' || peek() == '+' ? 1 : 0;
    return skipDigits();
  }

  private boolean skipDigits() {
    int start = at;
    while (peek() >= '0' && peek() <= '9') {
      at++;
    }
    return at > start;
  }

  @Nullable String name() {
    if (!skip('"')) {
      return null;
    }
    int start = at;
    int index = start;
    long hash = 0;
    long word = wordAt(bytes, index);
    long stops = stopsIn(word);
    while (stops == 0) {
      hash = hash * 31 + word;
      index += Long.BYTES;
      word = wordAt(bytes, index);
      stops = stopsIn(word);
    }
    int bits = Long.numberOfTrailingZeros(stops) & -Byte.SIZE;
    int end = index + bits / Byte.SIZE;
    if ((byte) (word >>> bits) != '"') {
      at = end;
      String name = encodedText(start);
      return name == null || hasHalfAPair(name) ? null : name;
    }
    at = end + 1;
    long tail = word & ((1L << bits) - 1);
    return KnownName.of(bytes, start, end, tail, hash * 31 + tail);
  }

  private static boolean hasHalfAPair(String name) {
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      if (Character.getType(name.codePointAt(i)) == Character.SURROGATE) {
        return true;
      }
    }
    return false;
  }

  /** Reads the string whose opening quote is next. */
  @Nullable String text() {
    int start = at + 1;
    int end = endOfPlain(start);
    if (end < bytes.length && bytes[end] == '"') {
      at = end + 1;
      return ascii(start, end);
    }
    at = end;
    return encodedText(start);
  }

  @SuppressWarnings("deprecation") // The constructor is exact for ASCII, and the fastest.
  private String ascii(int start, int end) {
    return new String(bytes, 0, start, end - start);
  }

  /** Goes on with a string that has escapes, or characters past ASCII. */
  private @Nullable String encodedText(int start) {
    String run = unescapedRun(start);
    if (run == null || peek() != '\\') {
      return closesText() ? run : null;
    }
    StringBuilder text = new StringBuilder(run);
    while (peek() == '\\') {
      at++;
      int escaped = escape();
      run = escaped < 0 ? null : unescapedRun(at);
      if (run == null) {
        return null;
      }
      text.append((char) escaped).append(run);
    }
    return closesText() ? text.toString() : null;
  }

  private boolean closesText() {
    return at < bytes.length && bytes[at++] == '"';
  }

  private @Nullable String unescapedRun(int start) {
    at = endOfPlain(at);
    while (peek() < 0) {
      at = endOfPlain(at + 1);
    }
    String run = new String(bytes, start, at - start, StandardCharsets.UTF_8);
    // The decoder puts the replacement character for malformed bytes.
    return run.indexOf(0xFFFD) < 0 ? run : null;
  }

  /** The character that the escape stands for, or a negative number. */
  private int escape() {
    int kind = peek();
    at++;
    if (kind != 'u') {
      int index = ESCAPES.indexOf(kind);
      return index < 0 ? -1 : ESCAPED.charAt(index);
    }
    int code = 0;
    for (int i = 0; i < 4; i++, at++) {
      code = (code << 4) | Character.digit(peek(), 16);
    }
    return code;
  }

  /** Finds the next byte that a string cannot simply hold. */
  private int endOfPlain(int start) {
    for (int index = start; ; index += Long.BYTES) {
      long stops = stopsIn(wordAt(bytes, index));
      if (stops != 0) {
        return index + (Long.numberOfTrailingZeros(stops) >>> 3);
      }
    }
  }

  /** Sets the high bit of the first quote, backslash, control character or byte past ASCII. */
  private static long stopsIn(long word) {
    // Subtracting sets that bit in a byte that was too small. Borrows only disturb later bytes.
    return (word
            | (word - EACH_BYTE * ' ')
            | ((word ^ (EACH_BYTE * '"')) - EACH_BYTE)
            | ((word ^ (EACH_BYTE * '\\')) - EACH_BYTE))
        & (EACH_BYTE << 7);
  }

  /** Eight bytes, the first of them lowest, with zeros for those past the end. */
  static long wordAt(byte[] bytes, int index) {
    return index <= bytes.length - Long.BYTES
        ? (long) WORDS.get(bytes, index)
        : lastWord(bytes, index);
  }

  private static long lastWord(byte[] bytes, int start) {
    int left = bytes.length - start;
    if (left > 0 && bytes.length >= Long.BYTES) {
      return (long) WORDS.get(bytes, bytes.length - Long.BYTES)
          >>> (Byte.SIZE * (Long.BYTES - left));
    }
    long word = 0;
    for (int index = bytes.length - 1; index >= start; index--) {
      word = (word << Byte.SIZE) | (bytes[index] & 0xFF);
    }
    return word;
  }

  /** Zero at the end, which is no part of any JSON. */
  private int peek() {
    return at < bytes.length ? bytes[at] : 0;
  }
}
