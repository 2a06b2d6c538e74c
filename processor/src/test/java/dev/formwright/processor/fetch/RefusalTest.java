package dev.formwright.processor.fetch;

import static dev.formwright.processor.fetch.LoopbackServer.gzip;
import static dev.formwright.processor.fetch.LoopbackServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest extends FetchFixture {
  @Test
  void showsWhatTheServerMisses() throws Exception {
    String body = "{\"errors\": {\"employment_id\": [\"can't be blank\"]}}";
    server.answer(
        reply(422, body), reply(400, gzip(body), "Content-Encoding: gzip"), reply(200, body));
    assertThat(failure()).contains("answered 422").endsWith("The server said: " + body);
    assertThat(failure()).contains("answered 400").endsWith(body);
    assertThat(failure()).contains("error report", "employment_id");
  }

  @Test
  void showsOnlyTheStartOnOneLine() throws Exception {
    server.answer(reply(500, "a\r\n[ERROR]\u001b[2J\u009b\u202e\u2028 b " + "x".repeat(100_000)));
    assertThat(failure())
        .contains("said: a [ERROR] [2J b xxx")
        .endsWith("x...")
        .hasSizeLessThan(700);
  }

  static Stream<String> echoes() {
    byte[] header = ("Bearer " + TOKEN).getBytes(StandardCharsets.UTF_8);
    return Stream.of(
        TOKEN,
        "tok-7Hq2%2fxZ91",
        "tok%2D7Hq2%252FxZ91",
        "tok\\u002d7Hq2\\/xZ91",
        "tok-7Hq2\\\\/xZ91",
        "tok&#45;7Hq2&#x2F;xZ91",
        "tok-7\nHq2/\0xZ91",
        "TOK-7HQ2/XZ91",
        "tok-7Hq2/",
        "k3y-in-the-url",
        Base64.getEncoder()
            .withoutPadding()
            .encodeToString(Arrays.copyOfRange(header, 9, header.length)),
        HexFormat.of().formatHex(TOKEN.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("echoes")
  void masksASecretInAnySpelling(String echo) throws Exception {
    server.answer(reply(401, "Bad (" + echo + ")"));
    assertThat(failure()).endsWith("said: Bad (***)");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 12})
  void showsNoPieceOfASecretAtACut(int kept) throws Exception {
    String start = "The header was refused:";
    server.answer(
        reply(401, "x".repeat(500 - kept) + TOKEN),
        reply(401, start + " ".repeat(Reply.START - start.length() - kept) + TOKEN),
        reply(401, gzip(start + " ".repeat(Reply.START - start.length() - kept) + TOKEN)),
        "HTTP/1.1 401 X\r\nContent-Length: 999\r\n\r\n" + start + TOKEN.substring(0, kept));
    for (int reply = 0; reply < 4; reply++) {
      assertThat(failure()).contains("answered 401").doesNotContain("tok-");
    }
  }

  @Test
  void refusalThatStallsIsStillARefusal() throws Exception {
    limits = new FetchLimits(Duration.ofSeconds(1), 100, 0, Duration.ZERO);
    server.answer(
        "HTTP/1.1 422 X\r\n\r\njurisdiction is missing from the query string"
            + LoopbackServer.STALL);
    assertThat(failure()).contains("answered 422", "jurisdiction");
  }

  @Test
  void masksShortKeysAndThePartsOfASecretUrl() throws Exception {
    variables.put("API_URL", server.url("/v1/k3y-in-path?key=k3y&id=k3y-unnamed"));
    server.answer(reply(404, "No /v1/k3y-in-path?key=k3y&id=k3y-unnamed here"));
    assertThat(failure(new Source("a.json", "", "API_URL", "", "", "")))
        .endsWith("No /v1/***?***&id=*** here");
  }
}
