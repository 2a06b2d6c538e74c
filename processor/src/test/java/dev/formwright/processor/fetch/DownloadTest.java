package dev.formwright.processor.fetch;

import static dev.formwright.processor.fetch.LoopbackServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.processor.fetch.FetchOutcome.Status;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest extends FetchFixture {
  @Test
  void sendsTheTokenOfAVariableOrAServer() throws Exception {
    server.answer(reply(200, SCHEMA));
    variables.put("API_TOKEN", TOKEN + "\n");
    variables.put("API_URL", server.url("/b"));

    assertThat(fetch(source("a.json", ""), new Source("b.json", "", "API_URL", "", "remote", "")))
        .extracting(FetchOutcome::status)
        .containsExactly(Status.UPDATED, Status.CREATED);
    assertThat(server.requests.get(0)).contains("Authorization: Bearer " + TOKEN);
    assertThat(server.requests.get(1)).contains("GET /b ", "Bearer password-of-remote");
    assertThat(log.lines).isEmpty();
  }

  @Test
  void refusedTokenIsNotRetriedOrRepeated() throws Exception {
    server.answer(reply(401, "{\"message\": \"Bad token " + TOKEN + "\"}"));

    assertThat(failure()).contains("answered 401", "token was refused");
    assertThat(server.requests).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7Hq2\nX-Other: 1", "7Hq2 b", "7Hq2é", "7Hq2\0b"})
  void tokenThatFitsNoHeaderIsNeitherSentNorShown(String token) throws Exception {
    variables.put("API_TOKEN", token);

    assertThat(failure()).contains("cannot be sent");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void mistakesInASourceShowNoSecret() throws Exception {
    String url = server.url("/");

    assertThat(failure(new Source("a.json", url + "a b?key=k3y", "", "", "", "")))
        .contains("not a valid");
    assertThat(failure(new Source("a.json", root.toUri().toString(), "", "", "", "")))
        .contains("not a valid");
    assertThat(failure(new Source("a.json", url.replace("//", "//me:k3y@"), "", "", "", "")))
        .contains("user name or password");
    assertThat(failure(new Source("a.json", url, "", "", "", TOKEN))).contains("not the value");
    assertThat(failure(new Source("a.json", url, "", "", "", "NO_SUCH")))
        .contains("NO_SUCH is not set");
    assertThat(failure(new Source("a.json", url, "", "", "id", "API_TOKEN"))).contains("not both");
    assertThat(failure(new Source("a.json", "", "", "", "", ""))).contains("--url");
    assertThat(failure(source("a.json", "data"))).contains("JSON Pointer");
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7                                | 7
          Sun, 06 Nov 2044 08:49:37 GMT    | 37
          Sunday, 06-Nov-44 08:49:20 GMT   | 20
          Sun Nov  6 08:49:05 2044         | 5
          Sun, 06 Nov 2044 08:00:00 GMT    | 0
          soon                             | 1
          """)
  void waitsAsLongAsTheServerAsks(String header, int seconds) throws Exception {
    server.answer(
        reply(429, "", "Retry-After: " + header, "Date: Sun, 06 Nov 2044 08:49:00 GMT"),
        reply(200, SCHEMA));

    assertThat(status(source("a.json", ""))).isEqualTo(Status.UPDATED);
    assertThat(pauses).containsExactly(Duration.ofSeconds(seconds));
  }

  @Test
  void retriesAreBoundedInNumber() throws Exception {
    server.answer(reply(503, "busy"));

    assertThat(failure()).contains("503", "attempt 3");
    assertThat(pauses).containsExactly(Duration.ofSeconds(1), Duration.ofSeconds(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"61", "99999999999999999999999", "Fri, 31 Dec 9999 23:59:59 GMT"})
  void retriesAreBoundedInTime(String header) throws Exception {
    server.answer(reply(429, "", "Retry-After: " + header));

    assertThat(failure()).contains("429", "maxRetryWait");
    assertThat(pauses).isEmpty();
  }

  @Test
  void tokenFollowsRedirectsOnlyUntilTheyLeaveItsOrigin() throws Exception {
    server.answer(
        reply(301, "moved", "Location: ?page=2"),
        reply(302, "", "Location: " + other.url("/away")),
        reply(200, SCHEMA));
    other.answer(reply(307, "", "Location: " + server.url("/back")));

    assertThat(status(source("a.json", ""))).isEqualTo(Status.UPDATED);
    assertThat(server.requests.get(1)).contains("GET /form?page=2 ", TOKEN);
    assertThat(other.requests.get(0)).doesNotContain("Authorization", "k3y");
    assertThat(server.requests.get(2)).doesNotContain("Authorization");
  }

  @Test
  void saysWhenARedirectCostTheToken() throws Exception {
    server.answer(reply(302, "", "Location: " + other.url("/?signature=k3y")));
    other.answer(reply(403, ""));

    assertThat(failure()).contains(other.url(" answered 403"), "token was not sent");
  }

  @Test
  void refusesRedirectsThatLeakLoopOrLeadNowhere() throws Exception {
    server.answer(
        reply(302, "", "Location: " + other.url("/?t=" + TOKEN.replace("/", "%2f"))),
        reply(302, "", "Location: " + root.resolve("a.json").toUri()),
        reply(302, ""),
        reply(302, "", "Location: /again"));

    assertThat(failure()).contains("with the token in the URL");
    assertThat(failure()).contains("no http or https URL");
    assertThat(failure()).contains("no http or https URL");
    assertThat(failure()).contains("more than 10 times");
    assertThat(other.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "../../ok, /ok",
    "../../../../ok, /ok",
    "/./a/../ok, /ok",
    "ok, /b/c/ok",
    "., /b/c/",
    ".., /b/",
    "?y, /b/c/d?y",
    "ok?next=/a/../b#top, /b/c/ok?next=/a/../b",
    "//api.example/x/../ok, /ok"
  })
  void resolvesRedirectsByRfc3986(String location, String target) throws Exception {
    URI url = URI.create("http://api.example/b/c/d?q=/x#part");
    assertThat(new Request(url, Origin.of(url), null, false).redirectedTo(location).url())
        .hasToString("http://api.example" + target);
  }

  @Test
  void originIsSchemeHostAndPort() throws Exception {
    URI url = URI.create("http://api.example:8443/a");
    Request plain = new Request(url, Origin.of(url), TOKEN, false);
    Request encrypted = plain.redirectedTo("https://api.example:8443/a");

    assertThat(plain.redirectedTo("HTTP://API.example:8443/b").token()).isEqualTo(TOKEN);
    assertThat(plain.redirectedTo("//cdn.api.example:8443/a").token()).isNull();
    assertThat(encrypted.token()).isNull();
    assertThatThrownBy(() -> encrypted.redirectedTo(url.toString()))
        .hasMessageContaining("not encrypted");
    assertThat(plain.origin().isExposed()).isTrue();
    assertThat(encrypted.origin().isExposed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Length: 99\r\n\r\n" + SCHEMA,
        "Transfer-Encoding: chunked\r\n\r\n11\r\n" + SCHEMA + "\r\n"
      })
  void cutOffBodyIsRefusedEvenIfItParses(String rest) throws Exception {
    server.answer("HTTP/1.1 200 OK\r\n" + rest);

    assertThat(failure()).contains("cut off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{"})
  void deadlineCoversHeadAndBody(String start) throws Exception {
    limits = new FetchLimits(Duration.ofMillis(500), 100, 0, Duration.ZERO);
    server.answer(start + LoopbackServer.STALL);

    assertThat(failure()).contains("no complete reply");
  }

  @Test
  void stopsReadingAtTheSizeLimit() throws Exception {
    server.answer("HTTP/1.1 200 OK\r\n\r\n" + " ".repeat(10_001) + LoopbackServer.STALL);

    assertThat(failure()).contains("larger than 10000 bytes");
  }

  @Test
  void answerThatIsNotHttpIsNotQuoted() throws Exception {
    server.answer("You sent " + TOKEN.substring(2) + "\r\n\r\n");

    assertThat(failure()).contains("not HTTP");
  }

  @Test
  void goesThroughTheProxyWithItsCredentials() throws Exception {
    proxy = new Proxy("127.0.0.1", other.port(), "me", "pw");
    other.answer(reply(407, ""), reply(200, SCHEMA));

    assertThat(failure()).contains("407", "proxy's user name");
    assertThat(status(source("a.json", ""))).isEqualTo(Status.UPDATED);
    assertThat(other.requests.get(1))
        .contains("GET " + server.url("/form"), "Proxy-Authorization: Basic bWU6cHc=", TOKEN);
    assertThat(server.requests).isEmpty();
  }
}
