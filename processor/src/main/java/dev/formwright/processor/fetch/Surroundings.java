package dev.formwright.processor.fetch;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What fetching needs from the build tool and the machine. */
public interface Surroundings {
  /** The value of an environment variable, or null if it is not set. */
  default @Nullable String variable(String name) {
    return System.getenv(name);
  }

  /** The decrypted password of a server in the build's settings. */
  String password(String serverId) throws FetchException;

  /** The proxy for a scheme, host and port, or null if the build's settings have none. */
  @Nullable Proxy proxyFor(URI origin);

  /** Waits before another attempt. */
  default void pause(Duration time) throws InterruptedException {
    Thread.sleep(time.toMillis());
  }
}
