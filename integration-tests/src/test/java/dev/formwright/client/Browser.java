package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Remote's own packages from npm, run by Node. */
enum Browser {
  LIBRARY("@remoteoss/json-schema-form"),
  /** What Remote's apps call, which picks a version of the library for each form. */
  KIT("@remoteoss/remote-json-schema-form-kit");

  private static final Path FOLDER = Path.of("target/it/browser").toAbsolutePath();
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final String npmPackage;

  record Form(JsonNode schema, List<? extends JsonNode> payloads) {}

  Browser(String npmPackage) {
    this.npmPackage = npmPackage;
  }

  /** For each form, the errors of each payload. Skips the calling test unless Node is asked for. */
  JsonNode errors(List<Form> forms) throws IOException, InterruptedException {
    assumeTrue(Boolean.getBoolean("formwright.browser"), "Needs Node: -Dformwright.browser=true");
    Path folder = FOLDER.resolve(name().toLowerCase(Locale.ROOT));
    new FileTree(Path.of("src/it/browser")).mirrorTo(folder);
    MAPPER.writeValue(folder.resolve("forms.json").toFile(), forms);
    run(folder, "npm", "install", "--no-package-lock", "--ignore-scripts", "--no-audit");
    run(folder, "node", "errors.mjs", npmPackage, "forms.json", "errors.json");
    return MAPPER.readTree(folder.resolve("errors.json").toFile());
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    Path log = folder.resolve(command[0] + ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
    }
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
  }
}
