package dev.formwright.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatTest {
  /** A format, a text that has it, and a near miss. */
  private static final String CASES =
      """
      DATE                  2000-02-29                     1900-02-29
      DATE                  2027-04-30                     2027-04-31
      DATE_TIME             2027-01-05t09:30:00.5z         2027-01-05T09:30Z
      DATE_TIME             2016-12-31T18:59:60-05:00      2016-12-31T23:59:60-05:00
      TIME                  09:30:00+05:45                 09:30:00.+05:45
      DURATION              P2M10DT4H                      P2Y10D
      DURATION              P6W                            P6WT4H
      EMAIL                 ana.m+hr@acme.example          ana..m@acme.example
      EMAIL                 "ana\\"@m"@acme.example        "ana"m"@acme.example
      EMAIL                 ana@[IPv6:fe80::2]             ana@[fe80::2]
      IDN_EMAIL             joão@ação.example              joão@ação..example
      FORM_EMAIL            .ana..m@acme                   "ana"@acme
      FORM_EMAIL            ana@a-b.example                ana@a-.example
      HOSTNAME              xn--bcher-kva.example          xn--bcher-.example
      HOSTNAME              3m.example                     bücher.example
      IDN_HOSTNAME          Straße.example                 straße-.example
      IDN_HOSTNAME          col·legi.example               co·legi.example
      IDN_HOSTNAME          שלום.example                   שלום.1example
      IDN_HOSTNAME          می\u200cرود                    را\u200cه
      IDN_HOSTNAME          例え。テスト                   ☃.example
      IPV4                  10.0.0.255                     10.0.0.055
      IPV6                  1:2:3:4:5:6:7::                1:2:3:4:5:6:7::8
      IPV6                  64:ff9b::10.0.0.1              64:ff9b::10.0.0.1:1
      URI                   https://u:p@[::1]:8/a%20?q#f   https://acme.example/#a#b
      URI                   urn:isbn:1                     /isbn/1
      URI_REFERENCE         ../a:b?c                       a@b:c
      IRI                   https://例え.example/é?\ue000  https://例え.example/\ue000
      IRI_REFERENCE         é/ü#ß                          é/%ü
      URI_TEMPLATE          /a{/b*}{?c.d:12,e}             /a{/b*:1}
      UUID                  0123abcd-0000-0000-0000-0123456789AB 0123abcd-0000-0000-00000-123456789AB
      JSON_POINTER          /a~1b/~0                       /a~b
      RELATIVE_JSON_POINTER 2-1/a                          02/a
      REGEX                 ^[\\w-.]+\\@$                  \\Aa\\Z
      """;

  static Stream<String[]> cases() {
    return CASES.lines().map(line -> line.split(" +", -1));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void tellsAValueFromANearMiss(Format format, String valid, String invalid) {
    assertThat(format.matches(valid)).isTrue();
    assertThat(format.matches(invalid)).isFalse();
  }

  @Test
  void answersForAnyDamagedValue() {
    List<String> insertions =
        List.of("", ":", ".", "-", "[", "]", "\\", "%", "{", "\ud83d", "xn--", "99999999999");
    for (String[] row : cases().toList()) {
      for (int i = 0; i <= row[1].length(); i++) {
        for (String insertion : insertions) {
          String cut = row[1].substring(0, i) + insertion;
          String whole = cut + row[1].substring(i);
          Format format = Format.valueOf(row[0]);
          assertThatCode(() -> Stream.of(cut, whole).forEach(format::matches))
              .as(whole)
              .doesNotThrowAnyException();
        }
      }
    }
  }

  @Test
  void limitsTheLengthOfAddresses() {
    String longLocalPart = "a".repeat(65) + "@acme.example";
    assertThat(Format.EMAIL.matches(longLocalPart)).isFalse();
    assertThat(Format.FORM_EMAIL.matches(longLocalPart)).isTrue();
    assertThat(Format.FORM_EMAIL.matches("a".repeat(252) + "@b")).isTrue();
    assertThat(Format.FORM_EMAIL.matches("a".repeat(253) + "@b")).isFalse();
    assertThat(Format.FORM_EMAIL.matches("a@" + "b".repeat(64))).isFalse();
  }

  @Test
  void findsStandardFormatsByKeyword() {
    assertThat(Format.named("date-time")).isEqualTo(Format.DATE_TIME);
    assertThat(Format.named(Format.FORM_EMAIL.keyword())).isEqualTo(Format.EMAIL);
    assertThat(Format.named("phone")).isNull();
  }
}
