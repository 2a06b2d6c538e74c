package dev.formwright.maven;

import dev.formwright.processor.fetch.FetchException;
import dev.formwright.processor.fetch.Proxy;
import dev.formwright.processor.fetch.Surroundings;
import java.net.URI;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** Takes passwords and proxies from {@code settings.xml}, with Maven's own code. */
record MavenSurroundings(MavenSession session, SettingsDecrypter decrypter)
    implements Surroundings {

  @Override
  public String password(String serverId) throws FetchException {
    Server server = session.getSettings().getServer(serverId);
    if (server == null) {
      throw new FetchException("settings.xml has no <server> with the id \"" + serverId + "\".");
    }
    String subject = "The <password> of the server \"" + serverId + "\" in settings.xml";
    SettingsDecryptionResult result =
        decrypter.decrypt(new DefaultSettingsDecryptionRequest(server));
    if (!result.getProblems().isEmpty()) {
      throw new FetchException(subject + " cannot be decrypted. Check settings-security.xml.");
    }
    String password = result.getServer().getPassword();
    if (password == null || password.isBlank() || password.startsWith("${")) {
      throw new FetchException(subject + " is empty, or names a variable that is not set.");
    }
    return password;
  }

  @Override
  public @Nullable Proxy proxyFor(URI origin) {
    RepositorySystemSession repositories = session.getRepositorySession();
    var repository = new RemoteRepository.Builder("formwright", "default", origin.toString());
    var proxy = repositories.getProxySelector().getProxy(repository.build());
    if (proxy == null) {
      return null;
    }
    try (AuthenticationContext login =
        AuthenticationContext.forProxy(repositories, repository.setProxy(proxy).build())) {
      return new Proxy(
          proxy.getHost(),
          proxy.getPort(),
          login == null ? null : login.get(AuthenticationContext.USERNAME),
          login == null ? null : login.get(AuthenticationContext.PASSWORD));
    }
  }
}
