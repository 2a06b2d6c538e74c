package dev.formwright.processor.fetch;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An HTTP proxy. Without a user name, no credentials are sent. */
public record Proxy(String host, int port, @Nullable String username, @Nullable String password) {
  private static final String DISABLED_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

  /**
   * By default the JDK drops a proxy's password from the request that opens an HTTPS tunnel. It
   * reads this switch once, before its first request. A user's own setting stays.
   */
  public static void allowPasswordsForTunnels() {
    System.getProperties().putIfAbsent(DISABLED_SCHEMES, "");
  }

  @Nullable String basicCredentials() {
    if (username == null) {
      return null;
    }
    String pair = username + ":" + Objects.requireNonNullElse(password, "");
    return Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
