package dev.formwright.runtime.binding;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8 straight into a buffer. A comma follows each value; closing takes the last back. */
final class TextEncoder extends Encoder {
  private static final int LONGEST_ESCAPE = 6;

  private static final int LARGEST_KEPT = 64 * 1024;
  private static final int LONGEST_KEPT_NAME = 128;
  private static final ThreadLocal<byte @Nullable []> SPARE = new ThreadLocal<>();

  // Shared without locks: entries are immutable, and a lost one is only encoded again.
  private static final @Nullable Name[] NAMES = new Name[4096];

  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (int i = 0; i < PLAIN.length; i++) {
      PLAIN[i] = isPlain(i);
    }
  }

  private byte[] bytes;
  private int size;

  /** A member's name with its quotes and colon. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Name(String text, byte[] encoded) {}

  private TextEncoder(JsonWritable value) {
    byte[] spare = SPARE.get();
    SPARE.set(null);
    bytes = spare == null ? new byte[1024] : spare;
    value.writeTo(this);
    size--;
    SPARE.set(bytes.length <= LARGEST_KEPT ? bytes : null);
  }

  static byte[] toBytes(JsonWritable value) {
    TextEncoder text = new TextEncoder(value);
    return Arrays.copyOf(text.bytes, text.size);
  }

  static String toText(JsonWritable value) {
    TextEncoder text = new TextEncoder(value);
    return new String(text.bytes, 0, text.size, StandardCharsets.UTF_8);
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
    int slot = name.hashCode() & (NAMES.length - 1);
    Name known = NAMES[slot];
    if (known != null && known.text.equals(name)) {
      reserve(known.encoded.length);
      System.arraycopy(known.encoded, 0, bytes, size, known.encoded.length);
      size += known.encoded.length;
      return;
    }
    int start = size;
    value(name);
    bytes[size - 1] = ':';
    if (known == null && name.length() <= LONGEST_KEPT_NAME) {
      NAMES[slot] = new Name(name, Arrays.copyOfRange(bytes, start, size));
    }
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
    for (; plain < length; plain++) {
      char next = value.charAt(plain);
      if (next >= PLAIN.length || !PLAIN[next]) {
        break;
      }
      target[start + plain] = (byte) next;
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
