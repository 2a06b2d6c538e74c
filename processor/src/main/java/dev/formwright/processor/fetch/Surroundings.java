package dev.formwright.processor.fetch;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What fetching needs from the build tool and the machine. */
public interface Surroundings {
  /** The value of an environment variable, or null if it is not set. */
  @Nullable String variable(String name);

  /** The decrypted password of a server in the build's settings. */
  String password(String serverId) throws FetchException;

  /** The proxy for a scheme, host and port, or null if the build's settings have none. */
  @Nullable Proxy proxyFor(URI origin);

  /** Tells the user why nothing happens for a while, and waits. */
  void pause(Duration time, String reason) throws InterruptedException;

  void warn(String message);
}
