package dev.formwright.runtime.binding;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8 straight into a buffer. A comma follows each value; closing takes the last back. */
final class TextEncoder extends Encoder {
  private static final int LONGEST_ESCAPE = 6;

  private byte[] bytes = new byte[512];
  private int size;

  TextEncoder(JsonWritable value) {
    value.writeTo(this);
    size--;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  @Override
  void open(boolean object) {
    reserve(1);
    put(object ? '{' : '[');
  }

  @Override
  void close(boolean object) {
    if (bytes[size - 1] == ',') {
      size--;
    }
    reserve(2);
    put(object ? '}' : ']');
    put(',');
  }

  @Override
  void name(String name) {
    value(name);
    bytes[size - 1] = ':';
  }

  @Override
  void number(BigDecimal value) {
    bare(value.toString());
  }

  @Override
  void literal(@Nullable Boolean value) {
    bare(String.valueOf(value));
  }

  @Override
  public void value(long value) {
    bare(Long.toString(value));
  }

  @Override
  public void value(String value) {
    int length = value.length();
    reserve(length + 3);
    put('"');
    byte[] target = bytes;
    int start = size;
    int plain = 0;
    for (; plain < length && isPlain(value.charAt(plain)); plain++) {
      target[start + plain] = (byte) value.charAt(plain);
    }
    size += plain;
    while (plain < length) {
      int codePoint = value.codePointAt(plain);
      plain += Character.charCount(codePoint);
      reserve(LONGEST_ESCAPE + 2);
      encode(codePoint);
    }
    put('"');
    put(',');
  }

  private static boolean isPlain(int codePoint) {
    return codePoint >= ' ' && codePoint < 0x80 && codePoint != '"' && codePoint != '\\';
  }

  private void encode(int codePoint) {
    if (isPlain(codePoint)) {
      put(codePoint);
    } else if (codePoint < 0x80 || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
      // Half a surrogate pair has no UTF-8 form, but an escape keeps it.
      int known = "\"\\\n\r\t\b\f".indexOf(codePoint);
      put('\\');
      put(known < 0 ? 'u' : "\"\\nrtbf".charAt(known));
      for (int shift = 12; known < 0 && shift >= 0; shift -= 4) {
        put(Character.forDigit((codePoint >> shift) & 0xf, 16));
      }
    } else {
      int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
      put((0xff80 >> following) | (codePoint >> (6 * following)));
      while (following-- > 0) {
        put(0x80 | ((codePoint >> (6 * following)) & 0x3f));
      }
    }
  }

  private void bare(String ascii) {
    reserve(ascii.length() + 1);
    for (int i = 0; i < ascii.length(); i++) {
      put(ascii.charAt(i));
    }
    put(',');
  }

  private void put(int next) {
    bytes[size++] = (byte) next;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + more));
    }
  }
}
