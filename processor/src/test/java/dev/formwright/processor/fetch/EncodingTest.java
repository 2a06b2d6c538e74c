package dev.formwright.processor.fetch;

import static dev.formwright.processor.fetch.LoopbackServer.gzip;
import static dev.formwright.processor.fetch.LoopbackServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EncodingTest extends FetchFixture {
  private static final String TEXT = "{\n  \"const\": \"Café\"\n}\n";
  private static final String LATIN_1 = "Content-Type: application/json; charset=\"ISO-8859-1\"";

  @Test
  void savesUtf8WhateverCame() throws Exception {
    List<String> replies =
        List.of(
            reply(200, gzip(TEXT), "Content-Encoding: gzip"),
            reply(200, gzip(TEXT)),
            reply(200, TEXT.getBytes(StandardCharsets.ISO_8859_1), LATIN_1),
            reply(200, TEXT, LATIN_1));
    replies.forEach(server::answer);
    for (int i = 0; i < replies.size(); i++) {
      assertThat(status(source(i + ".json", ""))).isEqualTo(FetchOutcome.Status.CREATED);
      assertThat(Files.readString(root.resolve(i + ".json"))).isEqualTo(TEXT);
    }
  }

  @Test
  void sizeLimitHoldsAfterInflating() throws Exception {
    server.answer(reply(200, gzip(TEXT + " ".repeat(1_000_000)), "Content-Encoding: gzip"));
    assertThat(failure()).contains("larger than 10000 bytes", "--maxSize");
  }

  @Test
  void guessesAtNothing() throws Exception {
    byte[] packed = gzip(TEXT);
    server.answer(
        reply(200, Arrays.copyOf(packed, packed.length - 4), "Content-Encoding: gzip"),
        reply(200, TEXT, "Content-Encoding: br"),
        reply(200, TEXT.getBytes(StandardCharsets.ISO_8859_1)),
        reply(
            200,
            TEXT.getBytes(StandardCharsets.ISO_8859_1),
            "Content-Type: text/plain; charset=utf-8"));
    assertThat(failure()).contains("damaged or cut off");
    assertThat(failure()).contains("other than gzip");
    assertThat(failure()).contains("line 2", "names no other known charset");
    assertThat(failure()).contains("not valid UTF-8");
  }
}
