package dev.formwright.processor.fetch;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * What a server answered.
 *
 * @param body as it was sent. Of a refusal it is only the start.
 * @param whole whether the body was read to its end
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Reply(int status, HttpHeaders headers, byte[] body, boolean whole) {
  /** The most bytes that are read of a refusal. */
  static final int START = 16 * 1024;

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([\\w.:+-]+)");

  static boolean isRedirect(int status) {
    return REDIRECTS.contains(status);
  }

  /**
   * The body, inflated and in a Unicode encoding. Empty if it has more bytes than allowed, before
   * or after inflating.
   */
  Optional<byte[]> content(int mostBytes) throws FetchException {
    if (body.length > mostBytes) {
      return Optional.empty();
    }
    if (!isPlainOrGzip()) {
      throw new FetchException(
          "The reply has a Content-Encoding other than gzip, which was not asked for.");
    }
    ByteArrayOutputStream inflated = new ByteArrayOutputStream();
    if (!inflateInto(inflated, mostBytes)) {
      throw new FetchException("The reply is gzip, but damaged or cut off before its end.");
    }
    return inflated.size() > mostBytes
        ? Optional.empty()
        : Optional.of(inUnicode(inflated.toByteArray()));
  }

  /** The start of the body as one line without secrets. Empty if there is nothing to show. */
  String excerpt(Credentials secrets) {
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    boolean ended = isPlainOrGzip() && inflateInto(start, START) && start.size() <= START;
    byte[] bytes = Arrays.copyOf(start.toByteArray(), Math.min(START, start.size()));
    Charset charset = foreignCharset(bytes).orElse(StandardCharsets.UTF_8);
    return secrets.excerptOf(new String(bytes, charset), whole && ended);
  }

  private boolean isPlainOrGzip() {
    return headers.allValues("Content-Encoding").stream()
        .allMatch(coding -> coding.matches("(?i)(identity|(x-)?gzip)?"));
  }

  /** Stops soon after the limit. Returns false for damaged gzip. */
  private boolean inflateInto(ByteArrayOutputStream out, int mostBytes) {
    // The first bytes tell, since proxies inflate a body and leave its header, and stores omit it.
    if (!startsWith(body, 0x1f, 0x8b)) {
      out.writeBytes(body);
      return true;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
      byte[] chunk = new byte[8192];
      for (int length = in.read(chunk);
          length >= 0 && out.size() <= mostBytes;
          length = in.read(chunk)) {
        out.write(chunk, 0, length);
      }
      return true;
    } catch (IOException | StackOverflowError damaged) {
      // The JDK recurses for each empty member of a gzip stream.
      return false;
    }
  }

  private byte[] inUnicode(byte[] bytes) throws FetchException {
    Optional<Charset> charset = foreignCharset(bytes);
    if (charset.isEmpty()) {
      return bytes;
    }
    return decode(bytes, charset.get())
        .orElseThrow(
            () ->
                new FetchException(
                    "The reply is not valid "
                        + charset.get()
                        + ", although its Content-Type says so."))
        .getBytes(StandardCharsets.UTF_8);
  }

  /**
   * The charset that the header names, unless the bytes are plainly Unicode. Many servers label all
   * text as Latin-1.
   */
  private Optional<Charset> foreignCharset(byte[] bytes) {
    Matcher label = CHARSET.matcher(headers.firstValue("Content-Type").orElse(""));
    if (!label.find()
        || startsWith(bytes, 0xff, 0xfe)
        || startsWith(bytes, 0xfe, 0xff)
        || decode(bytes, StandardCharsets.UTF_8).isPresent()) {
      return Optional.empty();
    }
    try {
      Charset named = Charset.forName(label.group(1));
      // As in browsers: where the two differ, Latin-1 has only control characters.
      return Optional.of(
          named.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : named);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException otherCharset) {
      return Optional.empty();
    }
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }
}
