package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FetchIT {
  private static final String SAVED = "{\n  \"type\": \"number\",\n  \"maximum\": 1.50\n}\n";
  private static final String PROXY_LOGIN = "Basic bWU6cHJveHktcGFzc3dvcmQ=";

  private ClientProject project;
  private VendorServer other;
  private VendorServer vendor;

  @BeforeEach
  void start() throws IOException {
    project = ClientProject.copyOf("fetch");
    other = new VendorServer(0);
    vendor = new VendorServer(other.port());
  }

  @AfterEach
  void stop() {
    vendor.close();
    other.close();
  }

  private String[] fetch(String... first) {
    return Stream.concat(
            Stream.of(first),
            Stream.of(
                "--settings=" + project.file("settings.xml"),
                "-Dsettings.security=" + project.file("settings-security.xml"),
                "-Dport=" + vendor.port(),
                "formwright:fetch"))
        .toArray(String[]::new);
  }

  private Path schema(String name) {
    return project.file("src/main/schemas/" + name);
  }

  @Test
  void fetchesOnlyWhenAskedAndOnlineThenUsesTheProxies() throws Exception {
    String log = project.build(fetch("-Pgood", "-X", "verify"));

    assertThat(log)
        .containsOnlyOnce("contract.json: created, version 7")
        .contains("answered 429. Trying again in 1 s.")
        .doesNotContain("fetch (without-a-phase)", "token-of-the");
    assertThat(Stream.of("contract.json", "busy.json", "moved.json"))
        .allSatisfy(name -> assertThat(schema(name)).hasContent(SAVED));
    assertThat(vendor.credentials)
        .containsEntry("/wrapped", "Bearer token-of-the-settings")
        .containsEntry("/busy", "Bearer token-of-the-environment");
    assertThat(other.credentials).isEqualTo(Map.of("/plain", ""));

    vendor.credentials.clear();
    other.credentials.clear();
    assertThat(project.buildAndFail(fetch("-Pgood", "--offline"))).contains("Maven is offline");
    assertThat(vendor.credentials).isEmpty();

    // Only now has Maven all that it needs, and asks the proxies for nothing of its own.
    usesTheProxies();
  }

  private void usesTheProxies() throws Exception {
    try (ServerSocket tunnel = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      FutureTask<String> connect = new FutureTask<>(() -> refuseOneRequest(tunnel));
      new Thread(connect).start();
      project.edit("settings.xml", "<active>false", "<active>true");
      project.edit("settings.xml", "<port>1111<", "<port>" + other.port() + "<");
      project.edit("settings.xml", "<port>2222<", "<port>" + tunnel.getLocalPort() + "<");

      assertThat(project.buildAndFail(fetch("-Pproxied")))
          .contains("the proxy answered 403", "Could not fetch 1 of 3");
      assertThat(other.credentials).isEqualTo(Map.of("/by-proxy", PROXY_LOGIN));
      assertThat(vendor.credentials).isEqualTo(Map.of("/direct", ""));
      assertThat(connect.get(1, TimeUnit.MINUTES))
          .contains("CONNECT 127.0.0.1:" + vendor.port(), PROXY_LOGIN)
          .doesNotContain("Bearer");
    }
  }

  private static String refuseOneRequest(ServerSocket proxy) throws IOException {
    try (Socket client = proxy.accept();
        Scanner in = new Scanner(client.getInputStream(), StandardCharsets.UTF_8)) {
      String head = in.useDelimiter("\r\n\r\n").next();
      client
          .getOutputStream()
          .write("HTTP/1.1 403 No\r\nContent-Length: 0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      return head;
    }
  }

  @Test
  void reportsAllFailuresAndChangesNoFile() throws IOException {
    String log = project.buildAndFail(fetch("-Pbad"));

    assertThat(log)
        .containsPattern("kept.json: .* answered 401.*Invalid: Bearer \\*\\*\\*")
        .containsPattern("cut.json: .* cut off")
        .contains(
            "page.json: The reply is an HTML",
            "Set <pointer>/data/schema</pointer>",
            "no <server> with the id \"nobody\"",
            "Could not fetch 5 of 5 sources")
        .doesNotContain("token-of-the");
    assertThat(project.tree("src/main/schemas").paths()).containsExactly("kept.json");
    assertThat(schema("kept.json")).hasContent("{\"type\": \"boolean\"}");
  }
}
