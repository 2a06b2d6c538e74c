package dev.formwright.runtime.format;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * URLs as a browser form takes them: what the WHATWG URL Standard can parse, with a scheme of
 * letters alone. That lets through most characters after the host.
 */
final class BrowserUrls {
  private static final Set<String> WITH_DOMAIN = Set.of("http", "https", "ws", "wss", "ftp");
  private static final String NOT_IN_HOSTS = "\0 #/:<>?@[\\]^|";
  private static final int HIGHEST_PORT = 65_535;

  private BrowserUrls() {}

  static boolean isUrl(String text) {
    String url = text.trim().replace("\t", "").replace("\n", "").replace("\r", "");
    int colon = Ascii.skip(url, 0, Ascii.LETTER);
    if (colon == 0 || Ascii.at(url, colon) != ':') {
      return false;
    }
    String scheme = url.substring(0, colon).toLowerCase(Locale.ROOT);
    boolean file = scheme.equals("file");
    boolean web = WITH_DOMAIN.contains(scheme);
    String rest = url.substring(colon + 1);
    rest = web || file ? rest.replace('\\', '/') : rest;
    if (web) {
      int start = 0;
      while (Ascii.at(rest, start) == '/') {
        start++;
      }
      return isAuthority(authorityAt(rest, start), BrowserUrls::isDomain);
    }
    String authority = rest.startsWith("//") ? authorityAt(rest, 2) : "";
    return authority.isEmpty()
        || (file ? isDomain(authority) : isAuthority(authority, BrowserUrls::isHost));
  }

  private static String authorityAt(String text, int start) {
    int end = start;
    while (end < text.length() && "/?#".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(start, end);
  }

  private static boolean isAuthority(String authority, Predicate<String> isName) {
    String server = authority.substring(authority.lastIndexOf('@') + 1);
    int colon = server.indexOf(':', server.indexOf(']') + 1);
    String host = colon < 0 ? server : server.substring(0, colon);
    return (colon < 0 || isPort(server.substring(colon + 1)))
        && ((host.startsWith("[") && host.endsWith("]"))
            ? Hosts.isIpv6(host, 1, host.length() - 1)
            : isName.test(host));
  }

  private static boolean isPort(String digits) {
    int port = 0;
    for (int i = 0; i < digits.length() && port <= HIGHEST_PORT; i++) {
      char next = digits.charAt(i);
      port = Ascii.is(next, Ascii.DIGIT) ? port * 10 + next - '0' : Integer.MAX_VALUE;
    }
    return port <= HIGHEST_PORT;
  }

  private static boolean isHost(String host) {
    return !host.isEmpty() && host.chars().noneMatch(next -> NOT_IN_HOSTS.indexOf(next) >= 0);
  }

  /** Errs on the strict side: no percent escapes, and addresses only as four decimal numbers. */
  private static boolean isDomain(String host) {
    if (!isHost(host) || host.chars().anyMatch(next -> next < ' ' || next == 0x7f || next == '%')) {
      return false;
    }
    String name =
        (host.endsWith(".") ? host.substring(0, host.length() - 1) : host).toLowerCase(Locale.ROOT);
    String last = name.substring(name.lastIndexOf('.') + 1);
    boolean hex = last.startsWith("0x");
    if (!last.isEmpty()
        && Ascii.skip(last, hex ? 2 : 0, hex ? Ascii.HEX : Ascii.DIGIT) == last.length()) {
      return Hosts.isIpv4(name, 0, name.length());
    }
    boolean plain = name.chars().allMatch(next -> next < 0x80) && !name.contains("xn--");
    return plain || InternationalNames.isHostname(Normalizer.normalize(name, Normalizer.Form.NFC));
  }
}
