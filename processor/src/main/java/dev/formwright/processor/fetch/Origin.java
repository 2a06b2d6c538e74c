package dev.formwright.processor.fetch;

import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The scheme, host and port of a URL. Messages show no more, as the rest may hold a key. */
record Origin(String scheme, String host, int port) {
  private static final int HIGHEST_PORT = 65_535;

  /** Null unless the URL can be requested over HTTP. */
  static @Nullable Origin of(URI url) {
    String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
    if (!scheme.matches("https?") || url.getHost() == null || url.getPort() > HIGHEST_PORT) {
      return null;
    }
    return new Origin(
        scheme,
        url.getHost().toLowerCase(Locale.ROOT),
        url.getPort() < 0 ? usualPort(scheme) : url.getPort());
  }

  boolean isEncrypted() {
    return scheme.equals("https");
  }

  /** Whether others on the network can read a request. */
  boolean isExposed() {
    return !isEncrypted() && !host.matches("localhost|127(\\.\\d+){3}|\\[::1]");
  }

  private static int usualPort(String scheme) {
    return scheme.equals("https") ? 443 : 80;
  }

  @Override
  public String toString() {
    return scheme + "://" + host + (port == usualPort(scheme) ? "" : ":" + port);
  }
}
