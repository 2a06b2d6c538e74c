package dev.formwright.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.formwright.conformance.ExactJson;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the Java in the README and the manual against the example's generated types. */
class ManualTest {

  @TempDir static Path generated;
  @TempDir Path folder;

  /** Pages on parameters that the example does not set have schemas of their own. */
  @BeforeAll
  static void generateForPages() throws IOException {
    generate(
        "families", Choice.of(FilePattern.ALL, Parameter.FAMILIES, "contract-*.json=Contract"));
    generate("tolerant", Choice.of(FilePattern.ALL, Parameter.TOLERANT_TYPES, "true"));
    generate("openapi", Choice.of(FilePattern.ALL, Parameter.OPERATIONS, "createPayment"));
  }

  private static void generate(String schemas, Choice choice) throws IOException {
    GenerationRequest request =
        new GenerationRequest(
            SchemaDirectory.scan(
                Path.of("src/test/resources/manual", schemas), List.of(), List.of()),
            new Configuration(List.of(choice), Path::of),
            "dev.formwright.example.contracts",
            Api.NONE);
    for (SourceFile source : Pipeline.generate(request, step -> {}).sources()) {
      Path file = generated.resolve(source.path());
      Files.createDirectories(file.getParent());
      Files.writeString(file, source.text());
    }
  }

  static List<JavaBlock> blocks() throws IOException {
    List<JavaBlock> blocks = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      blocks.addAll(JavaBlock.in(page));
    }
    return blocks;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("blocks")
  void compiles(JavaBlock block) throws IOException {
    assertThat(errors(block)).as(block.toString()).isEmpty();
  }

  @Test
  void theOpenApiClientSendsAndReadsWhatItsPageShows() throws Exception {
    ManualPage page = new ManualPage(ManualPage.DOCS.resolve("openapi.md"));
    List<ManualPage.Block> payloads = page.blocks("json");
    assertThat(errors(JavaBlock.in(page).get(0))).isEmpty();
    List<String> received = new CopyOnWriteArrayList<>();
    HttpServer vendor =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    vendor.createContext(
        "/payments",
        exchange -> {
          received.add(
              new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(payloads.get(1).text().getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    vendor.start();
    try (URLClassLoader client =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      URI api =
          new URI(
              "http",
              null,
              vendor.getAddress().getAddress().getHostAddress(),
              vendor.getAddress().getPort(),
              "/",
              null,
              null);
      Object outcome =
          client
              .loadClass("manual.Payments")
              .getMethod("pay", URI.class, String.class)
              .invoke(null, api, "test_4111");
      assertThat(outcome).isEqualTo(page.blocks("text").get(0).text().strip());
      assertThat(received)
          .map(ExactJson::parse)
          .containsExactly(ExactJson.parse(payloads.get(0).text()));
    } finally {
      vendor.stop(0);
    }
  }

  @Test
  void noticesAMethodThatDoesNotExist() throws IOException {
    assertThat(errors(new JavaBlock(Path.of("page.md"), 1, "contract.toXml();"))).contains("toXml");
  }

  private String errors(JavaBlock block) throws IOException {
    Path source = Files.writeString(folder.resolve(block.fileName()), block.source());
    return JavacMessages.of(
        List.of(source),
        List.of("-proc:none", "-sourcepath", generated.toString(), "-d", folder.toString()));
  }
}
